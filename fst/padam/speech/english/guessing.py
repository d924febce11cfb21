"""Spells a word that no table lists: as English, or as an Indian name, whichever is likelier."""

from collections.abc import Iterable
from itertools import chain

from padam.engine import Transducer
from padam.grammar import Grammar, shared

# A longer string is read in pieces, so that time and memory stay small.
LONGEST = 32
# The member `readings` first reads the word's case, and first writes the kind of reading.
_CAPITALS, _TITLE, _SMALL = "C", "T", "S"
_ENGLISH, _NAME = "E", "N"


class Guesser:
    def __init__(self, members: Grammar) -> None:
        models = shared("english")
        self._readings = models["readings"]
        self._accent = [models[key] for key in sorted(models) if key.startswith("accent_")]
        keys = sorted(key for key in members if key.startswith("english_spelling_"))
        self._spelling = [members[key] for key in keys]

    def spelling(self, word: str) -> str:
        """Empty if the word is likelier an acronym, or has no sound. It is in ASCII letters."""
        case = _CAPITALS if word.isupper() else _SMALL if word.islower() else _TITLE
        word = word.lower()
        pieces = (word[start : start + LONGEST] for start in range(0, len(word), LONGEST))
        spelled = (_run(self._spelling, self._sounds(piece, case)) for piece in pieces)
        return " ".join(filter(None, spelled))

    def _sounds(self, word: str, case: str) -> str:
        reading = self._readings.best(case + word) or ""
        kind, sounds = reading[:1], reading[1:]
        if kind == _ENGLISH:  # One character for each letter.
            return _run(self._accent, "".join(chain(*zip(word, sounds, strict=True))))
        return sounds if kind == _NAME else ""


def _run(steps: Iterable[Transducer], text: str) -> str:
    for step in steps:
        text = step.best(text) or ""
    return text
