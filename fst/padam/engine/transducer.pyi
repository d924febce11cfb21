from collections.abc import Callable, Sequence

from padam.engine.arrays import Arrays
from padam.engine.packed.table import Table

class Transducer(Arrays):
    """One weighted transducer, run on text. Smaller weights are better."""

    def read_table(self, table: Table, unpack: Callable[[Transducer], object]) -> None:
        """Answers from the table. When that is not enough, `unpack` fills a new transducer."""
    def best(self, text: str) -> str | None:
        """The best output, in time and memory linear in the text; None if it is rejected."""
    def paths(self, text: str, limit: int = ...) -> list[tuple[str, float]]:
        """The distinct outputs with their weights, best first: all of them, or the `limit` best."""
    def best_labels(self, labels: Sequence[int]) -> list[int] | None:
        """As `best`, from labels to labels. No input label may be 0; none matches -1."""
    def label_paths(self, labels: Sequence[int], limit: int) -> list[tuple[list[int], float]]:
        """As `paths`, from labels to labels. A limit of -1 is none."""
    def pairs(self) -> list[tuple[str, str]]:
        """The sorted (input, output) pairs of a transducer over bytes that is a finite table."""

class Cascade:
    """Transducers composed as they run."""

    def __init__(self, transducers: Sequence[Transducer]) -> None: ...
    def best(self, text: str) -> str | None:
        """As `Transducer.best`."""
    def paths(self, text: str, limit: int = ...) -> list[tuple[str, float]]:
        """As `Transducer.paths`."""
    def best_labels(self, labels: Sequence[int]) -> list[int] | None:
        """As `Transducer.best_labels`."""
    def label_paths(self, labels: Sequence[int], limit: int) -> list[tuple[list[int], float]]:
        """As `Transducer.label_paths`."""
