from padam.engine.columns import Row, Values
from padam.engine.templates import Layout, Templates
from padam.engine.weights import Weights

class Grid:
    """The words of sentences of these lengths, or else of one."""

    def __init__(
        self, layout: Layout, rows: list[Row], lengths: list[int] | None = ...
    ) -> None: ...
    def write(self, column: int, texts: list[str]) -> None: ...
    def label(self, column: int, labels: list[int], values: Values) -> None:
        """Writes labels into a column, and gives their marks to the words."""
    def choose(self, column: int, choices: list[int], marking: bool = ...) -> None:
        """Copies each word's choice to the columns from `column` on, and perhaps its marks."""
    def closest(self, choices: list[int], labels: list[int], costs: list[bytes]) -> list[int]:
        """Each word's choice of least `costs[label][kind]`; its present one where that ties.

        A kind of cost 255 is never taken up, and is given up only for one of cost 0.
        """
    def features(self, templates: Templates) -> list[list[int]]: ...
    def best_chain(
        self, templates: Templates, weights: Weights, remember: bool, values: Values | None = ...
    ) -> list[int]:
        """A CRF's labels. With `remember`, each row keeps the scores that depend on it alone.

        `values` has the labels' marks. A row takes a barred label only if it has no other.
        """
    def best_from_the_right(
        self,
        templates: Templates,
        classes: list[int],
        classifiers: list[tuple[Weights, Values]],
        column: int,
    ) -> list[int]:
        """Labels each word by its class's classifier, and writes that for those on its left."""
