"""Makes a rule smaller without changing what it does.

A rule over any text copies a hundred bytes or so in each of its states, and most states send them
the same way. Such arcs are stored once, in a state that the others reach by an empty arc.
"""

from collections import Counter

import pynini

Move = tuple[int, int, int]  # An arc's input, output and next state.
# An arc is common if so many states have it, and so many common arcs are worth an empty one.
COMMON, WORTH_SHARING = 8, 16


def shared(rule: pynini.Fst) -> pynini.Fst:
    """The same paths with fewer arcs. The rule must have no weights."""
    rule = rule.copy()
    busy = {
        state: [(arc.ilabel, arc.olabel, arc.nextstate) for arc in rule.arcs(state)]
        for state in rule.states()
        if rule.num_arcs(state) >= WORTH_SHARING
    }
    counts = Counter(move for moves in busy.values() for move in moves)
    frequent = {move for move, count in counts.items() if count >= COMMON}
    users: dict[frozenset[Move], list[int]] = {}
    for state, moves in busy.items():
        users.setdefault(frozenset(frequent.intersection(moves)), []).append(state)
    one = pynini.Weight.one(rule.weight_type())

    def give(state: int, moves: set[Move] | frozenset[Move]) -> None:
        for read, written, target in sorted(moves):
            rule.add_arc(state, pynini.Arc(read, written, one, target))

    for common, states in users.items():
        if len(common) >= WORTH_SHARING and len(states) > 1:
            keeper = rule.add_state()
            give(keeper, common)
            for state in states:
                rule.delete_arcs(state)
                give(state, set(busy[state]) - common | {(0, 0, keeper)})
    return rule.arcsort("ilabel")
