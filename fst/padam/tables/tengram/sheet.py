"""`rules.tsv`: the rules as a table that a linguist can read and edit."""

import csv
import math
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from padam.base.errors import PadamError
from padam.files.reading import read_lines
from padam.files.rows import Row
from padam.files.sheets import read_sheet
from padam.tables.tengram.rules import Rule
from padam.tables.tengram.tables import NO_TAG, WIDEST, attributes

_PLACES = {f"c{place}": place for place in attributes(WIDEST)}
_LIKE_A_PLACE = re.compile(r"c? ?[-+−]? ?[0-9]+")


def as_listed(text: str) -> str:
    """A word or a tag as a table gives it back."""
    return unicodedata.normalize("NFC", text).strip().strip("\u200b\ufeff")


def write_rules(path: Path, rules: Iterable[Rule], window: int = WIDEST) -> None:
    places = attributes(window)
    with path.open("w", encoding="utf-8", newline="") as file:
        plain = csv.writer(file, delimiter="\t", lineterminator="\n")
        quoted = csv.writer(file, delimiter="\t", lineterminator="\n", quoting=csv.QUOTE_ALL)
        plain.writerow(["word", *(f"c{place}" for place in places), "tag", "support", "confidence"])
        for rule in rules:
            tags = map(dict(rule.conditions).get, places)
            writer = quoted if rule.word.startswith("# ") else plain  # Else it is a comment.
            writer.writerow([rule.word, *tags, rule.tag, rule.support, f"{rule.confidence:g}"])


def read_rules(path: Path, encoding: str | None = None) -> list[Rule]:
    _check_header(path, encoding)
    columns = ("word", "tag", "support", "confidence", *_PLACES)
    return [_rule(row) for row in read_sheet(path, columns, 2, encoding)]


def _check_header(path: Path, encoding: str | None) -> None:
    """A misnamed condition would be skipped like a column of notes, and widen every rule."""
    for number, line in enumerate(read_lines(path, encoding), 1):
        names = [name.strip('" ').casefold() for name in re.split("[\t,;]", line)]
        if "word" in names and "tag" in names and not line.startswith("# "):
            for name in filter(_LIKE_A_PLACE.fullmatch, names):
                if name not in _PLACES or names.count(name) > 1:
                    cause = (
                        f"bad column {name!r}: conditions are c-5 to c-1 and c1 to c5, each once"
                    )
                    raise PadamError(f"{path}:{number}: {cause}")
            return
    raise PadamError(f"{path}: not a table of rules: no header names the columns word and tag")


def _rule(row: Row) -> Rule:
    word, tag, support, confidence, *tags = row.cells
    if "\t" in word or "\n" in word:
        raise row.error("the word holds a tab or a line break")
    for cell in (tag, *tags):
        if len(cell.split()) > 1:
            raise row.error(f"the tag {cell!r} holds a space; give each tag a row of its own")
    if support and not re.fullmatch("[0-9]{1,12}", support):
        raise row.error(f"the support {support!r} is not a whole number")
    try:
        share = float(confidence.replace(",", ".") or 1)
    except ValueError:
        share = math.nan
    if not 1e-9 < share <= 1:
        raise row.error(f"the confidence {confidence!r} is not a number above 0 and at most 1")
    pairs = zip(_PLACES.values(), tags, strict=True)
    conditions = tuple((place, cell) for place, cell in pairs if cell not in ("", NO_TAG))
    return Rule(word, conditions, tag, int(support) if support else None, share)
