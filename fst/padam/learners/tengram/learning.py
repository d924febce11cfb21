"""From tagged sentences to pruned rules."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

from padam.base.progress import Progress
from padam.learners.tengram.search import find_reducts
from padam.tables.tengram.rules import Rule, consistent
from padam.tables.tengram.tables import NO_TAG, WIDEST, DecisionTable, context

HELD_BACK_ONE_IN = 10
_FEWEST_SENTENCES = 50  # A smaller corpus can spare none.


class Tagged(NamedTuple):
    words: Sequence[str]
    tags: Sequence[str]
    first_pass: Sequence[str] | None = None  # From a tagger that was not trained on the sentence.


class Settings(NamedTuple):
    window: int = WIDEST
    support: int | None = None  # By default, `least_support`.
    confidence: float = 0.9
    across_words: bool = False
    prune: bool = True


class Learned(NamedTuple):
    rules: list[Rule]
    words: int  # That take several tags.
    reducts: int
    inconsistent: int
    pruned: int
    held_back: int  # Sentences.


Sentence = TypeVar("Sentence")
Occurrences = list[tuple[Tagged, int]]


def least_support(words: int) -> int:
    """1 in a page of text, 2 in a few thousand words, and 3 in a treebank."""
    return max(round(math.log10(max(words, 1))) - 2, 1)


def hold_back(sentences: Sequence[Sentence]) -> tuple[Sequence[Sentence], Sequence[Sentence]]:
    """The sentences to learn from, and every tenth to check on."""
    if len(sentences) < _FEWEST_SENTENCES:
        return sentences, []
    rest = [sentence for i, sentence in enumerate(sentences, 1) if i % HELD_BACK_ONE_IN]
    return rest, sentences[HELD_BACK_ONE_IN - 1 :: HELD_BACK_ONE_IN]


def occurrences(sentences: Sequence[Tagged]) -> dict[str, Occurrences]:
    found: dict[str, Occurrences] = {}
    for sentence in sentences:
        for at, word in enumerate(sentence.words):
            if word and sentence.tags[at] != NO_TAG:
                found.setdefault(word, []).append((sentence, at))
    return found


def decision_table(places: Occurrences, window: int) -> DecisionTable:
    rows = ((context(s.first_pass or s.tags, at, window), s.tags[at]) for s, at in places)
    return DecisionTable(window, rows)


def learn(sentences: Sequence[Tagged], settings: Settings, progress: Progress) -> Learned:
    """Rules for each word that takes several tags.

    Where sentences have a first pass, conditions read its tags, and a rule must not make it worse.
    """
    support = settings.support or least_support(sum(len(s.words) for s in sentences))
    rest, held = hold_back(sentences) if settings.prune else (sentences, [])
    learning, checking = occurrences(rest), occurrences(held)
    places = {word: [*found, *checking.get(word, ())] for word, found in learning.items()}
    several = sorted(w for w, found in places.items() if len({s.tags[i] for s, i in found}) > 1)
    tables: dict[str, DecisionTable] = {}
    candidates: list[Rule] = []
    for done, word in enumerate(several):
        progress.update(f"TENGRAM: {done:,} of {len(several):,} words")
        tables[word] = decision_table(places[word], settings.window)
        part = decision_table(learning[word], settings.window)
        candidates += _candidates(word, part, tables[word], settings._replace(support=support))
    kept = consistent(candidates, settings.across_words)
    by_word: dict[str, list[Rule]] = {}
    for rule in sorted(kept, key=_precedence):
        by_word.setdefault(rule.word, []).append(rule)
    rules: list[Rule] = []
    for word, own in by_word.items():
        if held:
            own = list(_pruned(own, tables[word], places[word], len(learning[word]), support))
        rules += own
    inconsistent, pruned = len(candidates) - len(kept), len(kept) - len(rules)
    return Learned(rules, len(several), len(candidates), inconsistent, pruned, len(held))


def _candidates(
    word: str, part: DecisionTable, whole: DecisionTable, settings: Settings
) -> Iterator[Rule]:
    """The rules of the reducts of a part of the table, counted over the whole of it."""
    for conditions, tag in find_reducts(
        part,
        support=settings.support or 1,
        confidence=settings.confidence,
    ):
        rows = whole.matching(conditions)
        right = (rows & whole.deciding[tag]).bit_count()
        yield Rule(word, conditions, tag, right, max(round(right / rows.bit_count(), 3), 0.001))


def _precedence(rule: Rule) -> tuple[object, ...]:
    """Of rules that are equally sure, the one that looks at fewer and nearer words comes first."""
    reach = sum(abs(place) for place, _ in rule.conditions)
    return rule.word, -rule.sureness, reach, rule.conditions, rule.tag


def _pruned(
    rules: list[Rule], table: DecisionTable, places: Occurrences, first_held: int, support: int
) -> Iterator[Rule]:
    """The rules that add to those before them, and that the held-back rows do not speak against."""
    held = table.everything >> first_held << first_held
    commonest = max(table.deciding, key=lambda tag: table.deciding[tag].bit_count())
    # The rows that are right without a rule.
    easy = sum(
        1 << row
        for row, (sentence, at) in enumerate(places)
        if sentence.tags[at] == (sentence.first_pass[at] if sentence.first_pass else commonest)
    )
    undecided = table.everything
    for rule in rules:
        rows = table.matching(rule.conditions) & undecided
        right = rows & table.deciding[rule.tag]
        # The further a rule looks, the likelier it is to hold by chance.
        reach = max(abs(place) for place, _ in rule.conditions)
        if right.bit_count() < max(support * reach, (rows ^ right).bit_count() + 1):
            continue
        if all(
            (right & part).bit_count() >= (rows & easy & part).bit_count() for part in (held, ~held)
        ):
            undecided ^= rows
            yield rule
