"""`foreign_word` and `shape_token`: what a token that is no word of the language may be."""

import string
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import pynini
from pynini.lib import pynutil

from padam.base.errors import unknown
from padam_grammars.records import compact
from padam_grammars.shapes.classes import TABLES, classes, records
from padam_grammars.strings import any_of, any_text, cost, literal, mapping, union
from padam_grammars.tables import read_cells, read_table

SPOKEN_WORDS = TABLES.parent / "english" / "words"
# A listed word with a capital may be a name too: Apple, Sunny.
CAPITALISED_NAME = 0.8
# A shorter word in capitals is an acronym though it spells a word: IT, WHO, but SALE.
SHORTEST_SHOUTED = 4
LONGEST_ACRONYM = 6
# A shorter stem would find an ending in any word: red, king.
SHORTEST_STEM = 3
PICTOGRAPHS = ((0x231A, 0x23FF), (0x2600, 0x27BF), (0x2B00, 0x2BFF), (0x1F000, 0x1FAFF))
SIGNS = 0x2030, 0x3300  # Among them are those that become emoji when they are styled: ‼️, ↩️.
EMOJI_STYLE, KEYCAP = "\ufe0f", "\u20e3"

SMALL, CAPITAL, DIGIT = map(any_of, (string.ascii_lowercase, string.ascii_uppercase, string.digits))


class Match(NamedTuple):
    tokens: pynini.Fst
    name: str  # Of a class.
    weight: float = 0


def _listed(table: str) -> dict[str, list[str]]:
    words: dict[str, list[str]] = defaultdict(list)
    for row in read_table(TABLES / table, 2):
        if row.cells[0] not in classes():
            raise row.error(unknown("class", row.cells[0], classes()))
        words[row.cells[0]] += row.cells[1].split()
    return words


def _first_column(table: str) -> list[str]:
    return [row[0] for row in read_cells(SPOKEN_WORDS / table, 3)]


def _capitalised(words: pynini.Fst) -> pynini.Fst:
    raised = mapping(zip(string.ascii_lowercase, string.ascii_uppercase, strict=True))
    return (words @ (raised + any_text())).project("output")


def signs() -> Iterator[Match]:
    """An emoji is known by its first character, since tones and joined pictures may follow."""
    pictures = any_of(chr(code) for first, last in PICTOGRAPHS for code in range(first, last + 1))
    plain = any_of([*"#*©®", *string.digits, *map(chr, range(*SIGNS))])
    styled = plain + any_of(EMOJI_STYLE + KEYCAP).plus
    face = any_of(":;=") + any_of("'-").ques + (any_of("()").plus | any_of("DPpO*/"))
    heart = literal("<") + literal("3").plus
    others = any_of(["xD", "XD", "-_-"]) | literal("^") + literal("_").star + literal("^")
    yield Match(union([pictures + any_text(), styled, face, heart, others]), "emoji")
    money = (sign for sign in map(chr, range(0x10000)) if unicodedata.category(sign) == "Sc")
    yield Match(any_of(money), "currency")
    yield from (Match(any_of(these), name) for name, these in _listed("signs.tsv").items())


def addresses() -> Iterator[Match]:
    """Links, e-mail addresses, handles and hashtags."""
    start = any_of(["http://", "https://", "ftp://", "www.", "@", "#"])
    part = (SMALL | CAPITAL | DIGIT | any_of("._+-")).plus
    site = part + literal(".") + any_of(["com", "in", "org", "net", "io", "edu", "gov"])
    yield Match(union([start + any_text(), part + literal("@") + part, site]), "address")


def listed_words(english: dict[str, list[str]]) -> Iterator[Match]:
    """In small letters, with a capital, or shouted. An apostrophe may be curly."""
    for name, words in english.items():
        spellings = {*words, *(word.replace("'", "’") for word in words)}
        any_length = name in ("interjection", "abbreviation", "currency")
        shouted = (word.upper() for word in words if any_length or len(word) >= SHORTEST_SHOUTED)
        yield Match(any_of([*spellings, *map(str.capitalize, spellings), *shouted]), name)
    common = {word for name in ("noun", "adjective") for word in english[name]}
    yield Match(any_of(map(str.capitalize, common)), "name", CAPITALISED_NAME)


