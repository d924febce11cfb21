"""The model that reads freely typed Roman text, as its recipe writes it and the grammars read it.

Its tables are large and nobody edits them, so they are kept in gzip. Five are n-gram models in the
layout of `pair_ngrams`. A list has a word and its cost in each row, in tenths of a nat.
"""

import gzip
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from padam.base.errors import PadamError
from padam.tables.pair_ngrams import PairModel, format_model, parse_model

UNITS = 10
_NGRAMS = ("forward", "backward", "letters", "context")
_WEIGHTS, _LINE, _EXCEPTIONS = "weights.tsv", "line.tsv.gz", "exceptions.tsv.gz"

Costs = dict[str, int]
Weights = dict[str, tuple[float, float]]  # For a word that stands alone, and for one among others.


class TypedModel(NamedTuple):
    forward: PairModel  # Each Latin letter with its native ones, from the left.
    backward: PairModel  # Each native letter with its Latin ones, from the right.
    letters: PairModel  # Of native words alone.
    context: PairModel  # Of classes of words. A cost is that beyond the class's own frequency.
    words: Costs
    weights: Weights


def write_model(folder: Path, model: TypedModel) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name in _NGRAMS:
        _write(folder / f"{name}.tsv.gz", format_model(getattr(model, name)))
    write_costs(folder / "words.tsv.gz", model.words)
    rows = (f"{name}\t{alone:.3f}\t{among:.3f}\n" for name, (alone, among) in model.weights.items())
    (folder / _WEIGHTS).write_text("".join(rows), encoding="utf-8")


def read_model(folder: Path) -> TypedModel:
    paths = (folder / f"{name}.tsv.gz" for name in _NGRAMS)
    forward, backward, letters, context = (parse_model(path, _read(path)) for path in paths)
    words, weights = read_costs(folder / "words.tsv.gz"), _read_weights(folder / _WEIGHTS)
    return TypedModel(forward, backward, letters, context, words, weights)


def write_costs(path: Path, costs: Mapping[str, int]) -> None:
    _write(path, "".join(f"{word}\t{cost}\n" for word, cost in sorted(costs.items())))


def read_costs(path: Path) -> Costs:
    costs = {}
    for number, line in enumerate(_read(path).splitlines(), 1):
        word, _, cost = line.partition("\t")
        if not (word and cost.isdecimal()):
            raise PadamError(f"{path}:{number}: expected a word and its cost")
        costs[word] = int(cost)
    return costs


def write_line_model(folder: Path, pairs: PairModel, exceptions: Mapping[str, str]) -> None:
    """A small pair model, and the typed words that it would spell otherwise than the whole does."""
    _write(folder / _LINE, format_model(pairs))
    rows = (f"{typed}\t{word}\n" for typed, word in sorted(exceptions.items()))
    _write(folder / _EXCEPTIONS, "".join(rows))


def read_line_model(folder: Path) -> tuple[PairModel, dict[str, str]]:
    words = {}
    for number, line in enumerate(_read(folder / _EXCEPTIONS).splitlines(), 1):
        typed, _, word = line.partition("\t")
        if not (typed and word):
            raise PadamError(f"{folder / _EXCEPTIONS}:{number}: expected two spellings")
        words[typed] = word
    return parse_model(folder / _LINE, _read(folder / _LINE)), words


def _read_weights(path: Path) -> Weights:
    weights = {}
    for number, line in enumerate(_read(path).splitlines(), 1):
        try:
            name, alone, among = line.split("\t")
            weights[name] = float(alone), float(among)
        except ValueError:
            raise PadamError(f"{path}:{number}: expected a name and two weights") from None
    return weights


def _write(path: Path, text: str) -> None:
    path.write_bytes(gzip.compress(text.encode(), mtime=0))


def _read(path: Path) -> str:
    if not path.exists():
        raise PadamError(f"{path}: No such file; compile this part from a source checkout")
    try:
        data = path.read_bytes()
        return (gzip.decompress(data) if path.suffix == ".gz" else data).decode()
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise PadamError(f"{path}: cannot read the table: {error}") from None
