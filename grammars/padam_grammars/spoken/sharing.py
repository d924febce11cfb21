"""Makes a rule smaller without changing what it does.

A rule over any text copies a hundred bytes or so in each of its states, and most states send them
the same way. Such arcs are stored once, in a state that the others reach by an empty arc.
"""

from collections import Counter
from itertools import chain

import pynini

Move = tuple[int, int, int]  # An arc's input, output and next state.
WORTH_SHARING = 8  # Fewer arcs than this are not worth an empty one.
# In each round, so large a part of a state's arcs is tried, from the commonest.
ROUNDS = (0.5, 0.5, 1.0)


def shared(rule: pynini.Fst) -> pynini.Fst:
    """The same paths with fewer arcs. The rule must have no weights."""
    rule = rule.copy()
    busy = {
        state: {(arc.ilabel, arc.olabel, arc.nextstate) for arc in rule.arcs(state)}
        for state in rule.states()
        if rule.num_arcs(state) >= WORTH_SHARING
    }
    for part in ROUNDS:
        for common, states in users(busy, part).items():
            if len(common) >= WORTH_SHARING and len(states) > 1:
                keeper = rule.add_state()
                busy[keeper] = set(common)
                for state in states:
                    busy[state] = busy[state] - common | {(0, 0, keeper)}
    one = pynini.Weight.one(rule.weight_type())
    for state, moves in busy.items():
        rule.delete_arcs(state)
        for read, written, target in sorted(moves):
            rule.add_arc(state, pynini.Arc(read, written, one, target))
    return rule


def users(busy: dict[int, set[Move]], part: float) -> dict[frozenset[Move], list[int]]:
    """The states, by the commonest of the arcs that they have in common with others."""
    large = {state: moves for state, moves in busy.items() if len(moves) >= WORTH_SHARING}
    counts = Counter(chain.from_iterable(large.values()))
    found: dict[frozenset[Move], list[int]] = {}
    for state, moves in large.items():
        ranked = sorted(map(counts.__getitem__, moves))
        least = max(2, ranked[int(len(ranked) * (1 - part))])
        common = frozenset(move for move in moves if counts[move] >= least)
        found.setdefault(common, []).append(state)
    return found