def names(english: dict[str, list[str]]) -> Iterator[Match]:
    """Brands, places and people, also in small letters where that spells no other word."""
    words = {word for these in english.values() for word in these}
    listed = _first_column("names.tsv")
    yield Match(any_of([*listed, *({name.lower() for name in listed} - words)]), "name")
    yield Match(any_of(set(_first_column("acronyms.tsv")) - {*map(str.upper, words)}), "acronym")


def _endings() -> Iterator[tuple[str, list[str], list[tuple[str, str]]]]:
    """Each row's class, the classes of its stems, and its endings with what they replace."""
    for row in read_table(TABLES / "endings.tsv", 3):
        name, stems, endings = row.cells
        for used in {name, *stems.split()} - {"*", *classes()}:
            raise row.error(unknown("class", used, classes()))
        yield name, stems.split(), [ending.partition("=")[::2] for ending in endings.split()]


def inflected(english: dict[str, list[str]]) -> Iterator[Match]:
    """Only a listed stem shows that a word with a capital is no name: Tickets, but Sterling."""
    for name, stems, endings in _endings():
        if stems != ["*"]:
            forms = any_of(
                word.removesuffix(lost) + ending
                for kind in stems
                for word in english[kind]
                for ending, lost in endings
                if word.endswith(lost) and (ending != "es" or word.endswith(tuple("sxzho")))
            )
            yield Match(forms | _capitalised(forms), name)


def by_ending() -> Iterator[Match]:
    stem = SMALL**SHORTEST_STEM + (SMALL | literal("-")).star
    for name, stems, endings in _endings():
        if stems == ["*"]:
            yield Match(stem + any_of(ending for ending, _ in endings), name)


def by_capitals() -> Iterator[Match]:
    """RBI, U.S.A., COVID-19 and NGOs are acronyms, and Ravi and iPhone are names."""
    letters = pynini.closure(CAPITAL, 2, LONGEST_ACRONYM)
    numbered = letters + (literal("-").ques + pynini.closure(DIGIT, 1, 2) | literal("s")).ques
    dotted = (CAPITAL + literal(".")).plus + CAPITAL.ques
    yield Match(numbered | dotted, "acronym")
    yield Match(DIGIT.plus + any_of(["st", "nd", "rd", "th"]), "adjective")
    rest = (SMALL | CAPITAL | any_of(["-", ".", "'", "’"])).star + DIGIT.star
    yield Match(SMALL.star + CAPITAL + rest, "name")


def _first_that_fits(ranks: Iterable[list[Match]]) -> pynini.Fst:
    """A token has the readings of the first rank that has any for it."""
    machines: list[pynini.Fst] = []
    taken = pynini.Fst()
    for matches in ranks:
        free = [(tokens.optimize() - taken if machines else tokens) for tokens, _, _ in matches]
        for tokens, match in zip(free, matches, strict=True):
            machines.append(pynutil.delete(tokens) + records(match.name) + cost(match.weight))
        taken = union([taken, *(match.tokens for match in matches)]).optimize()
    return compact(union(machines))


def members() -> dict[str, pynini.Fst]:
    """Each takes a token to its records, without the stem.

    The lists and the patterns are apart, since one machine for both has twenty times the arcs.
    """
    english = _listed("english.tsv")
    lists = [[*names(english)], [*listed_words(english)], *([one] for one in inflected(english))]
    patterns = [[*signs()], [*addresses()], *([one] for one in (*by_ending(), *by_capitals()))]
    return {"foreign_word": _first_that_fits(lists), "shape_token": _first_that_fits(patterns)}
