"""The steps that fill a sentence's grid, shared by training and tagging."""

from collections.abc import Sequence

from padam.base.caching import Cache
from padam.engine.columns import Row, Values
from padam.engine.entries import Entry, slots_of
from padam.engine.grid import Grid
from padam.engine.text import looked_up
from padam.grammar import Grammar
from padam.tagging.columns import COLUMN, GROUPED, LAYOUT, OPENS, UPOS, distance, marks
from padam.tagging.lattice import best_paths, decoder

_KEPT = 255  # The distance of a choice that stays if the grammars made it: see `Grid.closest`.
_LABEL: Cache[str, str] = Cache(lambda output: output.partition("/")[2], size=50_000)


def upos_of(tag: str) -> str:
    """A tag is a UPOS, a space, and an XPOS or its start."""
    return tag.partition(" ")[0]


class Before:
    """Runs grammars over the lattice, and starts the grid with what they chose."""

    def __init__(self, grammar: Grammar, keys: list[str]) -> None:
        self._decoder = decoder(grammar, keys) if keys else None

    def grid(
        self, entries: list[Entry], rows: list[Row], lengths: list[int] | None = None
    ) -> tuple[Grid, list[int]]:
        """For sentences of these lengths, or else for one."""
        grid = Grid(LAYOUT, rows, lengths)
        choices = [0] * len(rows)
        if self._decoder:
            choices, outputs = best_paths(self._decoder, slots_of(entries), lengths or [len(rows)])
            grid.write(COLUMN["rule_group"], looked_up(_LABEL, outputs))
        grid.choose(COLUMN["rule_token"], choices)
        return grid, choices


class Tags:
    def __init__(self, names: Sequence[str]) -> None:
        self.names, self.upos = names, [upos_of(name) for name in names]
        self.xpos = [name.partition(" ")[2] for name in names]
        self.values = Values(names, [marks(upos) for upos in self.upos])
        self.lacking = frozenset(UPOS).difference(self.upos)
        self._distances = [
            bytes(_KEPT if other in self.lacking else distance(upos, other) for other in UPOS)
            for upos in self.upos
        ]

    def enter(self, grid: Grid, tags: list[int], choices: list[int]) -> list[int]:
        """Writes the tags, and picks for each word the choice that fits its tag.

        Where the grammars chose a UPOS that no tag has, it stands unless another fits exactly.
        """
        grid.label(COLUMN["tag"], tags, self.values)
        picked = grid.closest(choices, tags, self._distances)
        grid.choose(COLUMN["picked_token"], picked, marking=True)
        return picked


class Groups:
    def __init__(self, names: Sequence[str]) -> None:
        self.names = names
        self.values = Values(
            names, [OPENS * (name[0] != "I") | GROUPED * (name != "O") for name in names]
        )

    def enter(self, grid: Grid, groups: list[int]) -> None:
        grid.label(COLUMN["group"], groups, self.values)
