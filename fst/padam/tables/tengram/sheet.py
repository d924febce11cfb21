"""`rules.tsv`: the rules as a table that a linguist can read and edit."""

import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from padam.base.errors import PadamError
from padam.files import numbers
from padam.files.rows import Row
from padam.files.sheets import Sheet, open_sheet, write_sheet
from padam.tables.tengram.rules import Rule
from padam.tables.tengram.tables import NO_TAG, WIDEST, attributes

PLACES = {f"c{place}": place for place in attributes(WIDEST)}
COLUMNS = ("word", "tag", "support", "confidence", *PLACES)
CONDITIONS = f"conditions are c-{WIDEST} to c-1 and c1 to c{WIDEST}, each once"

_LIKE_A_PLACE = re.compile(r"c? ?[-+−]? ?[0-9]+")


def as_listed(text: str) -> str:
    """A word or a tag as a table gives it back."""
    return unicodedata.normalize("NFC", text).strip().strip("\u200b\ufeff")


def write_rules(path: Path, rules: Iterable[Rule], window: int = WIDEST) -> None:
    places = attributes(window)
    header = ["word", *(f"c{place}" for place in places), "tag", "support", "confidence"]
    rows = (
        (word, *map(dict(conditions).get, places), tag, support, f"{confidence:g}")
        for word, conditions, tag, support, confidence in rules
    )
    write_sheet(path, header, rows, numbers=["confidence"])


def read_rules(path: Path, encoding: str | None = None) -> list[Rule]:
    return rules_of(open_rules(path, encoding))


def open_rules(path: Path, encoding: str | None = None) -> Sheet:
    # The places are checked here, where c-6 is not taken for a slip for c-5.
    sheet = open_sheet(path, COLUMNS[:4], 2, encoding)
    if not sheet.header:
        raise PadamError(f"{path}: not a table of rules: no header names the columns word and tag")
    for name in filter(_LIKE_A_PLACE.fullmatch, sheet.names):
        if name not in PLACES or sheet.names.count(name) > 1:
            raise sheet.header.error(f"bad column {name!r}: {CONDITIONS}")
    return sheet


def rules_of(sheet: Sheet) -> list[Rule]:
    return [_rule(sheet.arranged(row, COLUMNS, 2)) for row in sheet.rows]


def _rule(row: Row) -> Rule:
    word, tag, support, confidence, *tags = row.cells
    if "\t" in word or "\n" in word:
        raise row.error("the word holds a tab or a line break")
    for cell in (tag, *tags):
        if len(cell.split()) > 1:
            raise row.error(f"the tag {cell!r} holds a space; give each tag a row of its own")
    count = numbers.whole(support)
    if support and count is None:
        raise row.error(f"the support {support!r} is not a whole number")
    share = numbers.decimal(confidence or "1")
    if not 1e-9 < share <= 1:
        raise row.error(f"the confidence {confidence!r} is not a number above 0 and at most 1")
    pairs = zip(PLACES.values(), tags, strict=True)
    conditions = tuple((place, cell) for place, cell in pairs if cell not in ("", NO_TAG))
    return Rule(word, conditions, tag, count, share)
