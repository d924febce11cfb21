from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from padam.engine.weights import Weights

Result = TypeVar("Result")

class Values:
    """Texts as hashes, each with a number: the bits that anchors look for, or a choice's kind."""

    def __init__(self, texts: Iterable[str], marks: Sequence[int] = ...) -> None: ...

class Row:
    """A word's fixed columns, its own then those it shares, and the columns of each choice.

    Many words share `choices`, so each choice's last column stands apart, in `lasts`. The number
    with a choice's first column is its kind, and that with its second is its marks.
    """

    def __init__(
        self, own: Sequence[str], shared: Values, choices: Values, lasts: Sequence[str] = ...
    ) -> None: ...

class Layout:
    """The first `fixed` columns come from the rows.

    Anchor 0 is the word itself. Each further one is (origin, step, marks): the nearest word with
    one of the marks, going from an earlier anchor to the right (1) or the left (-1).
    """

    def __init__(
        self, columns: int, fixed: int, choice_columns: int, anchors: Iterable[tuple[int, int, int]]
    ) -> None: ...

class Templates:
    """Each is a name and its parts, (column, anchor, offset). One template gives one feature."""

    def __init__(
        self, layout: Layout, templates: Iterable[tuple[str, Iterable[tuple[int, int, int]]]]
    ) -> None: ...

class Grid:
    def __init__(self, layout: Layout, rows: list[Row]) -> None: ...
    def write(self, column: int, texts: list[str]) -> None: ...
    def label(self, column: int, labels: list[int], values: Values) -> None:
        """Writes labels into a column, and gives their marks to the words."""
    def choose(self, column: int, choices: list[int]) -> None:
        """Copies the columns of each word's choice to those that start at `column`."""
    def mark(self, choices: list[int]) -> None:
        """Gives each word the marks of its choice."""
    def closest(self, choices: list[int], labels: list[int], costs: list[bytes]) -> list[int]:
        """Each word's choice of least `costs[label][kind]`; its present one where that ties."""
    def features(self, templates: Templates) -> list[list[int]]: ...
    def best_chain(self, templates: Templates, weights: Weights, remember: bool) -> list[int]:
        """A CRF's labels. With `remember`, each row keeps the scores that depend on it alone."""
    def best_from_the_right(
        self, templates: Templates, classifiers: list[tuple[Weights, Values]], column: int
    ) -> list[int]:
        """Labels each word with its own classifier, and writes the label for those on its left."""
    def recall(
        self,
        first: list[int],
        second: list[int],
        third: list[int],
        make: Callable[[int, int, int, int], Result],
    ) -> list[Result]:
        """`make(place, first, second, third)` for each word. A row remembers it by the numbers."""

class Joins:
    """Features without a grid. Each template joins some of a row of texts, by their places."""

    def __init__(self, templates: list[list[int]]) -> None: ...
    def keys(self, texts: tuple[str, ...]) -> list[int]: ...
    def classify(self, weights: Weights, texts: tuple[str, ...]) -> int: ...
