"""Reads a user's table as a spreadsheet saves it, and writes one that it will leave alone."""

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from padam.base.errors import PadamError, unknown
from padam.files.lines import read_lines
from padam.files.reading import WORKBOOK, File, Source, name_of
from padam.files.rows import Row

ROWS_ABOVE_HEADER = 20

_DELIMITERS = "\t,;"
_WORKBOOKS = (".xlsx", ".xls", ".ods", ".numbers")
_NEAR = 0.8  # Of two names' letters, the share in common at which one is a slip for the other.
# Formulas, comments, and what comes back changed: 007, 1/2, 3.50, (5), true.
_NOT_TEXT = re.compile(r"(?i)[-=+@]|#[ a-z]|[$₹(.]*[0-9]|(?:true|false)$")
_PLAIN_NUMBER = re.compile(r"[1-9][0-9]{0,9}")
# Cells are trimmed of it when they are read, so no word begins with one.
_AS_TEXT = "\u200b"


class Sheet(NamedTuple):
    """A table's rows with all their cells, trimmed and in NFC."""

    header: Row | None
    rows: list[Row]
    delimiter: str

    @property
    def names(self) -> list[str]:
        return [cell.casefold() for cell in self.header.cells] if self.header else []

    def arranged(self, row: Row, columns: Sequence[str], required: int) -> Row:
        """The row with one cell for each of `columns`, of which the first `required` are filled."""
        named = dict(zip(self.names or columns, row.cells, strict=False))
        for column in columns[:required]:
            if not named.get(column):
                raise row.error(f"the column {column!r} is empty")
        return row._replace(cells=tuple(named.get(column, "") for column in columns))


def read_sheet(
    source: File, columns: Sequence[str], required: int, encoding: str | None = None
) -> list[Row]:
    """The rows of a table, each with one cell for each of `columns`.

    A header names the columns, in any order and case; what stands above it, and columns with quite
    other names, are skipped. Without a header the columns are taken in order. The first `required`
    must be filled. Blank rows, and comments that begin with `#` and a space, are skipped.
    """
    sheet = open_sheet(source, columns, required, encoding)
    return [sheet.arranged(row, columns, required) for row in sheet.rows]


def open_sheet(
    source: File, columns: Sequence[str], required: int, encoding: str | None = None
) -> Sheet:
    name = name_of(source)
    if name.casefold().endswith(_WORKBOOKS):
        raise PadamError(f"{name}: {WORKBOOK}")
    return parse_sheet(name, read_lines(source, encoding), columns, required)


def is_comment(line: str) -> bool:
    return line.startswith("# ") or line.rstrip(_DELIMITERS) == "#"


def parse_sheet(
    name: str, given: Iterable[str], columns: Sequence[str], required: int, strict: bool = True
) -> Sheet:
    lines = ["" if is_comment(line) else unicodedata.normalize("NFC", line) for line in given]
    top = [line for line in lines if line.strip(_DELIMITERS + " ")][:ROWS_ABOVE_HEADER]
    for delimiter in sorted(_DELIMITERS, key=lambda mark: not any(mark in line for line in top)):
        if any(_is_header(row, columns[:required]) for row in split(name, top, delimiter, False)):
            break
    else:
        delimiter = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in top))
    rows = split(name, lines, delimiter, strict)
    for number, row in enumerate(rows[:ROWS_ABOVE_HEADER], 1):
        if _is_header(row, columns[:required]):
            _refuse_near_misses(row, columns)
            return Sheet(row, rows[number:], delimiter)
    for row in rows[:ROWS_ABOVE_HEADER]:
        _refuse_misspelt_header(row, columns, required)
    return Sheet(None, rows, delimiter)


def split(name: str, lines: list[str], delimiter: str, strict: bool = True) -> list[Row]:
    rows: list[Row] = []
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, strict=strict)
    start = 1
    try:
        for cells in reader:
            row = Row(name, start, tuple(cell.strip().strip("\u200b\ufeff") for cell in cells))
            rows += [row] if any(row.cells) else []
            start = reader.line_num + 1
    except csv.Error as error:
        if strict:
            raise PadamError(f"{name}:{start}: badly quoted row: {error}") from None
    return rows


def _is_header(row: Row, required: Sequence[str]) -> bool:
    return {cell.casefold() for cell in row.cells}.issuperset(required)


def _refuse_near_misses(header: Row, columns: Sequence[str]) -> None:
    """A column that is all but named right would be skipped as one of notes."""
    from difflib import get_close_matches

    names = [cell.casefold() for cell in header.cells if cell]
    absent = [column for column in columns if column not in names]
    for name in names:
        if name in columns and names.count(name) > 1:
            raise header.error(f"the header has the column {name!r} twice")
        if name not in columns:
            bare = re.sub(r"\(.*\)", "", name).strip(" *:?")  # As in "Weight (optional)".
            for meant in get_close_matches(bare, absent, 1, _NEAR):
                raise header.error(f"unknown column {name!r}; did you mean {meant!r}?")


def _refuse_misspelt_header(row: Row, columns: Sequence[str], required: int) -> None:
    from difflib import get_close_matches

    names = [cell.casefold() for cell in row.cells if cell]
    needed = columns[:required]
    if set(names) & set(needed) or all(get_close_matches(n, names, 1, _NEAR) for n in needed):
        for other in (name for name in names if name not in columns):
            raise row.error(unknown("column", other, set(columns) - set(names)))
        missing = next(column for column in columns if column not in names)
        raise row.error(f"the header has no column {missing!r}")


def write_sheet(
    path: Source,
    header: Sequence[str],
    rows: Iterable[Iterable[object]],
    numbers: Collection[str] = (),
) -> None:
    """Tab-separated. Outside the columns of `numbers`, a cell such as =1+1 is marked as text."""
    from padam.files.durable import write_file

    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerow(header)
    for row in rows:
        cells = zip(header, row, strict=True)
        writer.writerow([cell if name in numbers else _as_text(cell) for name, cell in cells])
    write_file(path, [text.getvalue().encode()])


def _as_text(cell: object) -> object:
    is_risky = isinstance(cell, str) and _NOT_TEXT.match(cell) and not _PLAIN_NUMBER.fullmatch(cell)
    return f"{_AS_TEXT}{cell}" if is_risky else cell
