"""What a stage of reading does to a text, as spans of it, so that offsets outlive every stage."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

import regex

_WORD = re.compile(r"\S+")
_GAPS = re.compile(r"\s+|(?<=\S)(?=\()|(?<=[,;)])(?=\S)")
# Letters with their marks, a number with its inner punctuation, or any other one character.
_PIECES = regex.compile(r"[\p{L}\p{M}\p{Cf}]+|\d+(?:[.,:/]\d+)*|.", regex.DOTALL)
# The most places at which a change is tried for a split. A change has only a few words.
_SPLITS_TRIED = 12
_COMMA = ", "


class Change(NamedTuple):
    """The text from `start` to `end` is said as `spoken`, which may be empty."""

    start: int
    end: int
    spoken: str
    phonemes: str | None = None  # A user's own, for all of `spoken`.

    def moved(self, by: int) -> "Change":
        return Change(self.start + by, self.end + by, self.spoken, self.phonemes)


class Stage(Protocol):
    def rewrite(self, text: str) -> str: ...

    def changes(self, text: str) -> list[Change]:
        """What `rewrite` replaces, in order, and in the smallest spans that are read as one."""


class WordByWord:
    """A stage that converts each run without white space by itself."""

    def __init__(self, convert: Callable[[str], str]) -> None:
        self._convert = convert

    def rewrite(self, text: str) -> str:
        return _WORD.sub(lambda word: self._convert(word[0]), text)

    def changes(self, text: str) -> list[Change]:
        words = _WORD.finditer(text)
        return [one for word in words for one in aligned(self._convert, word[0], word.start())]


def applied(text: str, changes: Sequence[Change]) -> str:
    pieces: list[str] = []
    done = 0
    for change in changes:
        pieces += text[done : change.start], change.spoken
        done = change.end
    return "".join([*pieces, text[done:]])


def composed(first: Sequence[Change], between: str, second: Sequence[Change]) -> list[Change]:
    """The changes of two stages as those of one. `between` is the text that the first one left."""
    if not (first and second):
        return [*first, *second]
    spans, growth = [(change.start, change.end, False, change) for change in second], 0
    for change in first:
        start = change.start + growth
        spans.append((start, start + len(change.spoken), True, change))
        growth += len(change.spoken) - (change.end - change.start)
    spans.sort(key=lambda span: span[:2])
    joined, growth, at = [], 0, 0
    while at < len(spans):
        low, high = spans[at][:2]
        start, later, phonemes = low - growth, [], []
        while True:
            begin, end, is_first, change = spans[at]
            high, at = max(high, end), at + 1
            if not is_first:
                later.append(change.moved(-low))
            else:
                growth += len(change.spoken) - (change.end - change.start)
            if change.phonemes is not None:
                phonemes.append((begin, end, change.phonemes))
            if at == len(spans) or spans[at][0] >= high:
                break
        own = next((sounds for *span, sounds in phonemes if span == [low, high]), None)
        joined.append(Change(start, high - growth, applied(between[low:high], later), own))
    return joined


def aligned(rewrite: Callable[[str], str], text: str, offset: int = 0) -> Iterator[Change]:
    """The changes that `rewrite` makes. Halves the text wherever its halves read as it does."""
    spoken = rewrite(text)
    if spoken == text:
        return
    start, end, words = _difference(text, spoken)
    gaps = [gap.span() for gap in _GAPS.finditer(text, start, end) if gap.end() > start]
    gaps.sort(key=lambda gap: abs(gap[0] + gap[1] - start - end))
    for left, right in gaps[:_SPLITS_TRIED]:
        first, second = text[:left], text[right:]
        if rewrite(first) + text[left:right] + rewrite(second) == spoken:
            yield from aligned(rewrite, first, offset)
            yield from aligned(rewrite, second, offset + right)
            return
    # Each year in a list depends on its neighbours, but the commas still pair them off.
    written, said = text[start:end].split(_COMMA), words.split(_COMMA)
    if len(written) != len(said):
        written, said = [text[start:end]], [words]
    start += offset
    for old, new in zip(written, said, strict=True):
        if old != new:
            yield Change(start, start + len(old), new)
        start += len(old) + len(_COMMA)


def _difference(text: str, spoken: str) -> tuple[int, int, str]:
    """The span of the text that differs, and what stands for it. Neither is blank."""
    old, new = _PIECES.findall(text), _PIECES.findall(spoken)
    spare = min(len(old), len(new)) - 1
    head = tail = 0
    while head < spare and old[head] == new[head]:
        head += 1
    while head + tail < spare and old[-1 - tail] == new[-1 - tail]:
        tail += 1
    before, after = "".join(old[:head]), "".join(old[len(old) - tail :])
    return len(before), len(text) - len(after), spoken[len(before) : len(spoken) - len(after)]
