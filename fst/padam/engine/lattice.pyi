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
    def ties(self, slots: list[Slot], names: list[list[Name]], limit: int) -> list[list[Name]]:
        """Every path that is as good as the best, up to `limit`, by the names of its choices.

        Choices may share a name; paths with the same names count once.
        """
