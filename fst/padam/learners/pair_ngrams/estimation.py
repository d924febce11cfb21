"""From aligned words to a back-off model: Kneser-Ney smoothing, and then pruning.

Here an n-gram is a string with a character for each pair, which is quick to slice and to hash.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from padam.tables.pair_ngrams import EDGE, Costs, Gram, PairModel

_LEAST = 1e-6  # Of the probability that a history leaves for backing off.


def estimate(words: Sequence[tuple[Gram, int]], order: int, size: int) -> PairModel:
    pairs = [EDGE, *sorted({pair for word, _ in words for pair in word})]
    codes = {pair: chr(number) for number, pair in enumerate(pairs)}
    longest: Counter[str] = Counter()
    seen: Counter[str] = Counter()
    for word, weight in words:
        text = "".join(codes[pair] for pair in (EDGE, *word, EDGE))
        for end in range(2, len(text) + 1):
            first = max(end - order, 0)
            longest[text[first:end]] += weight
            for start in range(first, end - 1):
                seen[text[start:end]] += weight
    chances = _smoothed(longest, order)
    kept = _pruned(chances, seen, size)
    back_off = _back_off(kept)
    return {
        tuple(pairs[ord(code)] for code in gram): Costs(-math.log(chance), back_off.get(gram))
        for gram, chance in kept.items()
    }


def _smoothed(longest: Counter[str], order: int) -> dict[str, float]:
    """Interpolated Kneser-Ney: a shorter n-gram counts once for each pair that it follows."""
    levels: list[Counter[str]] = [Counter() for _ in range(order + 1)]
    for gram, count in longest.items():
        levels[len(gram)][gram] = count
    for length in range(order, 1, -1):
        levels[length - 1].update(gram[1:] for gram in levels[length])
    chances = {"": 1 / len(levels[1])}
    for counts in levels[1:]:
        discounts = _discounts(counts)
        totals: Counter[str] = Counter()
        spared: dict[str, float] = defaultdict(float)
        for gram, count in counts.items():
            totals[gram[:-1]] += count
            spared[gram[:-1]] += discounts[min(count, 3)]
        for gram, count in counts.items():
            share = count - discounts[min(count, 3)] + spared[gram[:-1]] * chances[gram[1:]]
            chances[gram] = share / totals[gram[:-1]]
    del chances[""]
    return chances


def _discounts(counts: Counter[str]) -> dict[int, float]:
    """What n-grams seen once, twice and more often give up, by Chen and Goodman's estimate."""
    seen = Counter(counts.values())
    base = (seen[1] + 1) / (seen[1] + 2 * seen[2] + 2)
    found = {n: n - (n + 1) * base * (seen[n + 1] + 1) / (seen[n] + 1) for n in (1, 2, 3)}
    return {n: max(discount, base) for n, discount in found.items()}


def _pruned(chances: dict[str, float], seen: Counter[str], size: int) -> dict[str, float]:
    """Every single pair, and the n-grams that add most to the likelihood, with their parts."""
    kept = {gram: chance for gram, chance in chances.items() if len(gram) == 1}

    def keep(gram: str) -> None:
        if gram not in kept:
            kept[gram] = chances[gram]
            keep(gram[1:])
            keep(gram[:-1])

    def gain(gram: str) -> float:
        return seen[gram] * math.log(chances[gram] / chances[gram[1:]])

    for gram in sorted(seen, key=gain, reverse=True):
        if len(kept) >= size:
            break
        keep(gram)
    return kept


def _back_off(chances: dict[str, float]) -> dict[str, float]:
    """For each history, the cost that makes the probabilities of all that may follow sum to one."""
    left: dict[str, float] = defaultdict(lambda: 1.0)
    shorter: dict[str, float] = defaultdict(lambda: 1.0)
    for gram, chance in chances.items():
        if len(gram) > 1:
            left[gram[:-1]] -= chance
            shorter[gram[:-1]] -= chances[gram[1:]]
    return {gram: math.log(max(shorter[gram], _LEAST) / max(left[gram], _LEAST)) for gram in left}
