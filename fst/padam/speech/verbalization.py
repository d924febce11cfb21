"""Numbers and symbols as words.

The result is that of the `tts_` members applied in order to the whole text. Most text holds
nothing for them to change, and the grammar's `scope` and `cues` say where they need not run.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import regex

from padam.base.caching import Cache
from padam.grammar import detect, grammar, language_of, languages_in

_GAPS = re.compile(r"\s+|(?<=\S)(?=\()|(?<=[,;)])(?=\S)")
_SENTENCES = regex.compile(r".+?(?:[\p{Sentence_Terminal}|]\s+|[\n\t]|\Z)", regex.DOTALL)
# Letters with their marks, a number with its inner punctuation, or any other one character.
_PIECES = regex.compile(r"[\p{L}\p{M}\p{Cf}]+|\d+(?:[.,:/]\d+)*|.", regex.DOTALL)
# No transducer reads these, since they have no UTF-8 or are the empty label.
_UNREADABLE = re.compile("([\0\ud800-\udfff]+)")
# The most places at which a change is tried for a split. A change has only a few words.
_SPLITS_TRIED = 12
_COMMA = ", "


class Change(NamedTuple):
    """The text from `start` to `end` is said as `spoken`."""

    start: int
    end: int
    spoken: str


def verbalize(text: str, code: str | None = None) -> str:
    """The text with its numbers and symbols as words. Without a language, the script decides."""
    if code:
        return verbalizer(code).verbalize(text)
    return "".join(verbalizer(code).verbalize(run) for code, run in _by_language(text))


def _by_language(text: str) -> Iterator[tuple[str, str]]:
    """Runs of sentences in one language. A sentence in none goes with the one before it."""
    if len(languages_in(text)) < 2:
        yield detect(text), text
        return
    code, start = None, 0
    for sentence in _SENTENCES.finditer(text):
        following = language_of(sentence[0]) or code
        if code and following != code:
            yield code, text[start : sentence.start()]
            start = sentence.start()
        code = following
    yield code or detect(text), text[start:]


@cache
def verbalizer(code: str) -> "Verbalizer":
    return Verbalizer(code)


class Verbalizer:
    def __init__(self, code: str) -> None:
        self._grammar = grammar(code)
        cues = sorted(self._grammar["cues"].pairs())
        self._steps = [(re.compile(cue).search, key) for key, cue in cues]
        scope = dict(self._grammar["scope"].pairs())
        reach = int(scope["reach"])
        self._sign = re.compile(rf"[\d{re.escape(scope['signs'])}]")
        self._word = re.compile(r"\S*")
        self._words = re.compile(rf"(?:\s+\S+){{0,{reach}}}")
        self._cue = re.compile(scope["cue"])
        self._spoken: Cache[str, str] = Cache(self._apply)

    def verbalize(self, text: str) -> str:
        pieces: list[str] = []
        done = 0
        for start, end in self._stretches(text):
            pieces += text[done:start], self._spoken[text[start:end]]
            done = end
        return "".join([*pieces, text[done:]]) if pieces else text

    def changes(self, text: str) -> list[Change]:
        """What `verbalize` replaces, in order, and in the smallest spans that are read as one."""
        return [
            change
            for start, end in self._stretches(text)
            for change in self._align(text[start:end], start)
        ]

    def _stretches(self, text: str) -> Iterator[tuple[int, int]]:
        """The runs of words within reach of a word that may change."""
        found = self._sign.search(text)
        if not found:
            return
        backwards, size = text[::-1], len(text)
        start = end = -1
        while found:
            behind = _end(self._word, backwards, size - found.start())
            ahead = _end(self._word, text, found.start())
            if self._cue.search(text[size - behind : ahead]):
                first = size - _end(self._words, backwards, behind)
                if first > end:
                    if end >= 0:
                        yield start, end
                    start = first
                end = _end(self._words, text, ahead)
            found = self._sign.search(text, ahead)
        if end >= 0:
            yield start, end

    def _apply(self, text: str) -> str:
        parts = _UNREADABLE.split(text)
        parts[::2] = map(self._cascade, parts[::2])
        return "".join(parts)

    def _cascade(self, text: str) -> str:
        for cue, key in self._steps:
            if cue(text):
                text = self._grammar[key].best(text) or text
        return text

    def _align(self, text: str, offset: int) -> Iterator[Change]:
        """Halves the text wherever its halves are read as they are together."""
        spoken = self._spoken[text]
        if spoken == text:
            return
        start, end, words = _difference(text, spoken)
        gaps = [gap.span() for gap in _GAPS.finditer(text, start, end) if gap.end() > start]
        gaps.sort(key=lambda gap: abs(gap[0] + gap[1] - start - end))
        for left, right in gaps[:_SPLITS_TRIED]:
            first, second = text[:left], text[right:]
            if self._spoken[first] + text[left:right] + self._spoken[second] == spoken:
                yield from self._align(first, offset)
                yield from self._align(second, offset + right)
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


def _end(pattern: re.Pattern[str], text: str, start: int) -> int:
    found = pattern.match(text, start)
    return found.end() if found else start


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
