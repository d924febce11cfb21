"""Large weighted tables as transducers, built arc by arc: far quicker than `string_map`."""

from collections.abc import Iterable, Sequence
from itertools import groupby

import pynini

from padam_grammars.records import compact

Choices = Sequence[tuple[str, float]]


class Builder:
    """A transducer under construction, whose paths share their beginnings and their ends."""

    def __init__(self) -> None:
        self.fst = pynini.Fst()
        self._next: dict[tuple[int, int], int] = {}
        self._tails: dict[tuple[str, int], int] = {}
        self._copies: dict[tuple[bytes, int], int] = {}

    def state(self) -> int:
        return int(self.fst.add_state())

    def arc(self, source: int, read: int, write: int, weight: float, target: int) -> None:
        self.fst.add_arc(source, pynini.Arc(read, write, weight, target))

    def reading(self, state: int, text: bytes) -> int:
        """The state to which reading the text leads from this one."""
        for byte in text:
            if (state, byte) not in self._next:
                self._next[state, byte] = self.state()
                self.arc(state, byte, 0, 0, self._next[state, byte])
            state = self._next[state, byte]
        return state

    def writing(self, text: str, target: int) -> int:
        """A state from which writing the text leads to the target."""
        if (text, target) not in self._tails:
            state = target
            for byte in reversed(text.encode()):
                state, following = self.state(), state
                self.arc(state, 0, byte, 0, following)
            self._tails[text, target] = state
        return self._tails[text, target]

    def branch(self, state: int, ways: Sequence[tuple[bytes, float, int]]) -> None:
        """Copies each text on the way to its target. They are sorted, and none begins another."""
        for byte, group in groupby(ways, key=lambda way: way[0][0]):
            rests = [(text[1:], weight, target) for text, weight, target in group]
            if len(rests) == 1:
                rest, weight, target = rests[0]
                self.arc(state, byte, byte, weight, self._copying(rest, target))
            else:
                self.arc(state, byte, byte, 0, following := self.state())
                self.branch(following, rests)

    def _copying(self, text: bytes, target: int) -> int:
        if text and (text, target) not in self._copies:
            self._copies[text, target] = state = self.state()
            self.arc(state, text[0], text[0], 0, self._copying(text[1:], target))
        return self._copies[text, target] if text else target


def lookup(table: Iterable[tuple[str, Choices]]) -> pynini.Fst:
    """Reads a key, and then writes each of its choices, at its weight."""
    builder = Builder()
    start, end = builder.state(), builder.state()
    builder.fst.set_start(start).set_final(end)
    for key, choices in table:
        state = builder.reading(start, key.encode())
        for text, weight in choices:
            builder.arc(state, 0, 0, weight, builder.writing(text, end))
    return compact(builder.fst)
