from collections.abc import Iterable

from padam.engine.transducer import Transducer

class Ngrams:
    """A back-off n-gram model over code points. What it cannot read weighs infinity."""

    def __init__(self, transducer: Transducer, symbols: Iterable[str] = ()) -> None:
        """`symbols` are the letters for which the output labels stand, from 1 on."""
    @property
    def start(self) -> int: ...
    def step(self, state: int, label: int) -> tuple[int, float]:
        """The next state, and the label's weight. The label 0 ends a text and starts another."""
    def weigh(self, text: str) -> float:
        """The weight of a whole text, in a model with one symbol to a label."""
    def weigh_pair(self, text: str, output: str, margin: float) -> float:
        """The weight of the best path that reads the text and writes the output.

        At each letter, a path that is more than `margin` behind the best is given up.
        """
