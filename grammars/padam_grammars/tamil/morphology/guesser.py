"""Guesses: the suffixes on a root that no table lists, be it a name, a loan or a verb."""

import string
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import pynini

from padam_grammars.records import compact, tags
from padam_grammars.strings import any_of, cost, delete, literal, replace, union
from padam_grammars.tables import read_cells
from padam_grammars.tamil.morphology.letters import (
    AYTHAM,
    CONSONANTS,
    GRANTHA,
    PULLI,
    SIGNS,
    VOWELS,
    spellings,
)
from padam_grammars.tamil.morphology.network import Exit, Network
from padam_grammars.tamil.morphology.paradigms import TABLES, root_reading, stems
from padam_grammars.tamil.morphology.readings import Reading, reading_of
from padam_grammars.tamil.morphology.roots import CLOSED

# Any listed reading, a user's included, comes before a guess.
GUESS = 8.0
# Each letter of an unknown root: the more of a word its suffixes explain, the better.
LETTER = 1.2
# A letter that only loans have, or begin with, speaks for a name.
FOREIGN_LETTER = 1.5
NO_NATIVE_ONSET = "டணரலழளறன"
# A name in Latin letters, or one spelled out letter by letter, has no other likely root.
SPELLED_OUT = 2.0


class Shape(NamedTuple):
    paradigm: str
    reading: Reading
    ending: str
    weight: float


@cache
def shapes() -> list[Shape]:
    return [
        Shape(paradigm, root_reading(paradigm, meaning), ending, float(weight))
        for paradigm, meaning, endings, weight in read_cells(TABLES / "guesses.tsv", 4)
        for ending in endings.split()
    ]


def letter_count(text: str) -> int:
    return sum(character not in SIGNS + PULLI for character in text)


@cache
def beginning(native: bool) -> pynini.Fst:
    """The letters of a root before its ending: one at least, and a hyphen or stop between any."""

    def letters(characters: str, foreign: str) -> pynini.Fst:
        return union(
            literal(letter) + cost(LETTER + FOREIGN_LETTER * (native and letter in foreign))
            for letter in characters
        )

    mark = any_of(SIGNS + PULLI).ques
    first = letters(CONSONANTS, GRANTHA + NO_NATIVE_ONSET) + mark | letters(VOWELS + AYTHAM, AYTHAM)
    other = letters(CONSONANTS, GRANTHA) + mark | letters(VOWELS + AYTHAM, VOWELS + AYTHAM)
    return compact(first + (any_of("-.").ques + other).star)


def unlisted(network: Network) -> Iterator[pynini.Fst]:
    """Any root that ends as some paradigm's lemmas do."""
    endings: dict[bool, list[pynini.Fst]] = {True: [], False: []}
    for paradigm, reading, ending, weight in shapes():
        written = spellings(ending)
        for stem in stems(paradigm, written[-1]):
            if stem.use in network.scope.uses:
                total = GUESS + weight + stem.use.value + LETTER * letter_count(written[0])
                body = any_of(
                    text.removesuffix(stem.old) for text in written if text.endswith(stem.old)
                )
                exit = network.exit(Exit(stem.states, reading, total))
                endings[not reading.has("PROPN")].append(body + replace(stem.new, stem.old) + exit)
    for native, machines in endings.items():
        yield beginning(native) + compact(union(machines))


def foreign(network: Network) -> Iterator[pynini.Fst]:
    """Suffixes on digits, Latin letters and initials: 2010-ல், IBM-இன், ஐ.நா.வின், தி.மு.க."""
    digits = any_of(string.digits + "௦௧௨௩௪௫௬௭௮௯").plus
    number = digits + (any_of(".,:/-") + digits).star
    figure = reading_of("NUM numeral.digits NumForm=Digit NumType=Card")
    yield number + delete("%") + network.exit(Exit(("digits",), figure))

    name = root_reading("ஊர்", "name")
    latin = any_of(string.ascii_letters)
    word = digits.ques + latin + (any_of(".-&").ques + (latin | digits)).star
    common = any_of(string.ascii_lowercase + "-").plus
    for words, root in ((word - common, name), (word @ common, root_reading("ஊர்", "thing"))):
        yield words + delete("%") + network.exit(Exit(("suffixed",), root, SPELLED_OUT))

    syllable = any_of(CONSONANTS) + any_of(SIGNS + PULLI).ques | any_of(VOWELS + AYTHAM)
    letter_name = any_of(read_cells(CLOSED / "letters.tsv", 1)[0][0].split())
    initial = syllable | letter_name | any_of(["இரா", "ஸ்ரீ"])
    initials = (initial + literal(".")).plus + (initial + cost(LETTER)).ques
    yield initial + network.exit(Exit(("nominative.singular",), name, GUESS))
    yield (
        initials
        + delete("%")
        + network.exit(Exit(("singular", "plural", "plural.hard"), name, SPELLED_OUT))
    )


SHAPES = {
    "number": ("NUM", "NumForm=Digit|NumType=Card", "numeral.digits", "lexicon"),
    "punctuation": ("PUNCT", "_", "punctuation", "lexicon"),
    "symbol": ("SYM", "_", "symbol", "lexicon"),
    "foreign": ("X", "Foreign=Yes", "foreign", "guess"),
}


def shape() -> pynini.Fst:
    """The records of tokens that are no Tamil word."""
    return union(replace(kind, tags(*found)[1:]) for kind, found in SHAPES.items()).optimize()
