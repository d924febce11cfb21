"""N-gram models and weighted lists of words, in the shapes that the engine's beam search reads."""

from collections.abc import Callable, Mapping, Sequence
from itertools import groupby

import pynini

from padam.tables.pair_ngrams import EDGE, Gram, Pair, PairModel
from padam.tables.typed import UNITS

Arcs = tuple[tuple[int, int, int], ...]  # Each one's label, cost and target.


def singles(model: PairModel) -> list[Pair]:
    return [gram[0] for gram in model if len(gram) == 1 and gram[0] != EDGE]


def back_off_machine(model: PairModel, labels: Callable[[Pair], tuple[int, int]]) -> pynini.Fst:
    """A state is a history, an arc is a pair, and an empty arc leads to a shorter history."""
    histories = [(), *(gram for gram, costs in model.items() if costs.back_off is not None)]
    states = {history: state for state, history in enumerate(histories)}
    labelled = {pair: labels(pair) for pair in singles(model)}
    machine = pynini.Fst()
    machine.add_states(len(states))

    def state_after(gram: Gram) -> int:
        while gram not in states:
            gram = gram[1:]
        return states[gram]

    for gram, (cost, back_off) in model.items():
        if back_off is not None:
            machine.add_arc(states[gram], pynini.Arc(0, 0, back_off, state_after(gram[1:])))
        if gram[-1] == EDGE:
            machine.set_final(states[gram[:-1]], cost)
        else:
            arc = pynini.Arc(*labelled[gram[-1]], cost, state_after(gram))
            machine.add_arc(states[gram[:-1]], arc)
    machine.set_start(state_after((EDGE,)))
    return machine


def pair_machine(model: PairModel) -> tuple[pynini.Fst, list[str]]:
    """It reads code points and writes the numbers of symbols, which are listed beside it."""
    symbols = sorted({"".join(pair.target) for pair in singles(model)} - {""})
    numbers = {symbol: number for number, symbol in enumerate(["", *symbols])}

    def labels(pair: Pair) -> tuple[int, int]:
        return ord(pair.source), numbers["".join(pair.target)]

    return back_off_machine(model, labels), symbols


def class_machine(model: PairModel) -> tuple[pynini.Fst, list[str]]:
    """It reads the numbers of classes, which are listed beside it."""
    classes = [pair.source for pair in singles(model)]
    numbers = {name: number for number, name in enumerate(classes, 1)}
    return back_off_machine(model, lambda pair: (numbers[pair.source], 0)), classes


def word_list(costs: Mapping[str, int]) -> pynini.Fst:
    """The least deterministic acceptor of the words' code points, with its weights pushed."""
    machine = pynini.Fst()
    states: dict[tuple[int | None, Arcs], int] = {}

    def state_of(words: Sequence[str], depth: int, paid: int) -> int:
        """The state that the first `depth` letters of these words lead to."""
        final, arcs = None, []
        for letter, same in groupby(words, lambda word: word[depth : depth + 1]):
            longer = list(same)
            least = min(map(costs.__getitem__, longer))
            if letter:
                arcs.append((ord(letter), least - paid, state_of(longer, depth + 1, least)))
            else:
                final = least - paid
        if (key := (final, tuple(arcs))) not in states:
            states[key] = state = machine.add_state()
            if final is not None:
                machine.set_final(state, final / UNITS)
            for label, cost, target in arcs:
                machine.add_arc(state, pynini.Arc(label, label, cost / UNITS, target))
        return states[key]

    machine.set_start(state_of(sorted(costs), 0, 0))
    return machine
