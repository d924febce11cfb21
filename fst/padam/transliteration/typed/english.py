"""What a typed word would be if it were English: how common, and how natively spelled."""

from functools import cached_property
from math import inf
from typing import NamedTuple

from padam.base.loans import shown
from padam.engine import Archive
from padam.engine.beam import WordList
from padam.grammar import Grammar, shared
from padam.speech.english.words import Speller

SHORTENED = 1.0  # What plz weighs beyond please.
SUFFIXED = 4.0  # And officela beyond office.
SHORT_STEM = 3.0  # Three letters are often an English word by chance: manai is not man and ai.
_SHORTEST_STEM = 3


class English(NamedTuple):
    weight: float = inf
    spelling: str = ""  # Empty unless a table has the word.
    stem: int = 0  # How many letters are English, if a native suffix follows them.
    suffix: str = ""
    is_short: bool = False


NOT_ENGLISH = English()


class EnglishWords:
    def __init__(self, members: Grammar, models: Grammar | Archive) -> None:
        self._members, self._speller = members, Speller(members.code)
        self._weigh = WordList(models["typed_english"]).weigh
        self._listed = members["english_words"].best
        self._short = dict(models["typed_short"].pairs())
        self._suffixes = (
            dict(models["typed_suffixes"].pairs()) if "typed_suffixes" in models else {}
        )
        self._alike = models["typed_alike"].best
        self.phrases = frozenset(phrase for phrase, _ in models["typed_phrases"].pairs())

    def read(self, typed: str) -> English:
        if full := self._short.get(typed):
            return English(self._weigh(full) + SHORTENED, self._known(full), is_short=True)
        if (weight := self._weigh(typed)) < inf or self._listed(typed):
            return English(weight, self._known(typed))
        return self._with_suffix(typed) if self._suffixes else NOT_ENGLISH

    def _known(self, word: str) -> str:
        return _one_word(self._speller.known(word) or "")

    def _with_suffix(self, typed: str) -> English:
        for cut in range(len(typed) - 1, _SHORTEST_STEM - 1, -1):
            suffix = self._suffixes.get(typed[cut:])
            if not suffix or (weight := self._weigh(typed[:cut])) == inf:
                continue
            stem = self._speller.known(typed[:cut])
            if joined := stem and self._speller.with_suffix(stem, suffix):
                weight += SUFFIXED + SHORT_STEM * (cut == _SHORTEST_STEM)
                return English(weight, _one_word(joined), cut, suffix)
        return NOT_ENGLISH

    def guess(self, typed: str) -> str:
        """By its likely sounds, which takes several times as long as all else."""
        return _one_word(self._speller.guesser.spelling(typed.replace("'", "")))

    @cached_property
    def _letters(self) -> dict[int, str | None]:
        names = self._members["english_letters"].pairs()
        return {ord("'"): None, **{ord(letter): _one_word(name) for letter, name in names}}

    def by_letters(self, typed: str) -> str:
        """As one word: आरबीआई."""
        return typed.translate(self._letters)

    def said(self, token: str) -> str:
        """As speech would spell it, which goes by its capitals and apostrophes: IITs, Ram's."""
        return _one_word(self._speller.said[token])

    @cached_property
    def acronyms(self) -> dict[str, bool]:
        """Whether each listed one is an acronym in small letters too, as rbi is and us is not."""
        return {word: kind == "spelled" for word, kind in shared("english")["kinds"].pairs()}

    def are_alike(self, one: str, other: str) -> bool:
        """Whether they are two spellings of one loan. A long one may differ in a letter."""
        one, other = self._alike(one) or one, self._alike(other) or other
        shorter, longer = sorted((len(one), len(other)))
        if one == other or shorter < 5 or longer > shorter + 1:
            return one == other
        head = next((i for i in range(shorter) if one[i] != other[i]), shorter)
        rest = longer - head - 1
        return rest > 0 and one[-rest:] == other[-rest:]


def _one_word(spoken: str) -> str:
    return shown(spoken).replace(" ", "")
