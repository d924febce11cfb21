"""Chooses among the spellings of each word of a sentence by trigrams: में or मैं, कि or की."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from padam.engine import Transducer
from padam.engine.ngrams import Ngrams
from padam.transliteration.typed.classes import context_class

_END = 0
_MARGIN = 8.0  # A way that is so far behind the best is given up.


class Choice(NamedTuple):
    word: str
    weight: float
    label: int  # Of its class.


class Context:
    def __init__(self, model: Transducer, classes: Sequence[str], share: float) -> None:
        self._model, self._share = Ngrams(model), share
        self._labels = {name: label for label, name in enumerate(classes, 1)}

    def label(self, spelled: str) -> int:
        return self._labels[context_class(spelled, self._labels)]

    def weigh(self, labels: Sequence[int]) -> float:
        """The weight of a whole sentence, beyond that of its words alone."""
        state, total = self._model.start, 0.0
        for label in (*labels, _END):
            state, weight = self._model.step(state, label)
            total += weight
        return self._share * total

    def best(self, slots: Sequence[Sequence[Choice]]) -> list[str]:
        step, share = self._model.step, self._share
        # For each state, the weight of the best way to it, and that way from its end.
        ways: dict[int, tuple[float, Any]] = {self._model.start: (0, None)}
        for slot in (*slots, [Choice("", 0, _END)]):
            following: dict[int, tuple[float, Any]] = {}
            bar = min([weight for weight, _ in ways.values()]) + _MARGIN
            for state, (before, way) in ways.items():
                for word, own, label in slot if before <= bar else ():
                    target, weight = step(state, label)
                    weight = before + own + share * weight
                    if target not in following or weight < following[target][0]:
                        following[target] = weight, (word, way)
            ways = following
        words, way = [], ways[self._model.start][1][1]
        while way:
            word, way = way
            words.append(word)
        return words[::-1]
