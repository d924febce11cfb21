"""Spoken numbers in their written forms.

The result is that of the `asr_` steps applied in order to the whole text. The first step takes
each word by itself and notes those that matter. The others look no further than one word beyond a
run of noted words, and change only a run that holds a numeral, so they are given only such runs.
"""

import re
from collections.abc import Iterator
from functools import cache

from padam.base.caching import Cache
from padam.grammar import detect, grammar, languages, languages_in

# No transducer reads these, since they have no UTF-8 or are the empty label.
_UNREADABLE = re.compile("([\0\ud800-\udfff]+)")


def deverbalize(text: str, code: str | None, options: frozenset[str]) -> str:
    """Without a language, each line is read by the grammars of the scripts that it holds."""
    if "\n" in text:
        return "\n".join(deverbalize(line, code, options) for line in text.split("\n"))
    if code:
        return _deverbalizer(code, options).rewrite(text)
    present = languages_in(text) or [detect(text)]
    for each in present:
        if each in languages("deverbalize"):
            text = _deverbalizer(each, options).rewrite(text)
    return text


@cache
def _deverbalizer(code: str, options: frozenset[str]) -> "Deverbalizer":
    return Deverbalizer(code, options)


class Deverbalizer:
    def __init__(self, code: str, options: frozenset[str]) -> None:
        self._grammar = grammar(code)
        self._grammar.require("deverbalize")
        plan = [row.split("\t") for _, row in self._grammar["asr_plan"].pairs()]
        steps = [(key, cue) for key, option, cue in plan if not option or option in options]
        self._first = self._grammar[steps[0][0]]
        self._steps = [(re.compile(cue).search, key) for key, cue in steps[1:]]
        self._numeral = re.compile(dict(self._grammar["asr_numeral"].pairs())["cue"]).search
        self._noted: Cache[str, str] = Cache(self._note)
        self._written: Cache[str, str] = Cache(self._apply)

    def rewrite(self, text: str) -> str:
        if _UNREADABLE.search(text):
            parts = _UNREADABLE.split(text)
            parts[::2] = map(self.rewrite, parts[::2])
            return "".join(parts)
        words = text.split(" ")
        noted = list(map(self._noted.__getitem__, words))
        if not self._numeral(" ".join(noted)):
            return text
        pieces: list[str] = []
        done = 0
        for start, end in self._runs(words, noted):
            # One letter stands for the words on either side, so that more runs are found again.
            left, right = "x " * (start > 0), " x" * (end < len(words))
            written = self._written[left + " ".join(noted[start:end]) + right]
            pieces += *words[done:start], written[len(left) : len(written) - len(right)]
            done = end
        return " ".join([*pieces, *words[done:]])

    def _runs(self, words: list[str], noted: list[str]) -> Iterator[tuple[int, int]]:
        start, wanted = 0, False
        for place, word in enumerate(words):
            if noted[place] != word:
                wanted = wanted or bool(self._numeral(noted[place]))
            elif any(map(str.isalnum, word)):
                if wanted:
                    yield start, place
                start, wanted = place + 1, False
        if wanted:
            yield start, len(words)

    def _note(self, word: str) -> str:
        return self._first.best(word) or word

    def _apply(self, text: str) -> str:
        for cue, key in self._steps:
            if cue(text):
                text = self._grammar[key].best(text) or text
        return text
