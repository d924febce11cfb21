"""Numbers and symbols as words.

The result is that of the `tts_` members applied in order to the whole text. Most text holds
nothing for them to change, and the grammar's `scope` and `cues` say where they need not run.
"""

import re
from collections.abc import Iterator
from functools import cache

from padam.base.caching import Cache
from padam.grammar import grammar
from padam.speech.changes import Change, aligned

# No transducer reads these, since they have no UTF-8 or are the empty label.
_UNREADABLE = re.compile("([\0\ud800-\udfff]+)")


@cache
def verbalizer(code: str, prefix: str = "") -> "Verbalizer":
    """With a prefix, that of other steps, which have `cues` and a `scope` of their own under it."""
    return Verbalizer(code, prefix)


class Verbalizer:
    def __init__(self, code: str, prefix: str = "") -> None:
        self._grammar = grammar(code)
        cues = sorted(self._grammar[f"{prefix}cues"].pairs())
        self._steps = [(re.compile(cue).search, key) for key, cue in cues]
        scope = dict(self._grammar[f"{prefix}scope"].pairs())
        reach = int(scope["reach"])
        self._sign = re.compile(rf"[\d{re.escape(scope['signs'])}]")
        self._word = re.compile(r"\S*")
        self._words = re.compile(rf"(?:\s+\S+){{0,{reach}}}")
        self._cue = re.compile(scope["cue"])
        self._spoken: Cache[str, str] = Cache(self._apply)

    def rewrite(self, text: str) -> str:
        pieces: list[str] = []
        done = 0
        for start, end in self._stretches(text):
            pieces += text[done:start], self._spoken[text[start:end]]
            done = end
        return "".join([*pieces, text[done:]]) if pieces else text

    def changes(self, text: str) -> list[Change]:
        return [
            change
            for start, end in self._stretches(text)
            for change in aligned(self._spoken.__getitem__, text[start:end], start)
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


def _end(pattern: re.Pattern[str], text: str, start: int) -> int:
    found = pattern.match(text, start)
    return found.end() if found else start
