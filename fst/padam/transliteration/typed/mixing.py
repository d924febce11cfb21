"""Tells English words from native ones, among them those that could be either: to, do, main, the.

A stretch of a sentence is a native clause or an English one. A native clause borrows nouns and
verbs freely but seldom a word of grammar, so "the" is English only among English words.
All weights are in nats.
"""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

BORROWING = 2.0
# English words that weigh less than this are mostly words of grammar, and the more so the less.
GRAMMAR, GRAMMAR_SLOPE = 7.5, 3.0
SELDOM = 2.5  # But even they are borrowed at times: call kiya but usne uthaya nahi.
LOAN = 8.0  # No loan is commoner than this, however common it is in English.
NAME = 4.0  # A native word in an English clause: I met Rahul.
RARE = 11.0  # A native word that weighs less than this is seldom a name, and the more so the less.
OPENING = 3.0  # An English clause at the start of a sentence, or after a comma.
SWITCH = 6.0  # From one kind of clause to the other, anywhere else.
PHRASE = 12.0  # The reward for a listed pair of English words: main road.


class Odds(NamedTuple):
    """What a word weighs as a native one and as an English one."""

    native: float
    english: float = inf
    is_pause: bool = False
    is_neutral: bool = False  # An acronym is as much at home in either kind of clause.


def as_loan(english: float) -> float:
    return BORROWING + max(english, LOAN) + min(GRAMMAR_SLOPE * max(GRAMMAR - english, 0), SELDOM)


def are_english(words: Sequence[Odds], in_phrase: Sequence[bool]) -> list[bool]:
    native, english = 0.0, OPENING
    steps: list[tuple[tuple[bool, bool], tuple[bool, bool]]] = []
    for word, is_listed in zip(words, in_phrase, strict=True):
        leaving, entering = (0, OPENING) if word.is_pause else (SWITCH, SWITCH)
        reward = PHRASE / 2 * is_listed
        loan, own = as_loan(word.english) - reward, word.english - reward
        if is_listed:
            loan = min(loan, as_loan(max(word.english, GRAMMAR)) - reward)
        own = loan if word.is_neutral else own
        name = word.native and word.native + NAME + max(RARE - word.native, 0)
        # For each kind of clause here: whether an English one leads to it, and the verdict.
        steps.append(
            (
                (english + leaving < native, loan < word.native),
                (english <= native + entering, own < name),
            )
        )
        native, english = (
            min(native, english + leaving) + min(loan, word.native),
            min(english, native + entering) + min(own, name),
        )
    in_english, verdicts = english < native, []
    for step in reversed(steps):
        in_english, verdict = step[in_english]
        verdicts.append(verdict)
    return verdicts[::-1]
