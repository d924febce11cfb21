"""Learns how native words are typed: two pair models that cut and read a word differently."""

import random
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from padam.learners.pair_ngrams.alignment import align
from padam.learners.pair_ngrams.estimation import estimate
from padam.tables.pair_ngrams import Gram, Pair, PairModel

FORWARD_ORDER, BACKWARD_ORDER, LETTERS_ORDER = 7, 5, 6
FORWARD_SIZE, BACKWARD_SIZE, LETTERS_SIZE = 180_000, 120_000, 90_000
LINE_ORDER, LINE_SIZE = 5, 50_000  # For the one transducer that other systems get.
RAREST_PAIR = 3
# A row with two pairs that are so unusual for their letters is likely wrong, or a translation.
ODD_SHARE, ODD_PAIRS = 0.002, 2
# Chat drops a short a from common words, as in krna and smjh. This is the cost of the rarest.
SHORTENED = 105


class Row(NamedTuple):
    word: str
    typed: str
    weight: int  # How many people typed it so.


class Aligned(NamedTuple):
    row: Row
    forward: Gram | None
    backward: Gram | None


def read_rows(path: Path) -> list[Row]:
    """A word, a spelling, and perhaps how many people gave it."""
    cells = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines())
    rows = (
        Row(word, typed.lower(), int(count[0]) if count else 1) for word, typed, *count in cells
    )
    return [row for row in rows if row.typed.isascii() and row.typed.isalpha()]


def aligned(rows: Sequence[Row]) -> list[Aligned]:
    forward = align([(row.typed, tuple(row.word)) for row in rows], 3, RAREST_PAIR)
    backward = align([(row.word[::-1], tuple(row.typed[::-1])) for row in rows], 4, RAREST_PAIR)
    pairs = Counter(pair for gram in forward for pair in gram or ())
    letters = Counter(letter for row in rows for letter in row.typed)
    odd = {pair for pair, count in pairs.items() if count < ODD_SHARE * letters[pair.source]}
    found = map(Aligned, rows, forward, backward)
    return [one for one in found if sum(pair in odd for pair in one.forward or ()) < ODD_PAIRS]


def shortened(words: Iterable[Aligned], costs: Mapping[str, int]) -> list[Aligned]:
    """Common words again, without some of the a's for which the script has no letter."""
    chance, found = random.Random(0), []
    for row, forward, backward in words:
        if not (forward and backward and costs.get(row.word, SHORTENED) < SHORTENED):
            continue
        silent = [at for at in range(1, len(forward) - 1) if _is_unwritten(forward, at)]
        dropped = {at for at in silent if chance.random() < 0.7}
        if dropped:
            places = iter(range(len(forward) - 1, -1, -1))
            back = [
                Pair(letter, tuple(one for one in typed if next(places) not in dropped))
                for letter, typed in backward
            ]
            kept = tuple(pair for at, pair in enumerate(forward) if at not in dropped)
            typed = "".join(pair.source for pair in kept)
            found.append(Aligned(Row(row.word, typed, 1), kept, tuple(back)))
    return found


def _is_unwritten(pairs: Gram, at: int) -> bool:
    beside = pairs[at - 1].source + pairs[at + 1].source
    return pairs[at] == Pair("a", ()) and not set(beside) & set("aeiou")


def pair_models(words: Sequence[Aligned]) -> tuple[PairModel, PairModel]:
    forward = [(one.forward, one.row.weight) for one in words if one.forward]
    backward = [(one.backward, one.row.weight) for one in words if one.backward]
    return (
        estimate(forward, FORWARD_ORDER, FORWARD_SIZE),
        estimate(backward, BACKWARD_ORDER, BACKWARD_SIZE),
    )


def line_model(words: Sequence[Aligned]) -> PairModel:
    forward = [(one.forward, one.row.weight) for one in words if one.forward]
    return estimate(forward, LINE_ORDER, LINE_SIZE)


def letter_model(words: Iterable[str]) -> PairModel:
    """What native words look like, each counted once."""
    spelled = [(tuple(Pair(letter, ()) for letter in word), 1) for word in sorted(set(words))]
    return estimate(spelled, LETTERS_ORDER, LETTERS_SIZE)
