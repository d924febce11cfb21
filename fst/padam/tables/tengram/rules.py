"""Decision rules: which of them are consistent, and which one decides a word."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from padam.tables.tengram.tables import Conditions, context

_WEIGHT_STEP = 1 / 1024  # Multiples of it are exact in an archive's 32-bit weights.


class Rule(NamedTuple):
    """`word` takes `tag` where all the conditions hold."""

    word: str
    conditions: Conditions
    tag: str
    support: int | None = None  # The occurrences that bear it out; None in a person's own rule.
    confidence: float = 1.0  # Their share of the occurrences that meet the conditions.

    @property
    def sureness(self) -> float:
        """The confidence by Laplace's rule, so that 90 out of 91 counts for more than 3 of 3."""
        if self.support is None:
            return self.confidence
        return (self.support + 1) / (self.support / self.confidence + 2)


def consistent(rules: Sequence[Rule], across_words: bool = False) -> list[Rule]:
    """Of rules with the same conditions, those that give the likeliest tag; none if two tie.

    The paper compares the rules of all words, and so drops right rules for other words' sake.
    """
    votes: dict[tuple[str, Conditions], Counter[str]] = {}
    keys = [("" if across_words else rule.word, rule.conditions) for rule in rules]
    for key, rule in zip(keys, rules, strict=True):
        votes.setdefault(key, Counter())[rule.tag] += rule.support or 1
    return [
        rule
        for key, rule in zip(keys, rules, strict=True)
        if all(votes[key][rule.tag] > n for tag, n in votes[key].items() if tag != rule.tag)
    ]


def ranked(rules: Iterable[Rule]) -> dict[str, list[Rule]]:
    """Each word's rules in the order in which they are tried: the surest, then the earliest."""
    by_word: dict[str, list[Rule]] = {}
    for rule in sorted(rules, key=lambda rule: -rule.sureness):
        by_word.setdefault(rule.word, []).append(rule)
    return by_word


def weighted(rules: Iterable[Rule]) -> list[tuple[Rule, float]]:
    """Minus the log of each rule's sureness, nudged so that rules for two tags never tie."""
    found = []
    for own in ranked(rules).values():
        steps, tag = 0, own[0].tag
        for rule in own:
            steps = max(round(-math.log(rule.sureness) / _WEIGHT_STEP), steps + (rule.tag != tag))
            tag = rule.tag
            found.append((rule, steps * _WEIGHT_STEP))
    return found


class RuleTable:
    """Applies rules as the table states them. The transducer must agree with it."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._rules = ranked(rules)

    def deciding(self, word: str, tags: Sequence[str], at: int) -> Rule | None:
        if word not in self._rules:
            return None
        holds = set(context(tags, at)).issuperset
        return next((rule for rule in self._rules[word] if holds(rule.conditions)), None)

    def retag(self, words: Sequence[str], tags: Sequence[str]) -> list[str]:
        """Every rule reads the tags as they were given, not as other rules have changed them."""
        rules = (self.deciding(word, tags, at) for at, word in enumerate(words))
        return [rule.tag if rule else tag for rule, tag in zip(rules, tags, strict=True)]
