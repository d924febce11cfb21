"""The shapes of written numbers, and the edges of words and numbers."""

import string
import unicodedata
from collections.abc import Iterable
from functools import cache

import pynini

from padam_grammars.spoken.matching import after, both, not_after, not_before
from padam_grammars.strings import any_of, delete, insert, literal, mapping

INDIC_BLOCKS = (range(0x900, 0x980), range(0xB80, 0xC00))
JOINERS = "\u200c\u200d"
DASHES = "-–"
CURRENCY_SYMBOLS = "₹₨௹$£€¥₩₺৳₦₽"
# All that the run time splits words at: a text must read the same from any word onwards.
SPACES = "".join(each for each in map(chr, range(0x3001)) if each.isspace())


def indic(categories: str) -> list[str]:
    """The Devanagari and Tamil characters whose Unicode category begins with one of the letters."""
    characters = (chr(point) for block in INDIC_BLOCKS for point in block)
    return [each for each in characters if unicodedata.category(each)[0] in categories]


@cache
def digit() -> pynini.Fst:
    return any_of(string.digits)


def digits(least: int, most: int | None = None) -> pynini.Fst:
    return pynini.closure(digit(), least, most or least).optimize()


def values(numbers: Iterable[int], width: int = 1) -> pynini.Fst:
    return any_of([f"{number:0{width}}" for number in numbers])


def unpadded(numbers: Iterable[int]) -> pynini.Fst:
    """Drops the zero from a number written with two digits: 07 is 7."""
    return mapping((f"{number:02}", str(number)) for number in numbers)


def maybe_padded(numbers: range) -> pynini.Fst:
    """07 and 7 are both 7."""
    return (unpadded(numbers) | values(numbers)).optimize()


@cache
def recent_year() -> pynini.Fst:
    return values(range(1900, 2050))


@cache
def english_ending() -> pynini.Fst:
    """What makes an English ordinal: 1st, 10TH."""
    return any_of(["st", "nd", "rd", "th", "ST", "ND", "RD", "TH"])


@cache
def grouped() -> pynini.Fst:
    """Digits grouped in lakhs or in millions: 5,21,000 and 521,000."""
    comma, first = literal(","), values(range(1, 10))
    lakhs = first + digit().ques + (comma + digits(2)).star + comma + digits(3)
    millions = first + digits(0, 2) + (comma + digits(3)).plus
    return (lakhs | millions).optimize()


@cache
def integer() -> pynini.Fst:
    return (digit().plus | grouped()).optimize()


@cache
def ungrouped() -> pynini.Fst:
    """An integer without its commas."""
    return (integer() @ (digit() | delete(",")).star).optimize()


@cache
def number() -> pynini.Fst:
    return (integer() + (literal(".") + digit().plus).ques).optimize()


@cache
def latin() -> pynini.Fst:
    return any_of(string.ascii_letters)


@cache
def letter() -> pynini.Fst:
    """Any character of a word."""
    return any_of([*string.ascii_letters, *indic("LM"), *JOINERS])


@cache
def gap() -> pynini.Fst:
    """The space between two words, which may be one that does not break."""
    return any_of(" \u00a0")


@cache
def one_space() -> pynini.Fst:
    """A gap, supplied where the writer left it out."""
    return gap() | insert(" ")


@cache
def dash() -> pynini.Fst:
    return any_of(DASHES)


def dropped(texts: pynini.Fst) -> pynini.Fst:
    return pynini.cross(texts, "").optimize()


def said(texts: pynini.Fst, words: str) -> pynini.Fst:
    return pynini.cross(texts, literal(words)).optimize()


@cache
def word_start() -> pynini.Fst:
    return not_after(letter(), digit())


@cache
def word_end() -> pynini.Fst:
    return not_before(letter(), digit())


@cache
def number_start(joiners: str = ".,:/") -> pynini.Fst:
    """Not inside a number, or a chain of numbers such as 1.2.3."""
    return not_after(digit(), digit() + any_of(joiners))


@cache
def number_end(joiners: str = ".,:/") -> pynini.Fst:
    return not_before(digit(), any_of(joiners) + digit())


def before_word(words: pynini.Fst) -> pynini.Fst:
    """Before one of the words, whole."""
    return (words + word_end()).optimize()


def after_word(words: pynini.Fst) -> pynini.Fst:
    return (not_after(letter()) + words).optimize()


@cache
def chain_start() -> pynini.Fst:
    """Not inside a chain of numbers, dashes included: 1-2-3."""
    return both(number_start(), number_start(DASHES))


@cache
def chain_end() -> pynini.Fst:
    return both(number_end(), number_end(DASHES))


@cache
def opening() -> pynini.Fst:
    """At the start of the text, or after a space or an opening bracket."""
    return (literal("") | after(any_of(SPACES + "(["))).optimize()
