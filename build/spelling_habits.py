"""Learns which Roman spelling people choose for a phone among its neighbours.

The model is a conditional random field whose features are short runs of spelled phones. Training
raises the chance that a word's spelling is *any* of those that people gave. No weight may fall
below zero, which keeps the transducer small: see `padam_grammars.phonology.habits.romanize`.
"""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from padam_grammars.phonology.habits import Run
from padam_grammars.phonology.phones import END, NOTHING, START, written

FEWEST_WORDS = 5  # A run seen in fewer words is a fact about those words, not a habit.
EPOCHS = 6
RATE = 0.4
HOPELESS = (
    0.03  # A word whose spellings stay less likely than this counts for little: a loan, a slip.
)
BEAM = 1e-3
FAINT = 0.003  # A share of probability too small to learn from.
SCALE = 10  # Rewards are stored as whole tenths.
LEAST_REWARD = 3

Choices = Mapping[str, Sequence[str]]


class Step(NamedTuple):
    state: int
    features: tuple[int, ...]


def align(phones: Sequence[str], spelling: str, choices: Choices) -> Run | None:
    """Shares a spelling out among the phones, the plainest way; None if the choices cannot."""
    reached: dict[int, Run] = {0: ()}
    for phone in (START, *phones, END):
        following: dict[int, Run] = {}
        for position, run in reached.items():
            for choice in choices[phone]:
                if spelling.startswith(written(choice), position):
                    following.setdefault(position + len(written(choice)), (*run, (phone, choice)))
        reached = following
    return reached.get(len(spelling))


def learn(
    words: Iterable[tuple[Sequence[str], Iterable[str]]],
    choices: Choices,
    *,
    longest: int,
    sparsity: float,
) -> dict[Run, int]:
    """Habits of up to `longest` phones, from each word's phones and the spellings it was given."""
    aligned = ([align(phones, one, choices) for one in spellings] for phones, spellings in words)
    examples = [runs for found in aligned if (runs := [run for run in found if run])]
    seen = Counter(run for runs in examples for run in sorted(set(_pieces(runs, longest))))
    habits = [
        run
        for run, count in seen.items()
        if count >= FEWEST_WORDS and any(len(choices[phone]) > 1 for phone, _ in run)
    ]
    field = _Field(habits, choices)
    weights, squares = field.weights, [0.1] * len(habits)
    shuffle = random.Random(0).shuffle
    for epoch in range(EPOCHS):
        shuffle(examples)
        for runs in examples:
            chance, gradient = field.gradient(runs)
            trust = chance / (chance + HOPELESS) if epoch else 1
            for feature, slope in gradient.items():  # AdaGrad
                squares[feature] += (trust * slope) ** 2
                change = RATE * trust * slope / math.sqrt(squares[feature])
                weights[feature] = max(0, weights[feature] + change)
        for feature, square in enumerate(squares):
            weights[feature] = max(0, weights[feature] - RATE * sparsity / math.sqrt(square))
    rewards = {run: round(SCALE * weight) for run, weight in zip(habits, weights, strict=True)}
    return {run: reward for run, reward in sorted(rewards.items()) if reward >= LEAST_REWARD}


def _pieces(runs: Iterable[Run], longest: int) -> Iterator[Run]:
    for run in runs:
        for end in range(1, len(run) + 1):
            yield from (run[start:end] for start in range(max(0, end - longest), end))


class _Field:
    """All the spellings of a word as a lattice, whose states are the beginnings of habits."""

    def __init__(self, habits: Sequence[Run], choices: Choices) -> None:
        self.weights = [0.0] * len(habits)
        self._choices = choices
        self._features = {run: number for number, run in enumerate(habits)}
        self._histories = sorted({(), *(run[:n] for run in habits for n in range(len(run)))})
        self._states = {run: number for number, run in enumerate(self._histories)}
        self._steps: dict[tuple[int, str], dict[str, Step]] = {}
        self._start = self._steps_from(0, START)[NOTHING].state

    def gradient(self, runs: Sequence[Run]) -> tuple[float, dict[int, float]]:
        """The chance of a word's given spellings together, and the slope of its logarithm."""
        total, gradient = self._expectations([phone for phone, _ in runs[0][1:]])
        given = [list(self._features_of(run)) for run in runs]
        odds = [self._odds(features) for features in given]
        for features, odd in zip(given, odds, strict=True):
            for feature in features:
                gradient[feature] += odd / sum(odds)
        return sum(odds) / total, gradient

    def _expectations(self, phones: Sequence[str]) -> tuple[float, defaultdict[int, float]]:
        """The forward-backward algorithm: the odds of all spellings, and each count negated."""
        forward, layers = {self._start: 1.0}, []
        for phone in phones:
            floor = BEAM * max(forward.values())
            layer = [
                (state, before, self._odds(step.features), step)
                for state, before in forward.items()
                if before >= floor
                for step in self._steps_from(state, phone).values()
            ]
            layers.append(layer)
            forward = defaultdict(float)
            for _, before, odds, step in layer:
                forward[step.state] += before * odds
        total = sum(forward.values())
        counts: defaultdict[int, float] = defaultdict(float)
        backward = dict.fromkeys(forward, 1 / total)
        for layer in reversed(layers):
            earlier: defaultdict[int, float] = defaultdict(float)
            for state, before, odds, step in layer:
                after = odds * backward.get(step.state, 0)
                earlier[state] += after
                if before * after > FAINT:
                    for feature in step.features:
                        counts[feature] -= before * after
            backward = earlier
        return total, counts

    def _odds(self, features: Iterable[int]) -> float:
        return math.exp(sum(map(self.weights.__getitem__, features)))

    def _features_of(self, run: Run) -> Iterator[int]:
        state = self._start
        for phone, choice in run[1:]:
            state, features = self._steps_from(state, phone)[choice]
            yield from features

    def _steps_from(self, state: int, phone: str) -> dict[str, Step]:
        if (state, phone) not in self._steps:
            steps = self._steps[state, phone] = {}
            for choice in self._choices[phone]:
                run = (*self._histories[state], (phone, choice))
                endings = [run[n:] for n in range(len(run) + 1)]
                steps[choice] = Step(
                    next(self._states[one] for one in endings if one in self._states),
                    tuple(self._features[one] for one in endings if one in self._features),
                )
        return self._steps[state, phone]
