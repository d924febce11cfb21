"""Reads the TSV tables that stand beside the grammars."""

import unicodedata
from collections.abc import Iterator
from pathlib import Path

from padam.files.rows import Row


def read_table(path: Path, columns: int, optional: int = 0) -> Iterator[Row]:
    """The rows of a table without a header, in NFC, less blank lines and `#` comments.

    Each row has `columns` cells, of which the last `optional` may be left out and are then empty.
    """
    text = unicodedata.normalize("NFC", path.read_text(encoding="utf-8"))
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip() or line == "#" or line.startswith("# "):
            continue
        cells = line.split("\t")
        row = Row(str(path), number, (*cells, *[""] * (columns - len(cells))))
        if not columns - optional <= len(cells) <= columns:
            raise row.error(f"expected {columns} columns, found {len(cells)}")
        yield row


def read_cells(path: Path, columns: int, optional: int = 0) -> list[tuple[str, ...]]:
    """The cells of each row, for a table that needs no further checks."""
    return [row.cells for row in read_table(path, columns, optional)]
