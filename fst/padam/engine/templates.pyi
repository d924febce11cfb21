from collections.abc import Iterable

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
