"""The morpheme language model (Pandian and Geetha 2008, sections V and VI).

A word's tag follows from its root type and its last two morphemes:

    P(tag) = α1 p(tag | root type) + α2 p(tag | last but one) + α3 p(tag | last)

A word with one morpheme has two factors of its own, and a bare root has only the first term.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from padam.base.records import Analysis

OTHER = "*"  # Stands for each root type or morpheme that the model does not list.
PLACES = ("root", "prefinal", "final")
LEAST_PROBABILITY = 1e-4  # Of any tag, so that perplexity is finite.

_MOST_LISTED = {"root": 20, "prefinal": 50, "final": 80}  # The transducer holds every triple.
_LEAST_COUNT = 2
_COARSE, _FINE, _WHOLE = 10, 1, 100  # Factors are searched in hundredths.

Parts = tuple[str, ...]
"""A root type, and up to two last morphemes."""
Readings = tuple[tuple[Parts, float], ...]
"""The parts of each analysis of a word, with its likelihood beside the best one's."""
Examples = Counter[tuple[Readings, str]]
Factors = tuple[float, ...]
Counts = dict[str, dict[str, dict[str, float]]]
"""By place, by root type or morpheme, and by tag."""


class MorphemeModel(NamedTuple):
    counts: Counts
    factors: dict[int, Factors]  # By the number of parts.

    def terms(self, parts: Parts) -> list[dict[str, float]]:
        tables = (self.counts[place] for place in places_of(parts))
        return [shares(t.get(part) or t[OTHER]) for t, part in zip(tables, parts, strict=True)]

    def probabilities(self, parts: Parts) -> dict[str, float]:
        return interpolate(self.factors[len(parts)], self.terms(parts))


def places_of(parts: Sequence[object]) -> tuple[str, ...]:
    return ("root", "final") if len(parts) == 2 else PLACES[: len(parts)]


def shares(counts: dict[str, float]) -> dict[str, float]:
    total = sum(counts.values())
    return {tag: count / total for tag, count in counts.items()}


def interpolate(factors: Factors, terms: Sequence[dict[str, float]]) -> dict[str, float]:
    mixed: dict[str, float] = {}
    for factor, term in zip(factors, terms, strict=True):
        for tag, share in term.items():
            mixed[tag] = mixed.get(tag, 0) + factor * share
    return mixed


def readings(analyses: Sequence[Analysis]) -> Readings:
    least = min(analysis.weight for analysis in analyses)
    found: dict[Parts, float] = {}
    for analysis in analyses:
        parts = (analysis.word_class.partition(".")[0], *analysis.morphemes.split("+")[1:][-2:])
        found[parts] = max(found.get(parts, 0), math.exp(least - analysis.weight))
    return tuple(found.items())


def count(examples: Examples) -> Counts:
    """A word with several analyses is shared among them. Rare morphemes count as one, `OTHER`."""
    counts: Counts = {place: {} for place in PLACES}
    prior: dict[str, float] = {}
    for (found, tag), times in examples.items():
        prior[tag] = prior.get(tag, 0) + times
        total = sum(likelihood for _, likelihood in found)
        for parts, likelihood in found:
            for place, part in zip(places_of(parts), parts, strict=True):
                tags = counts[place].setdefault(part, {})
                tags[tag] = tags.get(tag, 0) + times * likelihood / total
    return {place: _commonest(counts[place], _MOST_LISTED[place], prior) for place in PLACES}


def _commonest(
    table: dict[str, dict[str, float]], most: int, prior: dict[str, float]
) -> dict[str, dict[str, float]]:
    listed: dict[str, dict[str, float]] = {}
    other = shares(prior)
    for part, tags in sorted(table.items(), key=lambda row: -sum(row[1].values())):
        if len(listed) < most and sum(tags.values()) >= _LEAST_COUNT and _is_listable(part):
            listed[part] = tags
        else:
            other = {tag: n + tags.get(tag, 0) for tag, n in other.items()}
    return {
        part: {tag: round(n, 2) for tag, n in tags.items() if n >= 0.005 or n == max(tags.values())}
        for part, tags in {OTHER: other, **listed}.items()
    }


def _is_listable(part: str) -> bool:
    return part != OTHER and part.split() == [part]


def coarse_and_fine(size: int, correctness: Callable[[Factors], tuple[float, ...]]) -> Factors:
    """The best factors that sum to 1, in steps of 0.1, and then of 0.01 around those."""

    def best(ranges: Sequence[range]) -> tuple[int, ...]:
        return max(_summing(ranges), key=lambda steps: correctness(_as_factors(steps)))

    coarse = best([range(0, _WHOLE + 1, _COARSE)] * (size - 1))
    near = [range(max(at - _COARSE + _FINE, 0), at + _COARSE, _FINE) for at in coarse[:-1]]
    return _as_factors(best(near))


def _summing(ranges: Sequence[range]) -> Iterator[tuple[int, ...]]:
    return ((*steps, _WHOLE - sum(steps)) for steps in product(*ranges) if sum(steps) <= _WHOLE)


def _as_factors(steps: Sequence[int]) -> Factors:
    return tuple(step / _WHOLE for step in steps)


def fit(rest: Examples, held: Examples) -> MorphemeModel:
    """Finds the factors on the held-back words, and then counts over all the words."""
    model = MorphemeModel(count(rest), {1: (1.0,), 2: (0.5, 0.5), 3: (0.34, 0.33, 0.33)})
    for size in (2, 3):
        words: dict[Readings, Counter[str]] = {}
        for (found, tag), times in (held or rest).items():
            if any(len(parts) == size for parts, _ in found):
                words.setdefault(found, Counter())[tag] += times
        if words:
            model.factors[size] = coarse_and_fine(size, _Correctness(model, words))
    return model._replace(counts=count(rest + held))


class _Correctness:
    """How many words the factors tag rightly; among equals, how likely they make the right tags."""

    def __init__(self, model: MorphemeModel, words: dict[Readings, Counter[str]]) -> None:
        self._factors, self._words = model.factors, words
        self._terms = {parts: model.terms(parts) for found in words for parts, _ in found}

    def __call__(self, factors: Factors) -> tuple[float, ...]:
        tried = self._factors | {len(factors): factors}
        mixed = {parts: interpolate(tried[len(parts)], t) for parts, t in self._terms.items()}
        right, likelihood = 0, 0.0
        for found, tags in self._words.items():
            best: dict[str, float] = {}
            for parts, scale in found:
                for tag, share in mixed[parts].items():
                    if scale * share > best.get(tag, 0):
                        best[tag] = scale * share
            right += tags[max(best, key=best.__getitem__)]
            total = sum(best.values())
            for tag, times in tags.items():
                likelihood += times * math.log(max(best.get(tag, 0) / total, LEAST_PROBABILITY))
        return right, likelihood
