"""A user's table of readings: `written`, `spoken` and perhaps `phonemes`."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from padam.base.errors import PadamError, unknown
from padam.files.rows import Row
from padam.files.sheets import open_sheet
from padam.grammar import grammar, language_of
from padam.text.legacy import font_advice

COLUMNS = ("written", "spoken", "phonemes")
DIGITS, NUMBER = "{digits}", "{number}"  # Read one by one; left for the language to read.
LONGEST = 200  # Characters in a written form.

_SLOT = re.compile(r"(\{[A-Za-z]+\})")
_SHORTEST_IN_ANY_CASE = 4  # Shorter ones differ by case: m and M, us and US.


class Reading(NamedTuple):
    """Each side is a text, or a text, a slot and a text."""

    written: tuple[str, ...]
    spoken: tuple[str, ...]
    phonemes: str | None
    language: str | None  # That of its script, if it has one.
    row: Row


@font_advice()
def read_readings(tables: Iterable[str]) -> list[Reading]:
    """Those of a later table come later, and so win."""
    readings: list[Reading] = []
    for table in tables:
        sheet = open_sheet(table, COLUMNS, 1)
        if sheet.header and not {"spoken", "phonemes"} & set(sheet.names):
            raise sheet.header.error("the header has no column 'spoken'")
        seen: dict[tuple[object, ...], Reading] = {}
        for row in sheet.rows:
            if not sheet.header and any(row.cells[len(COLUMNS) :]):
                raise row.error("the row has more than three cells; put one with commas in quotes")
            reading = _reading(sheet.arranged(row, COLUMNS, 1))
            first = seen.setdefault((reading.written, reading.language), reading)
            if first[1:3] != reading[1:3]:
                raise row.error(f"line {first.row.line} reads {reading.row.cells[0]!r} otherwise")
        if not seen:
            raise PadamError(f"{table}: no rows of written and spoken forms")
        readings += seen.values()
    return readings


def _reading(row: Row) -> Reading:
    written, spoken, phonemes = (" ".join(cell.split()) for cell in row.cells)
    if not (spoken or phonemes):
        raise row.error(f"{written!r} has neither a spoken form nor phonemes")
    if len(written) > LONGEST:
        raise row.error(f"a written form may have at most {LONGEST} characters")
    if code := language_of(phonemes):
        raise row.error(f"the phonemes {phonemes!r} are in {grammar(code).about['name']}, not IPA")
    before, after = tuple(_SLOT.split(written)), tuple(_SLOT.split(spoken or written))
    for slot in {*before[1::2], *after[1::2]} - {DIGITS, NUMBER}:
        raise row.error(unknown("slot", slot, [DIGITS, NUMBER]))
    if len(before) > 3 or before[1::2] != after[1::2]:
        raise row.error("a row may have one slot, which must be the same on both sides")
    if len(before) > 1 and phonemes:
        raise row.error("a row with a slot cannot have phonemes")
    if len(before) > 1 and before[2][:1].isdecimal():
        raise row.error("a digit cannot follow a slot, which takes all the digits that there are")
    bare = phonemes[1:-1] if phonemes[:1] + phonemes[-1:] in ("//", "[]") else phonemes
    language = language_of(spoken) or language_of(written)
    return Reading(before, after, bare or None, language, row)


def by_spelling(readings: Iterable[Reading], code: str) -> dict[tuple[str, ...], Reading]:
    """A language's readings under each way in which their written forms may be typed."""
    own = [one for one in readings if grammar(code).shares_script(one.language or code)]
    found: dict[tuple[str, ...], Reading] = {}
    for cases in (_cases, lambda written: [written]):  # A row in just that case wins.
        for reading in own:
            for written in cases(reading.written):
                found |= dict.fromkeys(_encodings(written), reading)
    return found


def _cases(written: tuple[str, ...]) -> list[tuple[str, ...]]:
    letters = "".join(written[::2])
    if len(letters) < _SHORTEST_IN_ANY_CASE or letters.isupper():
        return []
    return [
        tuple(part if i % 2 else case(part) for i, part in enumerate(written))
        for case in (str.lower, str.upper, str.capitalize, str.title)
    ]


def _encodings(written: tuple[str, ...]) -> set[tuple[str, ...]]:
    """As NFC, as NFD, and with the single characters that NFC takes apart, such as ज़."""
    if all(map(str.isascii, written)):
        return {written}
    apart = tuple(unicodedata.normalize("NFD", part) for part in written)
    whole = written
    for pair, single in _singles():
        whole = tuple(part.replace(pair, single) for part in whole)
    return {written, apart, whole}


@cache
def _singles() -> list[tuple[str, str]]:
    indic = map(chr, range(0x900, 0xE00))
    pairs = ((unicodedata.normalize("NFC", single), single) for single in indic)
    return [(pair, single) for pair, single in pairs if pair != single]
