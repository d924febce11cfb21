from collections.abc import Iterable
from typing import Generic, TypeVar

from padam.engine.transducer import Transducer

Kind = TypeVar("Kind")

class Lookup(Generic[Kind]):
    """Gives at `most` so many analyses, each a `kind`, of a word of at most `longest` letters."""

    def __init__(
        self,
        speller: Transducer,
        parsers: Iterable[Transducer],
        guesser: Transducer,
        kind: type[Kind],
        longest: int,
        most: int,
    ) -> None: ...
    def spell(self, word: str) -> str:
        """The speller's best output, or else the word."""
    def knows(self, word: str) -> bool:
        """Whether a parser accepts the word, once it is spelled."""
    def analyses(self, spelled: str, guess: bool) -> list[Kind]:
        """Those of all the parsers, best first; with `guess`, the guesser's if they have none."""
