"""What neighbours ask of each other (constraints.tsv), as weights."""

from collections import defaultdict

import pynini

from padam_grammars.groups import Words
from padam_grammars.tamil.tagging.tokens import all_kinds, kinds, over_bytes, table

START, END = "^", "$"
# A clitic that a treebank has cut off does not part its neighbours: வரவ் உம் இல்லை.
CLITIC = "t"
# A modifier that a user's table bars from the next word.
BARRED = 4.0
MODIFIERS = "j d q [nhefl]o [vam]r"
# Kinds that only the group grammars tell from another.
COUNTS_AS = {"nx": "nn", "nw": "nn"}


def _named(patterns: str) -> list[str]:
    edges = [edge for edge in (START, END) if edge in patterns.split()]
    return edges + kinds(patterns, ("",))


def pair_costs() -> dict[tuple[str, str], float]:
    costs: dict[tuple[str, str], float] = defaultdict(float)
    for patterns, relation, neighbours, cost in table("constraints", 4):
        named = set(_named(neighbours))
        others = {START, END, *all_kinds()} - named
        for word in _named(patterns):
            for other in named if relation.startswith("not-") else others:
                pair = (other, word) if relation.endswith("after") else (word, other)
                costs[pair] += float(cost)
    return costs


def neighbours() -> pynini.Fst:
    """Any sentence, weighed by the constraints that it breaks. A state is the last word's kind."""
    words, costs, machine = Words(kinds("*")), pair_costs(), pynini.Fst()
    names = (name for name in (START, *all_kinds()) if name not in COUNTS_AS)
    states = {name: machine.add_state() for name in names}
    machine.set_start(states[START])
    barred = set(kinds(MODIFIERS, ("-",)))
    # Weights are not negative, so every word costs as much as the greatest reward.
    shift = -min(costs.values())
    for last, state in states.items():
        machine.set_final(state, costs[last, END])
        for text in words.tokens:
            kind, label = text.rstrip("+-"), words.number(text)
            name = COUNTS_AS.get(kind, kind)
            cost = shift + costs[last, name] + BARRED * (text in barred)
            passed_over = name == CLITIC and last not in (START, "y", "z")
            target = state if passed_over else states[name]
            machine.add_arc(state, pynini.Arc(label, label, cost, target))
    return over_bytes(words, machine)
