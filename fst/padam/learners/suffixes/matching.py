"""Gives new roots their paradigms: the one whose endings best explain what a base takes.

A root costs what its lemma is unlikely, and pays that once for all its forms. So लड़कों and लड़के
make one masculine noun, where either alone might have been a name.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from math import exp, log
from typing import NamedTuple

from padam.base.records import Analysis
from padam.learners.suffixes.evidence import Neighbours
from padam.learners.suffixes.knowledge import Change, Habits, Kind, Shapes, change
from padam.learners.suffixes.phases import SHORTEST_BASE
from padam.morphology.analysis import Analyser

# The part of a lemma's cost that a further form saves. Words look alike by chance, too.
SHARED = 0.5
# The part that is left of it where the lemma is a listed word of another kind.
LISTED = 0.6
# A word's occurrences are far from independent: its ending and its neighbours count by these
# powers of their number.
FORM_REPEATS, COMPANY_REPEATS = 0.3, 0.6
# How far a word's neighbours are believed, beside its shape.
COMPANY = 1.0
# The most that a reading costs because the guesser ranks it low, or does not give it.
UNGUESSED = 1.5
# Rounds of estimating how common each kind is among the unknown words.
ROUNDS = 3
# How many unknown words the shares of the kinds in the lexicon are worth.
LEXICON_WORDS = 200
# The cost of an ending that only the guesser knows.
GUESSED_ENDING = 6.0
# A reading that costs this much more than a word's best is not weighed further.
HOPELESS = 10.0
MOST_READINGS = 24
# A further paradigm is kept for a lemma if it is at least this likely beside the best.
RIVAL = 0.25


class Root(NamedTuple):
    lemma: str
    kind: Kind


class Match(NamedTuple):
    lemma: str
    forms: list[str]
    confidence: float  # That the lemma is right.
    kinds: dict[Kind, float]  # The chance of each, if it is.


class Matcher:
    def __init__(
        self,
        listed: Mapping[str, list[Kind]],
        habits: Habits,
        fits: Mapping[str, Callable[[str], bool]],
        analyser: Analyser,
    ) -> None:
        self._listed, self._shapes, self._habits = listed, Shapes(listed), habits
        self._fits, self._analyser = fits, analyser
        self._changes: dict[str, dict[str, dict[Kind, float]]] = {}
        for kind, (old, new), cost in habits.changes():
            self._changes.setdefault(new, {}).setdefault(old, {})[kind] = cost
        self._kinds = Counter(kind for kinds in listed.values() for kind in kinds)
        self._lemma_costs: dict[str, float] = {}

    def match(
        self, counts: Mapping[str, int], neighbours: Mapping[str, Sequence[Neighbours]]
    ) -> list[Match]:
        """Shares out the words among roots, the best supported first."""
        costs = {word: self._readings(word, n, neighbours[word]) for word, n in counts.items()}
        surprise = self._kind_surprise(costs.values())
        chances: dict[Root, dict[str, float]] = defaultdict(dict)
        for word, readings in costs.items():
            for root, chance in _log_chances(readings, surprise).items():
                chances[root][word] = chance
        return list(self._cover(chances, costs))

    def _candidates(
        self, word: str, guesses: Iterable[Analysis]
    ) -> dict[tuple[str, Change], Mapping[Kind, float]]:
        found: dict[tuple[str, Change], Mapping[Kind, float]] = {}
        for at in range(SHORTEST_BASE, len(word) + 1):
            for old, kinds in self._changes.get(word[at:], {}).items():
                found[word[:at] + old, Change(old, word[at:])] = kinds
        for guess in guesses:
            key = (guess.lemma, change(guess.lemma, word))
            if key not in found and len(word) - len(key[1].new) >= SHORTEST_BASE:
                alike = (kind for kind in self._kinds if kind.upos == guess.upos)
                found[key] = dict.fromkeys(alike, GUESSED_ENDING)
        return found

    def _readings(
        self, word: str, count: int, neighbours: Sequence[Neighbours]
    ) -> dict[Root, float]:
        """Each root that the word may be a form of, and the cost of both."""
        insistence, company = count**FORM_REPEATS, COMPANY * count**COMPANY_REPEATS
        guesses = self._analyser.analyze_spelled(word, word, guess=True, piece=False)
        guessed = {guess[:2]: guess.weight - guesses[0].weight for guess in reversed(guesses)}
        rough = []
        for (lemma, step), kinds in self._candidates(word, guesses).items():
            names = {kind.paradigm for kind in kinds}
            fitting = {name for name in names if self._fits[name](lemma)}
            for kind, cost in kinds.items():
                if kind.paradigm in fitting:
                    prior = self._lemma_cost(lemma) + self._shapes.kind_cost(lemma, kind)
                    prior += min(guessed.get((lemma, kind.upos), UNGUESSED), UNGUESSED)
                    rough.append((prior + insistence * cost, lemma, kind, step))
        rough.sort()
        return {
            Root(lemma, kind): cost + company * self._habits.company_cost(kind, step, neighbours)
            for cost, lemma, kind, step in rough[:MOST_READINGS]
            if cost < rough[0][0] + HOPELESS
        }

    def _lemma_cost(self, lemma: str) -> float:
        if lemma not in self._lemma_costs:
            share = LISTED if lemma in self._listed else 1
            self._lemma_costs[lemma] = share * self._shapes.cost(lemma)
        return self._lemma_costs[lemma]

    def _kind_surprise(self, words: Collection[Mapping[Root, float]]) -> dict[Kind, float]:
        """How much rarer each kind is among these words than in the lexicon: names are commoner."""
        listed = {kind: count / self._kinds.total() for kind, count in self._kinds.items()}
        surprise = dict.fromkeys(listed, 0.0)
        for _ in range(ROUNDS):
            seen = {kind: LEXICON_WORDS * share for kind, share in listed.items()}
            for readings in words:
                for root, chance in _log_chances(readings, surprise).items():
                    seen[root.kind] += exp(chance)
            total = sum(seen.values())
            surprise = {kind: log(share * total / seen[kind]) for kind, share in listed.items()}
        return surprise

    def _cover(
        self,
        chances: Mapping[Root, Mapping[str, float]],
        readings: Mapping[str, Iterable[Root]],
    ) -> Iterator[Match]:
        taken: set[str] = set()

        def support(root: Root, forms: Sequence[str]) -> float:
            saving = SHARED * self._lemma_cost(root.lemma)
            return sum(chances[root][form] + saving for form in forms) - saving

        def claim(root: Root) -> tuple[float, Root, list[str]]:
            free = {word: chance for word, chance in chances[root].items() if word not in taken}
            least = min(-SHARED * self._lemma_cost(root.lemma), max(free.values(), default=0))
            forms = sorted(word for word, chance in free.items() if chance >= least)
            return -support(root, forms), root, forms

        queue = sorted(map(claim, chances))
        while queue:
            _, root, forms = heapq.heappop(queue)
            if not taken.isdisjoint(forms):
                if (again := claim(root))[2]:
                    heapq.heappush(queue, again)
                continue
            taken.update(forms)
            rivals = (r for r in readings[forms[0]] if all(form in chances[r] for form in forms))
            yield _weigh(root.lemma, forms, {rival: support(rival, forms) for rival in rivals})


def _weigh(lemma: str, forms: list[str], supports: Mapping[Root, float]) -> Match:
    """The support of the forms as unrelated words is 0."""
    best = max(supports.values())
    odds = {root: exp(support - best) for root, support in supports.items()}
    unrelated = exp(-best) if len(forms) > 1 else 0
    kinds = {root.kind: chance for root, chance in odds.items() if root.lemma == lemma}
    right, least = sum(kinds.values()), RIVAL * max(kinds.values())
    kept = {kind: chance / right for kind, chance in kinds.items() if chance >= least}
    return Match(lemma, forms, right / (sum(odds.values()) + unrelated), kept)


def _log_chances(
    readings: Mapping[Root, float], surprise: Mapping[Kind, float]
) -> dict[Root, float]:
    costs = {root: cost + surprise[root.kind] for root, cost in readings.items()}
    least = min(costs.values(), default=0)
    total = log(sum(exp(least - cost) for cost in costs.values()) or 1)
    return {root: least - cost - total for root, cost in costs.items()}
