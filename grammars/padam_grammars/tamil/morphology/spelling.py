"""One spelling for what looks the same on the page."""

from functools import cache

import pynini

from padam_grammars.strings import any_of, delete, in_order, literal, mapping, replace, rewrite
from padam_grammars.tamil.morphology.letters import CONSONANTS, LETTERS, PULLI, SIGNS, VOWELS

INVISIBLE = "\u200b\u200c\u200d\u2060\u00ad\ufeff"
LENGTH_MARK = "\u0bd7"


def no_joiners() -> pynini.Fst:
    """Joiners go only after a Tamil letter: emoji need theirs."""
    return rewrite(pynini.cross(any_of(INVISIBLE), ""), after=any_of(LETTERS + LENGTH_MARK))


def typed_twice() -> pynini.Fst:
    """A mark typed twice shows once, and counts once."""
    return in_order(*(rewrite(delete(mark), after=literal(mark)) for mark in SIGNS + PULLI))


def two_pieces() -> pynini.Fst:
    """A vowel typed in two pieces is one letter: க + ெ + ா is கொ."""
    pieces = [("ெ", "ா", "ொ"), ("ே", "ா", "ோ"), ("ெ", LENGTH_MARK, "ௌ"), ("ஒ", LENGTH_MARK, "ஔ")]
    swapped = [("ா", "ெ", "ொ"), ("ா", "ே", "ோ"), ("அ", "ா", "ஆ")]
    return rewrite(mapping((one + other, whole) for one, other, whole in pieces + swapped))


def ra_typed_as_sign() -> pynini.Fst:
    """In many fonts ர் and ரி look like the sign ா with a mark, and are typed so: அவா், சாி."""
    letter = any_of(CONSONANTS + VOWELS + SIGNS)
    return rewrite(replace("ா", "ர"), after=letter, before=any_of(PULLI + "ிீ"))


def shri() -> pynini.Fst:
    """The two encodings of ஸ்ரீ."""
    return rewrite(replace("ஶ்ரீ", "ஸ்ரீ"))


@cache
def normalize() -> pynini.Fst:
    return in_order(no_joiners(), ra_typed_as_sign(), typed_twice(), two_pieces(), shri())
