"""Retrains models/english/names.tsv: `python build/indian_names.py`, after compiling the grammars.

It spells the words of padam's own lexicons in Roman letters, as people spell names, and learns to
read them back. It learns from the listed names that are not foreign too.
"""

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from padam.learners.pair_ngrams import Example, learn
from padam.speech.sounds import Speaker
from padam.tables.pair_ngrams import PairModel, format_model
from padam_grammars.compiler import MODELS, languages
from padam_grammars.english.words import read_loans
from padam_grammars.tables import read_cells

MODEL = MODELS / "english" / "names.tsv"
TABLE = Path(__file__).with_suffix(".tsv")
HEADER = """\
# Roman letters to the sounds of Indian names, learned from padam's lexicons. See README.md.
# length of an n-gram, its last letter, that letter's sounds, cost, cost of backing off
"""
# How much each lexicon matters. Place names are built of common nouns and adjectives.
LEXICONS = {"names": 2, "nouns": 1, "adjectives": 1}
# Signs of an English loan, whose Roman spelling is not its sound.
FOREIGN = re.compile("[ॉऑ]|[टड]्[रस]|स्ट|र्[टड]|[ैे]ं[टडस]|िंग$|शन$|^[டஃ]|^ஸ்|[கடப]்$")
LISTED_WEIGHT = 3  # A listed name shows how people really spell it.

Spelling = tuple[str, tuple[str, ...]]


class Phone(NamedTuple):
    """Two ways to spell a phone, each with its sound in the alphabet of the English grammar."""

    plain: tuple[str, str]
    full: tuple[str, str]


class Phones:
    def __init__(self, code: str) -> None:
        self._speaker = Speaker(code)
        self._table = {
            name: Phone((plain.strip("∅"), sounds.split()[0]), (full, sounds.split()[-1]))
            for codes, name, sounds, plain, full in read_cells(TABLE, 5)
            if code in codes.split()
        }

    def of(self, word: str) -> list[Phone]:
        """Empty for a word that is not Indian."""
        if not self._speaker.word.fullmatch(word) or FOREIGN.search(word):
            return []
        said = self._speaker.phones(word).split()
        return [self._table[name] for name in said] if self._table.keys() >= set(said) else []


def joined(pieces: Iterable[tuple[str, str]]) -> Spelling:
    letters, sounds = zip(*pieces, strict=True)
    return "".join(letters), sounds


def spellings(said: list[Phone]) -> Iterator[Spelling]:
    """The plain spelling (Ram, Kamla), the full one (Deepak, Kamala), and their other endings."""
    silent_end = not said[-1].plain[0]
    said = said[:-1] if silent_end else said
    plain, sounds = joined(phone.plain for phone in said)
    full, voweled = joined(phone.full for phone in said)
    full = full.replace("shr", "sr")
    yield plain.replace("chch", "ch"), sounds
    yield re.sub("ee$", "y", re.sub("oo$", "u", full)), voweled  # Reddy
    if silent_end and len(said) > 5:
        yield full.replace("ee", "i") + "a", (*voweled, "aː")  # Srivastava


def examples() -> list[Example]:
    found: dict[Spelling, int] = {}
    hindi = Phones("hi")
    for roman, native, _ in read_loans("names"):
        if roman.isalpha() and (said := hindi.of(native)):
            sounds = joined(phone.plain for phone in said)[1]
            found[roman, sounds if said[-1].plain[0] else sounds[:-1]] = LISTED_WEIGHT
    for code in ("hi", "ta"):
        phones = Phones(code)
        folder = Path(str(languages()[code].__file__)).with_name("lexicon")
        for name, weight in LEXICONS.items():
            for word, *_ in read_cells(folder / f"{name}.tsv", 4, optional=2):
                for spelling in spellings(said) if (said := phones.of(word)) else ():
                    found.setdefault(spelling, weight)
    return [Example(roman, sounds, weight) for (roman, sounds), weight in found.items()]


def train(words: list[Example]) -> PairModel:
    return learn(words, order=6, size=40_000, rarest=12)


def main() -> None:
    words = examples()
    model = train(words)
    MODEL.write_text(HEADER + format_model(model), encoding="utf-8")
    print(f"{len(model)} n-grams from {len(words)} spellings", file=sys.stderr)


if __name__ == "__main__":
    main()
