"""Compiles a pair n-gram model to a weighted transducer over UTF-8 bytes."""

from collections.abc import Callable
from itertools import zip_longest

import pynini

from padam.tables.pair_ngrams import EDGE, Gram, Pair, PairModel


def target_text(pair: Pair) -> str:
    return "".join(pair.target)


def pair_transducer(model: PairModel, write: Callable[[Pair], str] = target_text) -> pynini.Fst:
    """Reads a word, and writes each of its pairs. A path weighs minus its log probability.

    A state is a history, and an empty arc backs off to a shorter one. A path may back off where it
    need not, so a weight can be a little below the model's own.
    """
    histories = [(), *(gram for gram, costs in model.items() if costs.back_off is not None)]
    states = {history: state for state, history in enumerate(histories)}
    machine = pynini.Fst()
    machine.add_states(len(states))
    labels = {
        pair: list(zip_longest(pair.source.encode(), write(pair).encode(), fillvalue=0))
        for pair, *longer in model
        if not longer and pair != EDGE
    }
    tails: dict[tuple[int, int, int], int] = {}

    def state_after(gram: Gram) -> int:
        while gram not in states:
            gram = gram[1:]
        return states[gram]

    def leading_to(target: int, read: int, written: int) -> int:
        if (key := (target, read, written)) not in tails:
            tails[key] = machine.add_state()
            machine.add_arc(tails[key], pynini.Arc(read, written, 0, target))
        return tails[key]

    for gram, (cost, back_off) in model.items():
        source, pair = states[gram[:-1]], gram[-1]
        if back_off is not None:
            machine.add_arc(states[gram], pynini.Arc(0, 0, back_off, state_after(gram[1:])))
        if pair == EDGE:
            machine.set_final(source, cost)
            continue
        target, (first, *rest) = state_after(gram), labels[pair]
        for later in reversed(rest):
            target = leading_to(target, *later)
        machine.add_arc(source, pynini.Arc(*first, cost, target))
    machine.set_start(state_after((EDGE,)))
    return machine
