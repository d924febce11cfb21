from collections.abc import Callable, Iterable
from typing import Any

from padam.engine.lookup import Lookup

class Rows:
    """Writes a row for each analysis of each token: the token, and an analysis's first five fields.

    A run of letters that all have the same `lookup_of` is a word, and is looked up there. Any
    other chunk between spaces is `split` into tokens. A token that is no such word, or that has no
    analysis, gets its `other_rows`. It remembers roughly `most` chunks. Threads must not share it.
    """

    def __init__(
        self,
        lookup_of: Callable[[str], Lookup[Any] | None],
        split: Callable[[str], Iterable[str]],
        other_rows: Callable[[str], bytes],
        guess: bool,
        most: int,
    ) -> None: ...
    def __call__(self, text: str) -> bytes: ...
