"""Learns a pair n-gram model from words in two alphabets: letters and sounds, or two scripts."""

from collections.abc import Sequence
from typing import NamedTuple

from padam.base.errors import PadamError
from padam.learners.pair_ngrams.alignment import align
from padam.learners.pair_ngrams.estimation import estimate
from padam.tables.pair_ngrams import PairModel


class Example(NamedTuple):
    source: str
    target: Sequence[str]  # Its symbols: a string's characters, or names such as AH0.
    weight: int = 1  # It counts as so many examples, but in the alignment.


def learn(
    examples: Sequence[Example], *, order: int, size: int, longest: int = 2, rarest: int = 1
) -> PairModel:
    """A model of about `size` n-grams at most, each of up to `order` pairs.

    A character stands for up to `longest` symbols. An example is left out if it needs more, or
    needs a pair that is seen fewer than `rarest` times.
    """
    if min(order, size, longest) < 1:
        raise PadamError("the order, the size and the longest target must each be at least 1")
    for source, target, weight in examples:
        if weight < 1:
            raise PadamError(f"the example {source!r} has a weight below 1")
        if any(symbol.split() != [symbol] for symbol in (*source, *target)):
            raise PadamError(f"the example {source!r} has a space or an empty symbol")
    found = align([(source, tuple(target)) for source, target, _ in examples], longest, rarest)
    words = [(pairs, one.weight) for pairs, one in zip(found, examples, strict=True) if pairs]
    if not words:
        raise PadamError("none of the examples could be aligned")
    return estimate(words, order, size)
