"""Finds which symbols each character stands for, by expectation maximisation."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache

from padam.tables.pair_ngrams import Gram, Pair

Word = tuple[str, tuple[str, ...]]
Chances = dict[Word, float]

ROUNDS = 6
SAMPLE = 12_000  # A few hundred pairs are well estimated from this many words.
# Before anything is known, one symbol for one character is this much likelier than none or two.
_EVEN = 10.0
_UNSEEN = 1e-9  # A pair that the sample lacks.
_TIE = 1 - 1e-9  # Of equal alignments the earlier character takes the symbol: ll is L, nothing.


def align(words: Sequence[Word], longest: int, rarest: int) -> list[Gram | None]:
    """The likeliest pairs of each word, or None for a word that has none."""
    sample = words[:: len(words) // SAMPLE + 1]
    chances: Chances = {
        (source[at], target[start:end]): _EVEN ** -abs(end - start - 1)
        for source, target in sample
        for at, start, end, _, _ in _moves(len(source), len(target), longest)
    }
    for _ in range(ROUNDS):
        chances = _reestimated(sample, chances, longest)
    found = [_likeliest(word, chances, longest) for word in words]
    counts = Counter(pair for pairs in found for pair in pairs)
    return [
        pairs if pairs and min(map(counts.__getitem__, pairs)) >= rarest else None
        for pairs in found
    ]


@cache
def _moves(characters: int, symbols: int, longest: int) -> list[tuple[int, int, int, int, int]]:
    """Each step of a whole alignment: a character, its symbols, and the two nodes."""
    return [
        (at, start, end, at * (symbols + 1) + start, (at + 1) * (symbols + 1) + end)
        for at in range(characters)
        for start in range(min(at * longest, symbols) + 1)
        for end in range(start, min(start + longest, symbols) + 1)
        if symbols - end <= (characters - at - 1) * longest
    ]


def _reestimated(words: Sequence[Word], chances: Chances, longest: int) -> Chances:
    counts: Chances = defaultdict(float)
    for source, target in words:
        nodes = (len(source) + 1) * (len(target) + 1)
        forward, backward, steps = [0.0] * nodes, [0.0] * nodes, []
        forward[0] = backward[-1] = 1
        for at, start, end, old, new in _moves(len(source), len(target), longest):
            pair = source[at], target[start:end]
            if step := forward[old] and chances.get(pair):
                forward[new] += forward[old] * step
                steps.append((pair, old, new, step))
        if forward[-1]:
            for pair, old, new, step in reversed(steps):
                backward[old] += step * backward[new]
                counts[pair] += forward[old] * step * backward[new] / forward[-1]
    total = sum(counts.values())
    return {pair: count / total for pair, count in counts.items() if count > total * _UNSEEN}


def _likeliest(word: Word, chances: Chances, longest: int) -> Gram:
    source, target = word
    node = (len(source) + 1) * (len(target) + 1) - 1
    best, came = [1.0] + [0.0] * node, {}
    for at, start, end, old, new in _moves(len(source), len(target), longest):
        pair = source[at], target[start:end]
        chance = best[old] * chances.get(pair, _UNSEEN)
        if chance > best[new] * _TIE:
            best[new], came[new] = chance, (old, pair)
    pairs = []
    while node in came:
        node, pair = came[node]
        pairs.append(Pair(*pair))
    return tuple(reversed(pairs))
