"""Reads and checks lexicon rows: `lemma⇥paradigm⇥meaning`, and in a user's table a weight."""

import math
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from padam.base.errors import unknown
from padam.files.rows import Row
from padam_grammars.tables import read_table

# Records are cut at these, so no lemma may hold one.
RESERVED = "{}()+\t\n"


class Entry(NamedTuple):
    lemma: str
    paradigm: str
    meaning: str
    weight: float


class Paradigm(NamedTuple):
    """What a paradigm asks of its entries."""

    fits: Callable[[str], bool]
    # For the error: "end in ा".
    requirement: str
    # The first is the default.
    meanings: Collection[str]


def read_lexicon(folder: Path, pattern: str = "*.tsv") -> Iterator[Row]:
    """The rows of each table in a folder, file by file."""
    for path in sorted(folder.glob(pattern)):
        yield from read_table(path, 4, optional=2)


def check_entries(
    rows: Iterable[Row], paradigms: Mapping[str, Paradigm], spell: Callable[[str], str] = str
) -> list[Entry]:
    """The rows as entries. Two rows are duplicates if `spell` makes their lemmas the same."""
    entries = []
    seen: dict[tuple[str, str], Row] = {}
    for row in rows:
        entry = check_entry(row, paradigms)
        first = seen.setdefault((spell(entry.lemma), entry.paradigm), row)
        if first is not row:
            place = f"line {first.line}" if first.file == row.file else f"{first.file}:{first.line}"
            raise row.error(f"duplicate of {place}: {entry.lemma!r} in paradigm {entry.paradigm}")
        entries.append(entry)
    return entries


def check_entry(row: Row, paradigms: Mapping[str, Paradigm]) -> Entry:
    cells = [unicodedata.normalize("NFC", cell.strip()) for cell in (*row.cells, "", "", "", "")]
    lemma, name, meaning, weight = cells[:4]
    if not lemma:
        raise row.error("the lemma is empty")
    if any(character in RESERVED or character.isspace() for character in lemma):
        raise row.error(f"{lemma!r} is not one word")
    if name not in paradigms:
        raise row.error(unknown("paradigm", name, paradigms))
    paradigm = paradigms[name]
    if not paradigm.fits(lemma):
        raise row.error(
            f"{lemma!r} does not fit paradigm {name}, whose lemmas {paradigm.requirement}"
        )
    if meaning and meaning not in paradigm.meanings:
        raise row.error(unknown("meaning", meaning, paradigm.meanings))
    return Entry(lemma, name, meaning or next(iter(paradigm.meanings), ""), _weight(row, weight))


def _weight(row: Row, text: str) -> float:
    try:
        weight = float(text or 0)
    except ValueError:
        weight = math.nan
    if not 0 <= weight < math.inf:
        raise row.error(f"the weight {text!r} is not a number of 0 or more")
    return weight
