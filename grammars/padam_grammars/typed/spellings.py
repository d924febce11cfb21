"""A language's tables of how its everyday words and suffixes are typed."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import pynini

from padam_grammars.strings import mapping, rewrite
from padam_grammars.tables import read_cells, read_table

SELDOM = 3.2  # What a spelling in parentheses costs: "me" is में far more often than मैं.
_SPELLING = re.compile(r"([a-z]+)|\(([a-z]+)\)")


class Spelling(NamedTuple):
    typed: str
    word: str
    cost: float


def read_spellings(path: Path) -> Iterator[Spelling]:
    for row in read_table(path, 2):
        word, spellings = row.cells
        for spelling in spellings.split():
            if not (found := _SPELLING.fullmatch(spelling)):
                raise row.error(f"expected small Latin letters, not {spelling!r}")
            yield Spelling(found[1] or found[2], word, 0 if found[1] else SELDOM)


def spelling_table(path: Path) -> pynini.Fst:
    rows = read_spellings(path)
    return pynini.string_map((typed, pynini.escape(word), str(cost)) for typed, word, cost in rows)


def alike(path: Path) -> pynini.Fst:
    """Removes the differences between two spellings of one loan."""
    rows = read_cells(path, 2, optional=1)
    return rewrite(mapping((letter, same) for letters, same in rows for letter in letters.split()))
