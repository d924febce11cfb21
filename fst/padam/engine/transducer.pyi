from collections.abc import Sequence

class Transducer:
    """One weighted transducer, run on text. Smaller weights are better."""

    @property
    def code_points(self) -> bool:
        """Whether its labels are characters rather than UTF-8 bytes."""
    def best(self, text: str) -> str | None:
        """The best output, in time and memory linear in the text; None if it is rejected."""
    def paths(self, text: str, limit: int = ...) -> list[tuple[str, float]]:
        """The distinct outputs with their weights, best first: all of them, or the `limit` best."""
    def pairs(self) -> list[tuple[str, str]]:
        """The sorted (input, output) pairs of a transducer over bytes that is a finite table."""
    def read_vector(self, data: memoryview, start: int, states: int) -> int:
        """Fills a new transducer from the body of a `vector` FST, and gives that body's size."""
    def read_const(self, states: memoryview, arcs: memoryview, start: int) -> None:
        """Fills a new transducer from the two arrays of a `const` FST."""

class Cascade:
    """Transducers composed as they run."""

    def __init__(self, transducers: Sequence[Transducer]) -> None: ...
    def best(self, text: str) -> str | None:
        """As `Transducer.best`."""
    def paths(self, text: str, limit: int = ...) -> list[tuple[str, float]]:
        """As `Transducer.paths`."""
