"""The `text` part of a language, from its tables."""

from pathlib import Path

import pynini

from padam_grammars.strings import mapping
from padam_grammars.tables import read_cells, read_table


def text_members(folder: Path, one_word: pynini.Fst, **about: str) -> dict[str, pynini.Fst]:
    """`folder` holds abbreviations.tsv and legacy_fonts.tsv."""
    rows = list(read_table(folder / "abbreviations.tsv", 2))
    for row in rows:
        if row.cells[1] not in ("always", "initial"):
            raise row.error(f"expected 'always' or 'initial', found {row.cells[1]!r}")
    return {
        "about": mapping(about.items()),
        "abbreviation": mapping(row.cells for row in rows),
        "one_word": one_word.optimize(),
        "legacy_font": mapping(read_cells(folder / "legacy_fonts.tsv", 2)),
    }
