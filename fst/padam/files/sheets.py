"""Reads a user's table as a spreadsheet saves it."""

import csv
import unicodedata
from collections.abc import Sequence

from padam.base.errors import PadamError, unknown
from padam.files.reading import File, name_of, read_lines
from padam.files.rows import Row

_DELIMITERS = "\t,;"
_ROWS_ABOVE_HEADER = 20
_WORKBOOKS = (".xlsx", ".xls", ".ods", ".numbers")


def read_sheet(
    source: File, columns: Sequence[str], required: int, encoding: str | None = None
) -> list[Row]:
    """The rows of a table, each with one cell for each of `columns`, trimmed and in NFC.

    A header names the columns, in any order and case; what stands above it, and columns with other
    names, are skipped. Without a header the columns are taken in order. The first `required` of
    them must be filled. Blank rows, and comments that begin with `#` and a space, are skipped.
    """
    name = name_of(source)
    if name.casefold().endswith(_WORKBOOKS):
        raise PadamError(f"{name}: this is a workbook; save its sheet as CSV in UTF-8")
    lines = [unicodedata.normalize("NFC", line) for line in read_lines(source, encoding)]
    lines = ["" if line.startswith("# ") or line == "#" else line for line in lines]
    top = [line for line in lines if line.strip(_DELIMITERS + " ")][:_ROWS_ABOVE_HEADER]
    for delimiter in _DELIMITERS:
        if any(_places(row, columns, required) for row in _split(name, top, delimiter, quiet=True)):
            break
    else:
        delimiter = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in top))
    rows = _split(name, lines, delimiter)
    places: Sequence[int | None] = range(len(columns))
    for number, row in enumerate(rows[:_ROWS_ABOVE_HEADER], 1):
        if named := _places(row, columns, required):
            places, rows = named, rows[number:]
            break
    else:
        _refuse_misspelt_header(rows[:_ROWS_ABOVE_HEADER], columns, required)
    return [_arrange(row, places, columns[:required]) for row in rows]


def _split(name: str, lines: list[str], delimiter: str, quiet: bool = False) -> list[Row]:
    rows: list[Row] = []
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, strict=not quiet)
    start = 1
    try:
        for cells in reader:
            row = Row(name, start, tuple(cell.strip().strip("\u200b\ufeff") for cell in cells))
            rows += [row] if any(row.cells) else []
            start = reader.line_num + 1
    except csv.Error as error:
        if not quiet:
            raise PadamError(f"{name}:{start}: badly quoted row: {error}") from None
    return rows


def _places(row: Row, columns: Sequence[str], required: int) -> list[int | None] | None:
    """Where each column stands, if this row is the header."""
    names = [cell.casefold() for cell in row.cells]
    if not all(column in names for column in columns[:required]):
        return None
    return [names.index(column) if column in names else None for column in columns]


def _refuse_misspelt_header(rows: list[Row], columns: Sequence[str], required: int) -> None:
    for row in rows:
        names = [cell.casefold() for cell in row.cells if cell]
        if set(names) & set(columns[:required]):
            for other in (name for name in names if name not in columns):
                raise row.error(unknown("column", other, set(columns) - set(names)))
            missing = next(column for column in columns if column not in names)
            raise row.error(f"the header has no column {missing!r}")


def _arrange(row: Row, places: Sequence[int | None], required: Sequence[str]) -> Row:
    cells = tuple("" if at is None or at >= len(row.cells) else row.cells[at] for at in places)
    for column, cell in zip(required, cells, strict=False):
        if not cell:
            raise row.error(f"the column {column!r} is empty")
    return row._replace(cells=cells)
