"""The steps that fill a sentence's grid, shared by training and tagging."""

from collections.abc import Sequence

from padam.base.caching import Cache
from padam.engine.grid import Grid, Row, Values
from padam.grammar import Grammar
from padam.tagging.columns import COLUMN, LAYOUT, OPENS, UPOS, distance, marks
from padam.tagging.lattice import Entry, best_path, decoder

_LABEL: Cache[str, str] = Cache(lambda output: output.partition("/")[2], size=50_000)


def upos_of(tag: str) -> str:
    """A tag is a UPOS, a space, and an XPOS or its start."""
    return tag.partition(" ")[0]


class Before:
    """Runs grammars over the lattice, and starts the grid with what they chose."""

    def __init__(self, grammar: Grammar, keys: list[str]) -> None:
        self._decoder = decoder(grammar, keys) if keys else None

    def grid(self, entries: list[Entry], rows: list[Row]) -> tuple[Grid, list[int]]:
        grid = Grid(LAYOUT, rows)
        choices = [0] * len(rows)
        if self._decoder:
            choices, outputs, _ = best_path(self._decoder, [entry.slot for entry in entries])
            grid.write(COLUMN["rule_group"], list(map(_LABEL.__getitem__, outputs)))
        grid.choose(COLUMN["rule_token"], choices)
        return grid, choices


class Tags:
    def __init__(self, names: Sequence[str]) -> None:
        self.names, self.upos = names, [upos_of(name) for name in names]
        self.xpos = [name.partition(" ")[2] for name in names]
        self._values = Values(names, [marks(upos) for upos in self.upos])
        self._distances = [bytes(distance(upos, other) for other in UPOS) for upos in self.upos]

    def enter(self, grid: Grid, tags: list[int], choices: list[int]) -> list[int]:
        """Writes the tags, and picks for each word the choice that fits its tag."""
        grid.label(COLUMN["tag"], tags, self._values)
        picked = grid.closest(choices, tags, self._distances)
        grid.choose(COLUMN["picked_token"], picked)
        grid.mark(picked)
        return picked


class Groups:
    def __init__(self, names: Sequence[str]) -> None:
        self.names = names
        self._values = Values(names, [0 if name.startswith("I-") else OPENS for name in names])

    def enter(self, grid: Grid, groups: list[int]) -> None:
        grid.label(COLUMN["group"], groups, self._values)
