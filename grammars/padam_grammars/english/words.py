"""The tables of English words, and the endings that a listed word may take."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

import pynini

from padam_grammars.strings import any_of, delete, insert, literal, mapping, replace, union
from padam_grammars.tables import read_cells, read_table

FOLDER = Path(__file__).parent
LINK = "+"  # Between a word and its suffix.


class Loan(NamedTuple):
    english: str
    hindi: str
    tamil: str


def read_loans(table: str) -> Iterator[Loan]:
    for row in read_table(FOLDER / "words" / f"{table}.tsv", 3):
        english, hindi, tamil = row.cells
        if not (english.isascii() and english and hindi and tamil):
            raise row.error("expected a word in ASCII, and its Hindi and Tamil spellings")
        yield Loan(english.lower(), hindi, tamil)


@cache
def loans() -> list[Loan]:
    """Every listed word, in small letters. Of two rows for a word, the first table's counts."""
    found: dict[str, Loan] = {}
    for loan in (loan for name in ("common", "names", "acronyms") for loan in read_loans(name)):
        found.setdefault(loan.english, loan)
    return list(found.values())


def kinds() -> pynini.Fst:
    """What a word in small letters is: `spelled` in any case, or in `capitals` only, as US is."""
    listed = {loan.english for loan in loans()}
    acronyms = {word.lower() for (word,) in read_cells(FOLDER / "words" / "spelled.tsv", 1)}
    return (
        pynini.cross(any_of(acronyms - listed), "spelled")
        | pynini.cross(any_of(acronyms & listed), "capitals")
    ).optimize()


def inflections() -> pynini.Fst:
    """A word to each stem and ending that it may be, the likeliest first: cities is city+s."""
    letter, vowel = any_of(ascii_lowercase), any_of("aeiou")
    consonant = letter - vowel
    stem = letter**2 + letter.plus
    # One vowel and one consonant would be doubled if the stem had no e: caring is not car+ing.
    short = (consonant.star + vowel + (consonant - any_of("wxy"))).optimize()
    soft = letter.star + any_of("cg")
    doubled = letter.plus + vowel + mapping((one * 2, one) for one in "bdglmnprt")
    with_y = letter.plus + consonant + replace("i", "y")
    with_e = letter.star + (vowel | literal("y")) + letter.star + (consonant | literal("u"))
    with_e = with_e.optimize() + insert("e")
    before_vowel = (
        stem - short - soft.optimize() | letter.star + literal("ng")
    ) | doubled + insert("", 1)
    before_vowel |= with_e + insert("", 2)
    sibilant = letter.plus + letter + any_of(["s", "x", "z", "ch", "sh"])
    link = insert(LINK)
    return union(
        [
            (stem - (letter.star + literal("s")).optimize()) + link + literal("s"),
            (sibilant | with_y) + link + delete("e", 1) + literal("s"),
            before_vowel + link + any_of(["ing", "ings"]),
            (before_vowel | with_y) + link + any_of(["ed", "er", "ers"]),
            (stem + letter | with_y)
            + link
            + any_of(["ly", "ment", "ments", "ness", "less", "ful"]),
        ]
    ).optimize()
