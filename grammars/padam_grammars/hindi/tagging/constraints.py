"""Constraints between neighbours: FOLLOW, the three QUAL rules, and the context of groups.

Each is a weight, never a wall, so every sentence gets a parse.
"""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import pynini

from padam.files.rows import Row
from padam_grammars.hindi.tagging.categories import Categories, token_categories
from padam_grammars.hindi.tagging.mistakes import number_in
from padam_grammars.hindi.tagging.tokens import TABLES
from padam_grammars.records import compact
from padam_grammars.strings import any_of, union
from padam_grammars.tables import read_table

# A sequence that FOLLOW bars.
CANNOT_FOLLOW = 1.0
# A word that could qualify the next is read otherwise: मोटा as a noun in मोटा लड़का.
QUALIFIER_MISSED = 1.0
# A word is read as qualifying what it cannot. This outweighs a missed qualifier, because the
# token of the other reading does not say which words the qualifier suits.
CANNOT_QUALIFY = 1.5
# A reading goes against a user's table of pairs. This outweighs even a rare reading's own weight.
AGAINST_USER = 4.0

# In a rule, this stands for the start or the end of the sentence.
EDGE = "edge"
# Labels from here on are no bytes, and stand for classes of words while a machine is built.
FIRST_CLASS = 256


class Rule(NamedTuple):
    """The weight of two words in a row that fit these descriptions."""

    first: str
    second: str
    weight: float
    row: Row | None = None


def _fitting(categories: Categories, description: str, row: Row | None) -> frozenset[str]:
    alternatives = (alternative.strip() for alternative in description.split(","))
    return frozenset().union(
        *({EDGE} if one == EDGE else categories.fitting(one, row) for one in alternatives)
    )


def neighbours(categories: Categories, rules: list[Rule]) -> pynini.Fst:
    """Accepts any sentence of these words, at the weight of each rule that a pair of them fits."""
    words = categories.words
    texts = [*words, EDGE]
    opens: dict[str, frozenset[int]] = defaultdict(frozenset)
    closes: dict[str, frozenset[int]] = defaultdict(frozenset)
    for number, rule in enumerate(rules):
        for text in _fitting(categories, rule.first, rule.row):
            opens[text] |= {number}
        for text in _fitting(categories, rule.second, rule.row):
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


def follow(table: Path) -> pynini.Fst:
    """Which category may follow which."""
    rows = list(read_table(table, 3))
    for row in rows:
        token_categories().fitting(row.cells[1], row)
        if (found := len(row.cells[2].split())) != len(rows):
            raise row.error(f"expected a number for each of {len(rows)} rows, found {found}")
    kinds = [row.cells[1] for row in rows]
    rules = [
        Rule(row.cells[1], second, CANNOT_FOLLOW * (1 - number_in(row, allowed)))
        for row in rows
        for second, allowed in zip(kinds, row.cells[2].split(), strict=True)
        if allowed != "1"
    ]
    return neighbours(token_categories(), rules)


def qual(table: Path = TABLES / "qualifies.tsv") -> pynini.Fst:
    """A word that may be a qualifier is one exactly if it can qualify the next word: मोटा लड़का.

    A user's table of pairs comes first, so ours weighs only unpaired qualifiers.
    """
    rules = [
        Rule("unpaired also-adjective", "noun", QUALIFIER_MISSED),
        Rule("unpaired degree-adverb", "gradable-adverb", QUALIFIER_MISSED),
        Rule("user-allowed non-adjectival non-intensifier", "word, edge", AGAINST_USER),
        Rule("user-barred adjectival", "nominal", AGAINST_USER),
        Rule("user-barred intensifier", "adverb, adjectival", AGAINST_USER),
    ]
    for row in read_table(table, 2):
        qualifiers, unsuited = row.cells
        token_categories().fitting(qualifiers, row)
        unpaired = ", ".join(f"unpaired {qualifier}" for qualifier in qualifiers.split(","))
        rules.append(Rule(unpaired, unsuited, CANNOT_QUALIFY, row))
    return neighbours(token_categories(), rules)


def context(labelled: Categories, table: Path = TABLES / "context.tsv") -> pynini.Fst:
    """Weighs the output of a group grammar, which writes these words."""
    rules = []
    for row in read_table(table, 3):
        first, second, weight = row.cells
        rules.append(Rule(first, second, number_in(row, weight), row))
    return neighbours(labelled, rules)
