from collections.abc import Callable

from padam.engine.entries import Entry

class Words:
    """Remembers the entries of up to `size` chunks, which are stretches without white space.

    A sentence whose last token holds on to a full stop is left to `of_sentence`, which also gives
    the places of the tokens that no space follows.
    """

    def __init__(
        self,
        of_chunk: Callable[[str], list[Entry]],
        of_sentence: Callable[[str], tuple[list[Entry], set[int]]],
        size: int,
    ) -> None: ...
    def forget(self) -> None: ...
    def split(self, texts: list[str]) -> tuple[list[Entry], list[int], bytearray]:
        """All the entries, how many each sentence has, and for each whether it touches the next."""
