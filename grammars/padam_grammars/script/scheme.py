"""Reads and checks a scheme's table. docs/transliteration.md describes the format."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from padam.base.errors import PadamError
from padam.files.rows import Row
from padam_grammars.tables import read_cells, read_table

FOLDER = Path(__file__).parent
INHERENT_VOWEL, VIRAMA, NUKTA = "अ", "्", "़"
_SETTINGS = ("separator", "case", "ligature")
_LONGEST_SPELLING = 12


@cache
def kinds() -> dict[str, str]:
    """The kind of each letter: vowel, consonant, mark and so on."""
    return {letter: kind for letter, kind, _ in read_cells(FOLDER / "letters.tsv", 3, 1)}


@cache
def _named() -> dict[str, str]:
    return {name: letter for letter, _, name in read_cells(FOLDER / "letters.tsv", 3, 1) if name}


@dataclass
class Spellings:
    """How letters are spelled in one position. A spelling may be a cluster: x is क्ष."""

    written: dict[str, str] = field(default_factory=dict)
    read: dict[str, str] = field(default_factory=dict)

    def add(self, row: Row, letters: str, cell: str) -> None:
        """The first spelling is written and all are read; (x) is only written, [x] only read."""
        for entry in cell.split():
            brackets = entry[0] + entry[-1]
            spelling = entry[1:-1] if brackets in ("()", "[]") else entry
            if len(spelling) > _LONGEST_SPELLING:
                raise row.error(f"{spelling!r} is longer than {_LONGEST_SPELLING} characters")
            if brackets != "[]":
                self.written.setdefault(letters, spelling)
            # Every script uses the ASCII digits, so 2.50 stays as it is.
            if brackets == "()" or not spelling.strip("0123456789"):
                continue
            for form in _equivalents(spelling):
                if self.read.setdefault(form, letters) != letters:
                    raise row.error(
                        f"{spelling!r} already spells {self.read[form]}; "
                        f"({spelling}) in parentheses would be written but not read"
                    )

    def add_capitals(self) -> None:
        for spelling, letters in list(self.read.items()):
            self.read.setdefault(spelling.capitalize(), letters)
            self.read.setdefault(spelling.upper(), letters)

    def keeps(self, letter: str) -> bool:
        return self.read.get(self.written.get(letter, "")) == letter


@dataclass
class Scheme:
    free: Spellings = field(default_factory=Spellings)  # Where a syllable begins, or after one.
    bound: Spellings = field(default_factory=Spellings)  # On a consonant: vowel, virama, nukta.
    has_vowel_signs: bool = False
    ignores_case: bool = False
    separator: str = ""
    ligature: str = ""  # A consonant that joins its neighbours without a written virama.

    @property
    def unwritten(self) -> str:
        """What a consonant with nothing after it implies: क has a vowel, and k has none."""
        return INHERENT_VOWEL if self.bound.written.get(VIRAMA) else VIRAMA

    @property
    def spellings(self) -> set[str]:
        return {*self.free.read, *self.bound.read}

    @property
    def lossless(self) -> bool:
        """Whether every letter of a word has a spelling of its own, and none can run together."""
        wanted = ("vowel", "consonant", "mark", "sign")
        letters = [letter for letter, kind in kinds().items() if kind in wanted]
        bound = [NUKTA, *(letter for letter in letters if kinds()[letter] == "vowel")]
        distinct = all(map(self.free.keeps, letters)) and all(map(self.bound.keeps, bound))
        return distinct and bool(self.separator) and not self.ligature


def _equivalents(spelling: str) -> Iterator[str]:
    """The spelling as composed, as decomposed, and at each step between: ṝ, ṛ + macron."""
    apart = unicodedata.normalize("NFD", spelling)
    for length in range(len(apart) + 1):
        yield unicodedata.normalize("NFC", apart[:length]) + apart[length:]


@cache
def _precomposed() -> dict[str, str]:
    """Dotted consonants that have a code point of their own, though NFC takes it apart: U+095C."""
    characters = map(chr, range(0x80, 0x2000))
    apart = {character: unicodedata.normalize("NFC", character) for character in characters}
    return {one: parts for one, parts in apart.items() if len(parts) == 2}


def _letters(row: Row, name: str, aliases: Iterable[Scheme]) -> str:
    """The letters that the first column names, in Devanagari or in another native script."""
    for scheme in aliases:
        name = scheme.free.read.get(name, name)
    letters = unicodedata.normalize("NFD", _named().get(name, name))
    if not set(letters) <= set(kinds()):
        names = ", ".join([*_named(), *_SETTINGS])
        raise row.error(f"{name!r} is not a letter, a cluster of full letters, or one of {names}")
    if len(letters) > 1 and kinds()[letters[-1]] not in ("consonant", "nukta", "mark"):
        raise row.error(f"{name!r} must end in a consonant or a nasal mark")
    return letters


def _set(scheme: Scheme, row: Row, aliases: Iterable[Scheme]) -> None:
    setting, value, _ = row.cells
    if setting == "separator":
        if len(value) != 1 or value.isalnum():
            raise row.error("the separator must be one punctuation mark")
        scheme.separator = value
    elif setting == "case":
        if value != "ignored":
            raise row.error(f"the only setting of case is 'ignored', not {value!r}")
        scheme.ignores_case = True
    else:
        scheme.ligature = _letters(row, value, aliases)
        if kinds().get(scheme.ligature) != "consonant":
            raise row.error("the ligature must be one consonant")


def _add(scheme: Scheme, row: Row, letters: str) -> None:
    _, spellings, signs = row.cells
    kind = kinds()[letters[0]]
    if signs and kind != "vowel":
        raise row.error("only a vowel has signs")
    if kind not in ("virama", "nukta"):
        scheme.free.add(row, letters, spellings)
    if kind in ("virama", "nukta") or (kind == "vowel" and not scheme.has_vowel_signs):
        scheme.bound.add(row, letters, spellings)
    elif kind == "vowel":
        if not signs and letters != INHERENT_VOWEL:
            raise row.error(f"{letters} has no sign, though other vowels have")
        scheme.bound.add(row, letters, signs or "()")


def read_scheme(name: str, rows: list[Row], aliases: Iterable[Scheme] = ()) -> Scheme:
    """The scheme that rows of letters, spellings and vowel signs describe."""
    scheme = Scheme(has_vowel_signs=any(row.cells[2] for row in rows))
    seen: dict[str, int] = {}
    for row in rows:
        if row.cells[0] in _SETTINGS:
            _set(scheme, row, aliases)
            continue
        for letters in (_letters(row, entry, aliases) for entry in row.cells[0].split()):
            if seen.setdefault(letters, row.line) != row.line:
                raise row.error(f"{letters} already has a row, on line {seen[letters]}")
            _add(scheme, row, letters)
    for row in rows:
        if row.cells[0] == "separator" and row.cells[1] in scheme.spellings:
            raise row.error(f"the separator {row.cells[1]!r} also spells a letter")
    for needed in (INHERENT_VOWEL, VIRAMA) if scheme.has_vowel_signs else INHERENT_VOWEL:
        if needed not in scheme.bound.written:
            raise PadamError(f"{name}: no row spells {'virama' if needed == VIRAMA else needed}")
    scheme.bound.written.setdefault(VIRAMA, "")
    for character, parts in _precomposed().items():
        consonant, dot = parts[0], parts[1]
        if consonant in scheme.free.read and scheme.bound.read.get(dot) == NUKTA:
            scheme.free.read.setdefault(character, scheme.free.read[consonant] + NUKTA)
    if scheme.ignores_case:
        scheme.free.add_capitals()
        scheme.bound.add_capitals()
    return scheme


@cache
def built_in() -> dict[str, Scheme]:
    """The schemes of the folder `schemes`, by name."""
    paths = sorted((FOLDER / "schemes").glob("*.tsv"))
    return {path.stem: read_scheme(str(path), list(read_table(path, 3, 1))) for path in paths}
