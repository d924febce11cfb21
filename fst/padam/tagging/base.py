"""What all taggers share."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple

from padam.base.caching import Cache
from padam.base.records import Analysis
from padam.engine.entries import Entry
from padam.engine.text import looked_up
from padam.morphology.analysis import Analyser
from padam.tagging.features import Features
from padam.tagging.lattice import Entries, Tagged, Tagging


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
        self._features = Features(self.grammar)
        self.words: Cache[str, Entry] = Cache(self.entry)
        self._pieces: Cache[str, Entry] = Cache(partial(self.entry, piece=True))

    @abstractmethod
    def entry(self, form: str, piece: bool = False) -> Entry: ...

    def entries(self, forms: Sequence[str], pieces: Collection[int] = ()) -> list[Entry]:
        """`pieces` are the places of the words that are parts of a written word."""
        if not pieces:
            return looked_up(self.words, list(forms))
        return [(self._pieces if i in pieces else self.words)[f] for i, f in enumerate(forms)]

    @abstractmethod
    def decide(self, entries: list[Entry], lengths: list[int]) -> Tagged:
        """Tags the words of sentences of these lengths."""

    def tagged(self, entries: list[Entry], lengths: list[int]) -> Tagged:
        """The decisions, and the features that follow from them."""
        tagged = self.decide(entries, lengths)
        self._features.add(tagged.readings, lengths)
        return tagged

    def tag(self, entries: list[Entry]) -> Tagging:
        return self.tagged(entries, [len(entries)]).taggings()[0]

    def tag_all(self, sentences: list[list[Entry]]) -> list[Tagging]:
        return self.tagged(list(chain(*sentences)), list(map(len, sentences))).taggings()

    @abstractmethod
    def explain(self, entries: list[Entry]) -> list[Explanation]: ...
