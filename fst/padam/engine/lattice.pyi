from collections.abc import Iterable, Sequence
from typing import TypeVar

from padam.engine.transducer import Transducer

Name = TypeVar("Name")

class Slot:
    """One place in a lattice: texts to choose from, each with its weight."""

    @property
    def texts(self) -> tuple[str, ...]: ...
    def __init__(self, choices: Iterable[tuple[str, float]]) -> None: ...

class Decoder:
    """Runs lattices through a cascade."""

    def __init__(self, transducers: Sequence[Transducer]) -> None: ...
    def best(self, slots: list[Slot]) -> tuple[list[int], list[str], float] | None:
        """The best path: the choice in each slot, the output, and the weight. None if none.

        The output comes in pieces: what was written while reading each slot, then the rest.
        No character may lie across two pieces.
        """
    def best_of_each(
        self, slots: list[Slot], lengths: list[int]
    ) -> tuple[list[int], list[str]] | None:
        """The choice and the output for each slot of several lattices. None if one has no path."""
    def ties(self, slots: list[Slot], names: list[list[Name]], limit: int) -> list[list[Name]]:
        """Every path that is as good as the best, up to `limit`, by the names of its choices.

        Choices may share a name; paths with the same names count once.
        """
