"""The tables of one language's verbalizer."""

import unicodedata
from collections.abc import Iterable
from pathlib import Path

import pynini

from padam.base.errors import PadamError, unknown
from padam_grammars.spoken.written import digit
from padam_grammars.strings import any_of, insert, mapping
from padam_grammars.tables import read_cells

NUKTA = "\u093c"
# NFC splits these letters in two, but keyboards still type them whole.
NUKTA_LETTERS = [chr(point) for point in range(0x958, 0x960)]


def spellings(cell: str) -> list[str]:
    """The forms in a cell, which `|` separates, in each way that they are typed."""
    composed = cell
    for letter in NUKTA_LETTERS:
        composed = composed.replace(unicodedata.normalize("NFD", letter), letter)
    ways = (cell, composed, cell.replace(NUKTA, ""), unicodedata.normalize("NFD", cell))
    return sorted({form for way in ways for form in way.split("|") if form})


def readings(rows: Iterable[tuple[str, ...]]) -> pynini.Fst:
    """Maps each form in a row's first cell to its second."""
    return mapping((form, row[1]) for row in rows for form in spellings(row[0]))


class Vocabulary:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.roles = {row[0]: row[1] for row in self.table("words", 2)}
        self.numbers = {int(row[0]): row[1] for row in self.table("numbers", 3, optional=1)}

    def table(self, name: str, columns: int, optional: int = 0) -> list[tuple[str, ...]]:
        return read_cells(self.folder / f"{name}.tsv", columns, optional)

    def cell(self, role: str) -> str:
        if role not in self.roles:
            raise PadamError(f"{self.folder / 'words.tsv'}: {unknown('role', role, self.roles)}")
        return self.roles[role]

    def __getitem__(self, role: str) -> str:
        """The word that is said in a role: the first of those listed."""
        return self.cell(role).split("|")[0]

    def any(self, role: str) -> pynini.Fst:
        """All the words that are written in a role."""
        return any_of(spellings(self.cell(role)))

    def names(self, numbers: Iterable[int], width: int = 1) -> pynini.Fst:
        """Maps numbers, padded with zeros to a width, to their listed names."""
        return mapping((f"{number:0{width}}", self.numbers[number]) for number in numbers)

    def digit_by_digit(self) -> pynini.Fst:
        """073 is शून्य सात तीन."""
        name = digit() @ self.names(range(10))
        return (name + (insert(" ") + name).star).optimize()
