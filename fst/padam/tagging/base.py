"""What all taggers share."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from functools import partial
from typing import NamedTuple

from padam.base.caching import Cache
from padam.base.records import Analysis
from padam.morphology.analysis import Analyser
from padam.tagging.lattice import Entries, Entry, Tagging


class Rival(NamedTuple):
    """An analysis that competed for a word."""

    analysis: Analysis
    chosen: bool
    verdict: str  # Why it lost; empty if the tagger does not weigh analyses one by one.


class Explanation(NamedTuple):
    """Why one word got its tag."""

    rivals: list[Rival]
    reasons: list[str]


class Tagger(ABC):
    def __init__(self, analyser: Analyser) -> None:
        self.grammar = analyser.grammar
        self.lattice = Entries(analyser)
        self._words: Cache[str, Entry] = Cache(self.entry)
        self._pieces: Cache[str, Entry] = Cache(partial(self.entry, piece=True))

    @abstractmethod
    def entry(self, form: str, piece: bool = False) -> Entry: ...

    def entries(self, forms: Sequence[str], pieces: Collection[int] = ()) -> list[Entry]:
        """`pieces` are the places of the words that are parts of a written word."""
        if not pieces:
            return list(map(self._words.__getitem__, forms))
        return [(self._pieces if i in pieces else self._words)[f] for i, f in enumerate(forms)]

    @abstractmethod
    def tag(self, entries: list[Entry]) -> Tagging: ...

    def tag_all(self, sentences: list[list[Entry]]) -> list[Tagging]:
        return list(map(self.tag, sentences))

    @abstractmethod
    def explain(self, entries: list[Entry]) -> list[Explanation]: ...
