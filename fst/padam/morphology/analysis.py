"""Morphological analysis: every reading of one word, out of context."""

import re
import unicodedata
from collections.abc import Sequence
from operator import itemgetter

from padam.base.records import Analysis
from padam.engine import Archive
from padam.engine.records import split_records
from padam.grammar import Grammar
from padam.morphology.marks import as_listed, unmarked

LONGEST_WORD = 100  # A longer token is no word, and is tagged by its shape.
MOST_ANALYSES = 40

_STEM_MARKS = re.compile(r"[(){}\t]")


class Analyser:
    def __init__(self, grammar: Grammar, lexicons: Sequence[Archive] = ()) -> None:
        self.grammar = grammar
        self._spell = grammar["spell"]
        self.parsers = [*(lexicon["parse"] for lexicon in lexicons), grammar["parse"]]

    def spell(self, word: str) -> str:
        """The word in the spelling that the grammars read."""
        word = as_listed(word)
        return (len(word) <= LONGEST_WORD and self._spell.best(word)) or word

    def knows(self, word: str) -> bool:
        return bool(self._listed(self.spell(word)))

    def analyze(self, word: str, *, guess: bool = True, piece: bool = False) -> list[Analysis]:
        """Best first. With `guess` there is always one. A `piece` is part of a written word."""
        return self.analyze_spelled(self.spell(word), word, guess, piece)

    def analyze_spelled(self, spelled: str, word: str, guess: bool, piece: bool) -> list[Analysis]:
        records = self._listed(spelled, piece)
        if not records and spelled.endswith(".") and self._is_title(spelled[:-1]):
            records = self._listed(spelled[:-1])
        if not records and guess and _is_analysable(spelled):
            records = self.grammar["guess"].paths(spelled, MOST_ANALYSES)
        if records:
            return split_records(records, Analysis)
        word = unmarked(word)
        shapes = self.grammar["shape"].paths(shape(word))
        found = split_records([(f"\t{tail}", weight) for tail, weight in shapes], Analysis)
        return [
            analysis._replace(lemma=word, morphemes=word)
            for analysis in found
            if guess or analysis.source != "guess"
        ]

    def _is_title(self, word: str) -> bool:
        return self.grammar.look_up("abbreviation", word) == "title"

    def _listed(self, spelled: str, piece: bool = False) -> list[tuple[str, float]]:
        if not _is_analysable(spelled):
            return []
        parsers = self.parsers
        if piece and "parse_piece" in self.grammar:
            parsers = [self.grammar["parse_piece"], *parsers]
        if len(parsers) == 1:
            return parsers[0].paths(spelled, MOST_ANALYSES)
        records = [path for parser in parsers for path in parser.paths(spelled, MOST_ANALYSES)]
        best: dict[str, tuple[str, float]] = {}
        for record, weight in sorted(records, key=itemgetter(1)):
            best.setdefault(record.rpartition("\t")[0], (record, weight))
        return list(best.values())[:MOST_ANALYSES]


def shape(token: str) -> str:
    """What kind of token this is, by its characters alone."""
    kinds = {unicodedata.category(character)[0] for character in token[:LONGEST_WORD]}
    if "L" in kinds or kinds == {"M"}:
        return "foreign"
    if "N" in kinds and "M" not in kinds:
        return "number"
    return "punctuation" if kinds == {"P"} else "symbol"


def _is_analysable(spelled: str) -> bool:
    return len(spelled) <= LONGEST_WORD and not _STEM_MARKS.search(spelled)
