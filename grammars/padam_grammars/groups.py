"""Tokens and labels for group grammars.

A group grammar is written over whole words, one arc a word, which keeps it small enough to
determinize and to read. `Words.spelled` then turns it into a machine over bytes:

    words = Words(["n", "j", "p"])
    group = words.put(["j"], "I-NG", "modifier").star + words.put(["n"], "I-NG", "head")
    words.spelled((words.opened(group) | words.keep(words.tokens, 1)).star)
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache

import pynini

from padam_grammars.records import compact

SPACE = ord(" ")


def label(token: str, group: str, role: str = "") -> str:
    return f"{token}/{group}/{role}"


class Words:
    """An alphabet of words: bare tokens, and labelled ones as grammars come to need them."""

    def __init__(self, tokens: Iterable[str]) -> None:
        self.tokens = list(dict.fromkeys(tokens))
        self._texts = [""]
        self._numbers = {"": 0}

    def number(self, text: str) -> int:
        if text not in self._numbers:
            self._numbers[text] = len(self._texts)
            self._texts.append(text)
        return self._numbers[text]

    def change(self, pairs: Iterable[tuple[str, str]], weight: float = 0) -> pynini.Fst:
        """One word, read as the first of a pair and written as the second."""
        machine = pynini.Fst()
        start, end = machine.add_state(), machine.add_state()
        machine.set_start(start)
        machine.set_final(end)
        for old, new in dict.fromkeys(pairs):
            machine.add_arc(start, pynini.Arc(self.number(old), self.number(new), weight, end))
        return machine

    def keep(self, texts: Iterable[str], weight: float = 0) -> pynini.Fst:
        """One of these words, unchanged."""
        return self.change(((text, text) for text in texts), weight)

    def put(self, tokens: Iterable[str], group: str, role: str, weight: float = 0) -> pynini.Fst:
        """One of these tokens, labelled."""
        return self.change(((token, label(token, group, role)) for token in tokens), weight)

    def written(self, machine: pynini.Fst) -> list[str]:
        """Every word that a machine can write."""
        numbers = {arc.olabel for state in machine.states() for arc in machine.arcs(state)}
        return [self._texts[number] for number in sorted(numbers - {0})]

    def opened(self, group: pynini.Fst) -> pynini.Fst:
        """A group whose words are all labelled `I-`, with `B-` on whichever comes first."""
        inside = self.written(group)
        first = self.change((text, text.replace("/I-", "/B-", 1)) for text in inside)
        return compact(group @ (first + self.keep(inside).star).arcsort("ilabel"))

    def spelled(self, machine: pynini.Fst, details: str = "") -> pynini.Fst:
        """The same machine over bytes, each word closed by a space that one arc reads and writes.

        It reads a word without a choice, copying what all outputs share, and only then branches.
        Any run of the characters in `details` may end a token, and is copied unexamined.
        """
        machine = compact(machine)
        result = pynini.Fst()
        result.add_states(machine.num_states())
        result.set_start(machine.start())
        shared: dict[tuple[tuple[int, int, float, int], ...], int] = {}

        def state_with(arcs: list[tuple[int, int, float, int]]) -> int:
            key = tuple(arcs)
            if key not in shared:
                shared[key] = result.add_state()
                for arc in arcs:
                    result.add_arc(shared[key], pynini.Arc(*arc))
            return shared[key]

        @cache
        def after_details(arcs: tuple[tuple[int, int, float, int], ...]) -> int:
            state = result.add_state()
            for arc in (*arcs, *((byte, byte, 0, state) for byte in details.encode())):
                result.add_arc(state, pynini.Arc(*arc))
            return int(state)

        def writing(rest: bytes, weight: float, target: int) -> tuple[int, int, float, int]:
            if not rest:
                return SPACE, SPACE, weight, target
            return 0, rest[0], weight, state_with([writing(rest[1:], 0, target)])

        def reading(
            words: list[tuple[bytes, bytes, float, int]],
        ) -> list[tuple[int, int, float, int]]:
            arcs = sorted(
                writing(new, weight, target) for old, new, weight, target in words if not old
            )
            if arcs and details:
                arcs = [(0, 0, 0, after_details(tuple(arcs)))]
            branches = defaultdict(list)
            for word in words:
                if word[0]:
                    branches[word[0][0]].append(word)
            for first, branch in sorted(branches.items()):
                copied = all(new[:1] == bytes([first]) for _, new, _, _ in branch)
                rests = [(old[1:], new[copied:], *more) for old, new, *more in branch]
                arcs.append((first, first * copied, 0, state_with(reading(rests))))  # type: ignore[arg-type]
            return arcs

        texts = [text.encode() for text in self._texts]
        for state in machine.states():
            result.set_final(state, machine.final(state))
            words = [
                (texts[arc.ilabel], texts[arc.olabel], float(arc.weight), arc.nextstate)
                for arc in machine.arcs(state)
            ]
            for arc in reading(words):
                result.add_arc(state, pynini.Arc(*arc))
        return result.arcsort("ilabel")
