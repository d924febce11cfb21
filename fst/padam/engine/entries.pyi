from collections.abc import Callable
from typing import Any

from padam.base.records import Analysis, Kind
from padam.engine.lattice import Slot
from padam.engine.lookup import Lookup

class Pattern:
    """All that words share whose analyses differ only in their stems."""

    model: Any
    def __init__(
        self, kinds: tuple[Kind, ...], tokens: list[list[tuple[str, float]]], weights: list[float]
    ) -> None:
        """For each analysis: its kind, the weighted tokens that it may be, and its own weight."""
    @property
    def kinds(self) -> tuple[Kind, ...]: ...
    @property
    def slot(self) -> Slot: ...
    @property
    def places(self) -> list[int]:
        """Of the best analysis for each token of the slot."""
    @property
    def weights(self) -> list[float]:
        """Of each token of the slot."""

class Entry:
    """All that depends on one word alone. A tagger keeps its own part in `model`."""

    model: Any
    @property
    def pattern(self) -> Pattern: ...
    @property
    def form(self) -> str: ...
    @property
    def spelled(self) -> str: ...
    @property
    def slot(self) -> Slot: ...
    @property
    def analyses(self) -> list[Analysis]:
        """Made anew each time."""
    @property
    def choices(self) -> list[Analysis]:
        """The best analysis for each token of the slot."""

class Maker:
    """Makes entries. `new_pattern` is given kinds, and their weights beyond the best one's."""

    def __init__(
        self,
        lookup: Lookup[Analysis],
        new_pattern: Callable[[tuple[Kind, ...], list[float]], Pattern],
    ) -> None: ...
    def look_up(self, typed: str, form: str) -> Entry | None:
        """Straight from the records. None for a word that has none, or ends in a full stop."""
    def of_analyses(
        self, typed: str, form: str, spelled: str, analyses: list[Analysis]
    ) -> Entry: ...

def slots_of(entries: list[Entry]) -> list[Slot]: ...
def models_of(entries: list[Entry]) -> list[Any]: ...
