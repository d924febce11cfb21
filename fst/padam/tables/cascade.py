"""The one-archive tagger as plain tables, in the folder `cascade` of a model."""

import math
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from padam.base.errors import PadamError
from padam.files.durable import write_file
from padam.files.lines import read_lines
from padam.files.reading import Source
from padam.files.rows import Row
from padam.tables.morphemes import OTHER, PLACES, MorphemeModel
from padam.tables.tengram.rules import Rule
from padam.tables.tengram.sheet import read_rules, write_rules
from padam.tables.weights import EDGE, History, Weights

FOLDER = "cascade"
FORMAT = 1
_NAMES = ("about", "analyses", "classes", "morphemes", "others", "rules", "sequences", "words")
FILES = tuple(f"{FOLDER}/{name}.tsv" for name in _NAMES)


class Tables(NamedTuple):
    column: str  # `xpos` or `upos`: the tags that the weights and the rules are about.
    words: dict[str, Weights]
    analyses: dict[str, Weights]
    morphemes: MorphemeModel
    sequences: dict[tuple[str, ...], History]
    others: dict[str, Weights]
    rules: list[Rule]


def write_tables(model: Source, tables: Tables) -> None:
    """A row is a key, and then one cell of names and numbers in turn: `सोना⇥NN -2.1 VM -0.7`."""
    folder = Path(model, FOLDER)
    folder.mkdir(parents=True, exist_ok=True)
    factors = ((f"factors{n}", *map(str, f)) for n, f in tables.morphemes.factors.items())
    _write(folder / "about.tsv", [("format", str(FORMAT)), ("column", tables.column), *factors])
    classes = [EDGE, *sorted(tables.sequences[()].following.keys() - {EDGE})]
    number = {name: str(n) for n, name in enumerate(classes)}
    _write(folder / "classes.tsv", ((number[name], name) for name in classes[1:]))

    def numbered(weights: Weights) -> str:
        return _cell({number[name]: weight for name, weight in weights.items()})

    _write(folder / "words.tsv", ((w, numbered(weights)) for w, weights in tables.words.items()))
    _write(
        folder / "sequences.tsv",
        (
            (" ".join(number[name] for name in history), f"{backoff:.2f}", numbered(following))
            for history, (backoff, following) in tables.sequences.items()
        ),
    )
    for name, table in (("analyses", tables.analyses), ("others", tables.others)):
        _write(folder / f"{name}.tsv", ((key, _cell(weights)) for key, weights in table.items()))
    counts = tables.morphemes.counts
    _write(
        folder / "morphemes.tsv",
        ((place, part, _cell(tags)) for place in PLACES for part, tags in counts[place].items()),
    )
    write_rules(folder / "rules.tsv", tables.rules)


def _cell(numbers: Mapping[str, float]) -> str:
    return " ".join(f"{name} {round(number, 2) + 0:.10g}" for name, number in numbers.items())


def _write(path: Path, rows: Iterable[tuple[str, ...]]) -> None:
    write_file(path, ["".join("\t".join(row) + "\n" for row in rows).encode()])


def read_tables(model: Source) -> Tables:
    folder = Path(model, FOLDER)
    about = {row.cells[0]: row for row in _rows(folder / "about.tsv")}
    if "format" in about and about["format"].cells[1] != str(FORMAT):
        raise about["format"].error(f"this padam reads only format {FORMAT}; upgrade padam")
    for name in ("format", "column", "factors1", "factors2", "factors3"):
        if name not in about:
            raise PadamError(f"{folder / 'about.tsv'}: damaged: it has no row {name!r}")
    classes = {"0": EDGE} | {row.cells[0]: row.cells[1] for row in _rows(folder / "classes.tsv")}

    def named(row: Row, numbers: Iterable[str]) -> tuple[str, ...]:
        try:
            return tuple(classes[number] for number in numbers)
        except KeyError as error:
            raise row.error(f"damaged: there is no class {error}") from None

    def of_classes(row: Row) -> Weights:
        weights = _numbers(row)
        return dict(zip(named(row, weights), weights.values(), strict=True))

    def by_key(name: str) -> dict[str, Weights]:
        return {"\t".join(row.cells[:-1]): _numbers(row) for row in _rows(folder / name)}

    sequences = {
        named(row, row.cells[0].split()): History(_number(row, row.cells[1]), of_classes(row))
        for row in _rows(folder / "sequences.tsv")
    }
    if () not in sequences:
        raise PadamError(f"{folder / 'sequences.tsv'}: damaged: the first row is missing")
    return Tables(
        about["column"].cells[1],
        {row.cells[0]: of_classes(row) for row in _rows(folder / "words.tsv")},
        by_key("analyses.tsv"),
        _morpheme_model(folder / "morphemes.tsv", about),
        sequences,
        by_key("others.tsv"),
        read_rules(folder / "rules.tsv"),
    )


def _morpheme_model(path: Path, about: Mapping[str, Row]) -> MorphemeModel:
    model = MorphemeModel({place: {} for place in PLACES}, {})
    for row in _rows(path):
        counts = _numbers(row)
        if row.cells[0] not in PLACES or min(counts.values()) < 0 or not any(counts.values()):
            raise row.error("damaged: expected a place, a morpheme and counts")
        model.counts[row.cells[0]][row.cells[1]] = counts
    if not all(OTHER in table for table in model.counts.values()):
        raise PadamError(f"{path}: damaged: it is cut short")
    for size in (1, 2, 3):
        row = about[f"factors{size}"]
        if len(row.cells) != size + 1:
            raise row.error(f"damaged: expected {size} factors")
        model.factors[size] = tuple(_number(row, cell) for cell in row.cells[1:])
    return model


def _rows(path: Path) -> Iterator[Row]:
    for number, line in enumerate(read_lines(path, "utf-8"), 1):
        row = Row(str(path), number, tuple(line.split("\t")))
        if len(row.cells) < 2:
            raise row.error("damaged: expected tab-separated columns")
        yield row


def _numbers(row: Row) -> dict[str, float]:
    items = row.cells[-1].split(" ")
    if len(items) % 2:
        raise row.error("damaged: expected names and numbers in turn")
    return {name: _number(row, text) for name, text in zip(items[::2], items[1::2], strict=True)}


def _number(row: Row, text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise row.error(f"damaged: {text[:20]!r} is not a number")
    return number
