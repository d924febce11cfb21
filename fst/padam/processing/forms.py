"""Answers lines that ask for a lemma's forms, alone or as a spreadsheet's table."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from padam.base.errors import PadamError, unknown
from padam.files import sheets
from padam.files.lines import Lines, whole_lines
from padam.grammar import language_of
from padam.morphology.marks import BYTE_ORDER_MARK
from padam.processing.annotator import Annotator
from padam.processing.lines import each_line, in_order
from padam.text.inputs import Text

COLUMNS = ["lemma", "features"]

_NAMES = ("lemma", "upos", "features")
_HEADER = "\t".join(COLUMNS)
# Above a header, as in files that were joined, this tells a request from a title.
_REQUEST = re.compile(r"[A-Z]\w+=[A-Z0-9]|\b[A-Z]+;[A-Z0-9]+\b")
_OPEN_CELL = re.compile(r'(?:[^"]*"[^"]*")*(?:[^"]*[\t,;])?"[^"]*$')
_LONGEST_ROW = 10_000
_LOOKED_AT = 200  # The lines at the top in which a header is sought, blank ones included.
# Without a tab, the features begin at the first Latin item after a lemma in a language's own
# script. After one in a Roman scheme, they begin at an item that is in capitals or holds =.
_AFTER_NATIVE = re.compile(r'[\s,;]+"?(?=\w)', re.ASCII)
_AFTER_ROMAN = re.compile(r'[\s,;]+"?(?=[A-Z0-9.]+(?:[\s,;|"]|$)|\w+\s*=)', re.ASCII)


class _Batch(NamedTuple):
    lines: Lines
    sheet: sheets.Sheet | None  # If its header has more to say than the usual order.


def written(annotator: Annotator, texts: Iterable[Text], whole: bool, jobs: int) -> Iterator[bytes]:
    batches = (batch for text in texts for batch in _batches(whole_lines(*text)))
    return in_order(partial(_answers, annotator, whole), batches, jobs)


def _batches(batches: Iterator[Lines]) -> Iterator[_Batch]:
    """A header is sought in what comes first, so that a pipe need not wait for more."""
    for top in islice(batches, 1):
        sheet = _sheet(top)
        has_header = sheet is not None
        if sheet and sheet.header:
            at = sheet.header.line
            above = [line if _REQUEST.search(line) else "#" for line in top.lines[: at - 1]]
            yield _Batch(top._replace(lines=[*above, _HEADER]), None)
            top = top._replace(first=at + 1, lines=top.lines[at:])
            if _is_header(" ".join(sheet.names)) and sheet.names[0]:
                sheet = None  # Features need no quotes there, whatever marks they hold.
        rest = chain([top], batches)
        yield from (_Batch(lines, sheet) for lines in (_rows(rest) if has_header else rest))


def _rows(batches: Iterator[Lines]) -> Iterator[Lines]:
    """A row whose quoted cell holds line breaks stands on its last line, and comments before it."""
    begun = ""
    for batch in batches:
        lines = []
        for number, line in enumerate(batch.lines, batch.first):
            row = f"{begun} {line}" if begun else line
            is_open = '"' in row and not sheets.is_comment(row) and _OPEN_CELL.match(row)
            if is_open and len(row) > _LONGEST_ROW:
                raise PadamError(f"{batch.name}:{number}: badly quoted row: a quote is not closed")
            begun = row if is_open else ""
            lines.append("#" if is_open else row)
        yield batch._replace(lines=lines)
    if begun:
        raise PadamError(f"{batch.name}: badly quoted row: a quote is not closed")


def _sheet(top: Lines) -> sheets.Sheet | None:
    start = top.lines[:_LOOKED_AT]
    spaced = next((i for i, line in enumerate(start) if _is_header(line)), None)
    if spaced is not None:
        start = [*start[:spaced], "\t".join(_words(start[spaced]))]
    sheet = sheets.parse_sheet(top.name, start, _NAMES, 1, strict=False)
    if sheet.header and "features" not in sheet.names:
        for name in sheet.names:
            if re.match("feat|tag|morph|gram|infl", name):
                raise sheet.header.error(unknown("column", name, ["features"]))
    return sheet._replace(rows=[]) if sheet.header else None


def _answers(annotator: Annotator, whole: bool, batch: _Batch) -> bytes:
    return "".join(each_line(partial(_answer, annotator, whole, batch.sheet), batch.lines)).encode()


def _answer(annotator: Annotator, whole: bool, sheet: sheets.Sheet | None, line: str) -> str:
    line = line.lstrip(BYTE_ORDER_MARK)
    if sheets.is_comment(line):
        return ""
    if _is_header(line) or (sheet and _words(line) == _words(" ".join(sheet.names))):
        return f"{_HEADER}\tform\n"
    lemma, features = _cells(sheet, line) if sheet else _split(line)
    if not lemma and not features:
        return "\n"
    if whole or not features:
        forms = annotator.paradigm(lemma, features)
        rows = [(f"{upos}|{feats}".removesuffix("|_"), text) for text, upos, feats in forms]
    else:
        rows = [(features, text) for text in annotator.generate(lemma, features)]
    return "".join("\t".join((lemma, *row)) + "\n" for row in rows or [(features or "_", "_")])


def _words(line: str) -> list[str]:
    return re.findall(r'[^\s,;"\ufeff]+', line.casefold())


def _is_header(line: str) -> bool:
    return _words(line) in (COLUMNS, list(_NAMES))


def _cells(sheet: sheets.Sheet, line: str) -> tuple[str, str]:
    for row in sheets.split("", [line], sheet.delimiter, strict=False):
        if len(row.cells) > len(sheet.names) and any(row.cells[len(sheet.names) :]):
            raise PadamError("the row has more cells than the header; put its features in quotes")
        lemma, *rest = sheet.arranged(row, _NAMES, 0).cells
        if not lemma and any(rest):
            raise PadamError("the column 'lemma' is empty")
        return lemma, "|".join(filter(None, rest))
    return "", ""


def _split(line: str) -> tuple[str, str]:
    """A UPOS in a column of its own joins the features."""
    cells = line.split("\t")
    if len(cells) == 1:
        text = line.strip().rstrip(",;")
        cells = (_AFTER_NATIVE if language_of(text) else _AFTER_ROMAN).split(text, maxsplit=1)
    lemma, *rest = (cell.strip().strip('"').strip() for cell in cells)
    return lemma, "|".join(filter(None, rest))
