"""TENGRAM rules as two transducers, applied one after the other.

A single transducer over whole sentences would have to remember five tags back and guess five
ahead. These read one word in its context, and grow only as the table of rules does.
"""

from collections.abc import Iterable

import pynini
from pynini.lib import pynutil

from padam.tables.tengram.rules import Rule, weighted
from padam.tables.tengram.tables import WIDEST
from padam_grammars.records import any_but, cell, compact
from padam_grammars.strings import delete, insert, literal
from padam_grammars.trained.lookup import lookup


def conditions() -> pynini.Fst:
    """A word between its neighbours' tags, to each set of conditions that holds of it.

    `PRP JJ⇥था⇥SYM` gives `⇥था⇥`, `c-1=JJ ⇥था⇥`, `c-2=PRP ⇥था⇥c1=SYM ` and so on.
    """
    tag = any_but(" \t").plus.optimize()
    skipped, space = pynutil.delete(tag), delete(" ")

    def at(place: int) -> pynini.Fst:
        return skipped | (insert(f"c{place}=") + tag + insert(" "))

    before = (skipped + space).star + at(-WIDEST)
    after = at(WIDEST) + (space + skipped).star
    for distance in range(WIDEST - 1, 0, -1):
        before = (before + space).ques + at(-distance)
        after = at(distance) + (space + after).ques
    return compact(before.ques + literal("\t") + cell() + literal("\t") + after.ques)


def decisions(rules: Iterable[Rule]) -> pynini.Fst:
    """A rule's conditions and word to its tag. The surer the rule, the less it weighs."""

    def key(rule: Rule) -> str:
        before = "".join(f"c{place}={tag} " for place, tag in rule.conditions if place < 0)
        after = "".join(f"c{place}={tag} " for place, tag in rule.conditions if place > 0)
        return f"{before}\t{rule.word}\t{after}"

    return lookup((key(rule), [(rule.tag, weight)]) for rule, weight in weighted(rules))


def members(rules: Iterable[Rule]) -> dict[str, pynini.Fst]:
    return {"tengram_conditions": conditions(), "tengram_rules": decisions(rules)}
