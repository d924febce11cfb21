"""The readings of each class of token. See classes.tsv."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import pynini

from padam_grammars.records import tags
from padam_grammars.strings import insert, union
from padam_grammars.tables import read_cells

TABLES = Path(__file__).parent


class Reading(NamedTuple):
    upos: str
    feats: str
    word_class: str


@cache
def classes() -> dict[str, dict[Reading, float]]:
    found: dict[str, dict[Reading, float]] = {}
    for name, *reading, weight in read_cells(TABLES / "classes.tsv", 5, optional=1):
        found.setdefault(name, {})[Reading(*reading)] = float(weight or 0)
    return found


def readings() -> set[Reading]:
    """All that a tagging grammar must have a category for."""
    return {reading for own in classes().values() for reading in own}


def records(name: str) -> pynini.Fst:
    """Writes a class's records without their stem. No word of another language counts as listed."""
    return union(
        insert(tags(*reading, "lexicon" if reading.upos == "SYM" else "guess")[1:], weight)
        for reading, weight in classes()[name].items()
    )
