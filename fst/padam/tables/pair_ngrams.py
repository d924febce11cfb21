"""A pair n-gram model between two alphabets, as its learner writes it and the grammars compile it.

The table is a tree of n-grams, depth first. A row is an n-gram's length, the two sides of its last
pair, its cost and, if longer n-grams continue it, the cost of backing off from it. Its earlier
pairs are those of the nearest shorter rows above. Costs are in tenths of a nat.
"""

from pathlib import Path
from typing import NamedTuple

from padam.base.errors import PadamError

_UNITS = 10


class Pair(NamedTuple):
    """One character, and the symbols that it stands for: x and K S, or a silent e and none."""

    source: str
    target: tuple[str, ...]


class Costs(NamedTuple):
    """Negative log probabilities."""

    last: float  # Of the n-gram's last pair, after its others.
    back_off: float | None  # None unless a longer n-gram continues this one.


EDGE = Pair("", ())  # First in an n-gram, it is the start of the word; last, it is the end.
Gram = tuple[Pair, ...]
PairModel = dict[Gram, Costs]


def format_model(model: PairModel) -> str:
    rows = []
    for gram, (last, back_off) in sorted(model.items()):
        costs = [round(cost * _UNITS) for cost in (last, back_off) if cost is not None]
        cells = (len(gram), gram[-1].source, " ".join(gram[-1].target), *costs)
        rows.append("\t".join(map(str, cells)) + "\n")
    return "".join(rows)


def read_model(path: Path) -> PairModel:
    return parse_model(path, path.read_text(encoding="utf-8"))


def parse_model(path: Path, text: str) -> PairModel:
    """Lines that begin with # are comments."""
    model: PairModel = {}
    pairs: dict[tuple[str, str], Pair] = {}
    gram: Gram = ()
    for number, line in enumerate(text.split("\n"), 1):
        if not line or line.startswith("#"):
            continue
        try:
            length, source, target, last, *back_off = line.split("\t")
            before = int(length) - 1
            costs = Costs(int(last) / _UNITS, int(back_off[0]) / _UNITS if back_off else None)
        except ValueError:
            raise PadamError(f"{path}:{number}: expected a length, a pair and costs") from None
        if not 0 <= before <= len(gram) or (before and model[gram[:before]].back_off is None):
            raise PadamError(f"{path}:{number}: no row above has an n-gram that this continues")
        if (source, target) not in pairs:
            pairs[source, target] = Pair(source, tuple(target.split()))
        gram = (*gram[:before], pairs[source, target])
        model[gram] = costs
    if (EDGE,) not in model:
        raise PadamError(f"{path}: no row gives the cost of a word's end")
    return model
