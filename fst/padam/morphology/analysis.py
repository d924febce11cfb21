"""Morphological analysis: every reading of one word, out of context."""

import unicodedata
from collections.abc import Sequence
from functools import cached_property

from padam.base.caching import Cache
from padam.base.records import Analysis
from padam.engine import Archive, Transducer
from padam.engine.lookup import Lookup
from padam.engine.records import split_records
from padam.grammar import Grammar
from padam.morphology.marks import as_listed, unmarked

LONGEST_WORD = 100  # A longer token is no word, and is tagged by its shape.
MOST_ANALYSES = 40


class Analyser:
    def __init__(self, grammar: Grammar, lexicons: Sequence[Archive] = ()) -> None:
        self.grammar = grammar
        self.parsers = [*(lexicon["parse"] for lexicon in lexicons), grammar["parse"]]
        self._by_shape: Cache[str, list[Analysis]] = Cache(self._of_shape, size=100)

    @cached_property
    def lookup(self) -> "Lookup[Analysis]":
        return self._lookup(self.parsers)

    @cached_property
    def _piece_lookup(self) -> "Lookup[Analysis]":
        if "parse_piece" not in self.grammar:
            return self.lookup
        return self._lookup([self.grammar["parse_piece"], *self.parsers])

    def _lookup(self, parsers: list[Transducer]) -> "Lookup[Analysis]":
        spell, guess = self.grammar["spell"], self.grammar["guess"]
        return Lookup(spell, parsers, guess, Analysis, LONGEST_WORD, MOST_ANALYSES)

    def spell(self, word: str) -> str:
        """The word in the spelling that the grammars read."""
        return self.lookup.spell(as_listed(word))

    def knows(self, word: str) -> bool:
        return self.lookup.knows(as_listed(word))

    def analyze(self, word: str, *, guess: bool = True, piece: bool = False) -> list[Analysis]:
        """Best first. With `guess` there is always one. A `piece` is part of a written word."""
        return self.analyze_spelled(self.spell(word), word, guess, piece)

    def analyze_spelled(self, spelled: str, word: str, guess: bool, piece: bool) -> list[Analysis]:
        listed = (self._piece_lookup if piece else self.lookup).analyses
        if spelled.endswith(".") and self._is_title(spelled[:-1]) and not listed(spelled, False):
            found = self.lookup.analyses(spelled[:-1], False) or listed(spelled, guess)
        else:
            found = listed(spelled, guess)
        if found:
            return found
        word = unmarked(word)
        unlisted = self._of_token(word) or self._by_shape[shape(word)]
        return [
            Analysis(word, upos, feats, word, source, word_class, weight)
            for _, upos, feats, _, source, word_class, weight in unlisted
            if guess or source != "guess"
        ]

    def _of_token(self, token: str) -> list[Analysis]:
        """An English word, an address, an emoji or a sign may be known better than by its shape."""
        for key in () if token.isdecimal() else ("foreign_word", "shape_token"):
            if key in self.grammar and (found := self.grammar[key].paths(token[:LONGEST_WORD])):
                return _stemless(found)
        return []

    def _of_shape(self, name: str) -> list[Analysis]:
        return _stemless(self.grammar["shape"].paths(name))

    def _is_title(self, word: str) -> bool:
        return self.grammar.look_up("abbreviation", word) == "title"


def _stemless(tails: list[tuple[str, float]]) -> list[Analysis]:
    return split_records([(f"\t{tail}", weight) for tail, weight in tails], Analysis)


def shape(token: str) -> str:
    """What kind of token this is, by its characters alone."""
    kinds = {unicodedata.category(character)[0] for character in token[:LONGEST_WORD]}
    if "L" in kinds or kinds == {"M"}:
        return "foreign"
    if "N" in kinds and "M" not in kinds:
        return "number"
    return "punctuation" if kinds == {"P"} else "symbol"
