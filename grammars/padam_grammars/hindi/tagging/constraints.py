"""Constraints between neighbours: FOLLOW, the three QUAL rules, and the context of groups.

Each is a weight, never a wall, so every sentence gets a parse.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import pynini

from padam_grammars.hindi.tagging.tokens import MARKS, TABLES, core, matching, tokens
from padam_grammars.records import compact
from padam_grammars.strings import any_of, union
from padam_grammars.tables import read_cells

# A sequence that FOLLOW bars.
CANNOT_FOLLOW = 1.0
# A word that could qualify the next is read otherwise: मोटा as a noun in मोटा लड़का.
QUALIFIER_MISSED = 1.0
# A word is read as qualifying what it cannot. This outweighs a missed qualifier, because the
# token of the other reading does not say which words the qualifier suits.
CANNOT_QUALIFY = 1.5
# A reading goes against a user's table of pairs. This outweighs even a rare reading's own weight.
AGAINST_USER = 4.0

EDGE = "#"
# Labels from here on are no bytes, and stand for classes of words while a machine is built.
FIRST_CLASS = 256


class Rule(NamedTuple):
    first: str
    second: str
    weight: float


def neighbours(words: list[str], rules: list[Rule]) -> pynini.Fst:
    """Accepts any sentence of these words, at the weight of each rule that a pair of them fits."""
    texts = [*words, EDGE]
    opens: dict[str, frozenset[int]] = defaultdict(frozenset)
    closes: dict[str, frozenset[int]] = defaultdict(frozenset)
    for number, rule in enumerate(rules):
        for text in matching(rule.first, texts):
            opens[text] |= {number}
        for text in matching(rule.second, texts):
            closes[text] |= {number}
    classes = defaultdict(list)
    for word in words:
        classes[opens[word], closes[word]].append(word)

    def weight(opened: frozenset[int], closed: frozenset[int]) -> float:
        return sum(rules[number].weight for number in opened & closed)

    pairs = pynini.Fst()
    state = {opened: pairs.add_state() for opened in dict.fromkeys(opens[text] for text in texts)}
    pairs.set_start(state[opens[EDGE]])
    alphabet = set(" ".join(words).encode())
    for opened, here in state.items():
        pairs.set_final(here, weight(opened, closes[EDGE]))
        for byte in alphabet:
            pairs.add_arc(here, pynini.Arc(byte, byte, 0, here))
        for label, (following, closed) in enumerate(classes, FIRST_CLASS):
            pairs.add_arc(here, pynini.Arc(label, 0, weight(opened, closed), state[following]))
    classified = union(
        any_of(members) + f"[{label}] "
        for label, members in enumerate(classes.values(), FIRST_CLASS)
    )
    return compact((compact(classified).star @ pairs).project("output"))


def marked_tokens() -> list[str]:
    return [token + mark for token in tokens() for mark in MARKS]


def follow(table: str) -> pynini.Fst:
    """Which category may follow which."""
    rows = read_cells(TABLES / table, 3)
    rules = [
        Rule(first, second, CANNOT_FOLLOW * (1 - float(allowed)))
        for _, first, cells in rows
        for (_, second, _), allowed in zip(rows, cells.split(), strict=True)
        if allowed != "1"
    ]
    return neighbours(marked_tokens(), rules)


def qual() -> pynini.Fst:
    """A word that may be a qualifier is one exactly if it can qualify the next word.

    J ends the token of a noun or adverb that is also an adjective, and aD is an adverb that is also
    an intensifier. A user's + or - overrides qualifies.tsv, whose patterns fit no marked token.
    """
    rules = [
        Rule("n*J a*J", "n[mfe]*", QUALIFIER_MISSED),
        Rule("aD aDJ", "a[!SQ]*", QUALIFIER_MISSED),
        Rule("[!jq]*+", "*", AGAINST_USER),
        Rule("j*-", "n*", AGAINST_USER),
        Rule("q-", "a* j*", AGAINST_USER),
        *(Rule(*pair, CANNOT_QUALIFY) for pair in _unqualified()),
    ]
    return neighbours(marked_tokens(), rules)


def _unqualified() -> Iterable[tuple[str, str]]:
    return ((first, second) for first, second in read_cells(TABLES / "qualifies.tsv", 2))


def context(labelled: Iterable[str]) -> pynini.Fst:
    """Weighs the output of a group grammar, which writes these `core/GROUP/role` words."""
    detailed = defaultdict(list)
    for token in marked_tokens():
        detailed[core(token)].append(token)
    words = [
        f"{token}/{label}"
        for stem, _, label in (word.partition("/") for word in labelled)
        for token in detailed[stem]
    ]
    rows = read_cells(TABLES / "context.tsv", 3)
    return neighbours(words, [Rule(first, second, float(weight)) for first, second, weight in rows])
