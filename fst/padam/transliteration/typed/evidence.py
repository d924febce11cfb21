"""Finds the native spellings that a typed word may have, and what speaks for each."""

from functools import partial
from math import inf
from typing import NamedTuple

from padam.engine import Archive
from padam.engine.beam import Beam, WordList
from padam.engine.evidence import Witnesses
from padam.engine.ngrams import Ngrams
from padam.grammar import Grammar
from padam.morphology.analysis import Analyser
from padam.transliteration.typed.english import EnglishWords

# The evidence for a spelling, in the engine's order. The model has a weight for each.
EVIDENCE = (
    "forward",  # The weight of the pair, in the model that reads Latin letters from the left.
    "backward",  # And in the one that reads native letters from the right.
    "far_behind",  # How far the two together are beyond a mere lapse in typing.
    "unlisted_letters",  # How unlike other words it looks, if no text had it.
    "listed_letters",  # The same, which the pair models have counted already, if one did.
    "length",
    "rarity",
    "listed",
    "analysed",
    "listed_and_analysed",
    "analysis",  # The weight of its best one.
    "respelled",  # It is not in the standard spelling.
    "loan",  # The table of English words has it.
    "guessed_loan",
    "letter_names",
    "acronym",  # It is the names of the letters, and is listed as an acronym or has no vowel.
)
UNLISTED = 19.0  # No word is rarer than this.
_ADVICE = 0.45  # The share of a word's rarity by which the search goes.
_LONGEST_ACRONYM = 5
_VOWELS = frozenset("aeiou")


class Breadth(NamedTuple):
    """The limits of a search: see `Beam.outputs`."""

    width: int = 14
    margin: float = 10.0
    most: int = 6
    lead: float = 7.0


class Spelling(NamedTuple):
    weight: float
    word: str
    rarity: float  # Infinite if it is not listed.
    is_analysed: bool
    misfit: float  # How much worse it fits what was typed than the best spelling does.


Output = tuple[str, float, float]  # A spelling, the weight of the pair, and the word's rarity.
_spelling = partial(tuple.__new__, Spelling)


def symbols(models: Grammar | Archive, name: str) -> list[str]:
    """What the numbers of a model stand for, from 1 on."""
    return (models["typed_symbols"].best(name) or "").split()


class Search:
    def __init__(self, members: Grammar, models: Grammar | Archive, english: EnglishWords) -> None:
        words = WordList(models["typed_words"])
        self.rarity, self._english = words.weigh, english
        forward = Ngrams(models["typed_forward"], symbols(models, "forward"))
        backward = Ngrams(models["typed_backward"], symbols(models, "backward"))
        letters, analyser = Ngrams(models["typed_letters"]), (members["spell"], members["parse"])
        self._beam = Beam(forward, words, _ADVICE, UNLISTED)
        self._witnesses = Witnesses(forward, backward, letters, *analyser, UNLISTED)
        self._faults = members[f"{members.about['script']}_faults"]
        self.spell = Analyser(members).spell

    def is_well_formed(self, word: str) -> bool:
        return self._faults.best(word) == word

    def outputs(self, typed: str, breadth: Breadth) -> list[Output]:
        return [output for output in self._beam.outputs(typed, *breadth) if output[0]]

    def ranked(
        self, typed: str, outputs: list[Output], loan: str, guess: str, weights: tuple[float, ...]
    ) -> list[Spelling]:
        """The outputs, an English word's spellings and a short word's letter names, best first."""
        found = self._witnesses.weighed(typed, *self._offered(typed, outputs, loan, guess), weights)
        return sorted(map(_spelling, found))

    def evidence(
        self, typed: str, outputs: list[Output], loan: str, guess: str
    ) -> dict[str, tuple[float, ...]]:
        """The same spellings with their evidence, from which the weights are learned."""
        outputs, special, is_acronym = self._offered(typed, outputs, loan, guess)
        found = self._witnesses.weighed(typed, outputs, special, is_acronym, ())
        return {word: own for (word, _, _), own in zip(outputs, found, strict=True)}

    def _offered(
        self, typed: str, outputs: list[Output], loan: str, guess: str
    ) -> tuple[list[Output], tuple[str, str, str], bool]:
        names, is_acronym = "", False
        if len(typed) <= _LONGEST_ACRONYM:
            names = self._english.by_letters(typed)
            is_acronym = _VOWELS.isdisjoint(typed) or self._english.acronyms.get(typed, False)
        for word in loan, guess, names:
            if word and word not in [other for other, _, _ in outputs]:
                outputs = [*outputs, (word, inf, self.rarity(word))]
        return outputs, (loan, guess, names), is_acronym
