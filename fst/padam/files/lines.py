"""Cuts blocks of text into lines or words, in memory that does not grow with the input."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from padam.base.errors import PadamError
from padam.files.reading import File, name_of, read_blocks

LONGEST_LINE = 1_000_000  # Characters.

_LONGEST_WORD = 1 << 16
_PLAIN_WORD = r"[^\s\d!-/:-@\[-`{-~]{1,100}"
# How a number or a sign is read depends on a few words around it, so cut where there is neither.
_CALM = rf" (?:{_PLAIN_WORD} ){{8}}(?=(?:{_PLAIN_WORD} ){{8}})"


class Lines(NamedTuple):
    """Lines of a file, without their endings. The first and the last may be parts of long ones."""

    name: str
    first: int  # The number of the first.
    lines: list[str]
    skipped: int = 0  # The characters of the first that came in earlier batches.
    ending: str = "\n"  # Empty if the last goes on in the next batch.


def whole_lines(
    name: str, blocks: Iterable[str], in_parts: bool = False, longest: int = LONGEST_LINE
) -> Iterator[Lines]:
    """The lines that each block completes. One that is too long is refused, or cut in parts."""
    number, skipped, pending = 1, 0, ""
    for block in blocks:
        *lines, pending = (pending + block).split("\n")
        if not in_parts and lines and max(map(len, lines)) > longest:
            at = next(i for i, line in enumerate(lines) if len(line) > longest)
            lines, pending = lines[:at], lines[at]
        if lines:
            yield Lines(name, number, lines, skipped)
            number, skipped = number + len(lines), 0
        if len(pending) > longest:
            if not (cut := in_parts and _cut(pending)):
                what = "a run without white space" if in_parts else "a line"
                raise PadamError(f"{name}:{number}: {what} may have at most {longest:,} characters")
            yield Lines(name, number, [pending[:cut]], skipped, "")
            skipped, pending = skipped + cut, pending[cut:]
    if pending or skipped:
        yield Lines(name, number, [pending], skipped)


def _cut(line: str) -> int:
    """A place after white space in the start of a long line, or 0."""
    if calm := re.compile(_CALM).search(line, len(line) // 2):
        return calm.end()
    return len(line) if line[-1].isspace() else len(line) - len(line.rsplit(None, 1)[-1])


def read_lines(source: File, encoding: str | None = None) -> Iterator[str]:
    batches = whole_lines(name_of(source), read_blocks(source, encoding))
    return (line for batch in batches for line in batch.lines)


def whole_words(blocks: Iterator[str]) -> Iterator[str]:
    """The blocks, cut again at white space, unless there is none for a whole block."""
    pending = ""
    for block in blocks:
        text = pending + block
        pending = "" if text[-1:].isspace() else "".join(text.rsplit(None, 1)[-1:])
        pending = pending if len(pending) < _LONGEST_WORD else ""
        yield text[: len(text) - len(pending)]
    yield pending
