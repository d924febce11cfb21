from collections.abc import Callable, Iterable, Sequence

from padam.engine.entries import Entry

OWN_COLUMNS: tuple[str, ...]

class Values:
    """Texts as hashes, each with a number: the bits that anchors look for, or a choice's kind."""

    def __init__(self, texts: Sequence[str], marks: Sequence[int] = ...) -> None: ...
    @staticmethod
    def joined(parts: list[Values]) -> Values: ...

class Row:
    """A word's fixed columns, its own then those it shares, and the columns of each choice.

    The number with a choice's first column is its kind, and that with its second is its marks.
    """

    barred: int  # It takes no label that has one of these marks.

    def __init__(self, own: Iterable[str], shared: Values, choices: Values) -> None: ...

def word_row(
    entry: Entry, shared: Values, choices: Values, shape: Callable[[str], str], hidden: bool
) -> Row:
    """A row with `OWN_COLUMNS`, and with its lemma as the last column of each choice.

    A listed word is seen as its morphemes, so that its spellings are one word: गई and गयी.
    """
