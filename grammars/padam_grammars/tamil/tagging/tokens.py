"""The token of a reading: its features, a character each, and then its kind, as in `NTS3nn`.

The grammars are written over kinds alone, and pass the features through.
"""

from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import pynini

from padam_grammars.groups import Words
from padam_grammars.records import compact
from padam_grammars.strings import delete, insert, union
from padam_grammars.tables import read_cells
from padam_grammars.tamil.morphology.analysers import all_readings
from padam_grammars.tamil.morphology.readings import Reading

FOLDER = Path(__file__).parent
# What a user's table says of a word: nothing, or that it can or cannot qualify the next.
MARKS = ("", "+", "-")
CARRIERS = ("NOUN", "PROPN", "PRON", "NUM", "VERB", "AUX")


@cache
def table(name: str, columns: int) -> list[tuple[str, ...]]:
    return read_cells(FOLDER / f"{name}.tsv", columns)


@cache
def readings() -> list[Reading]:
    return all_readings()


def fits(reading: Reading, tags: str) -> bool:
    """Whether a reading has each tag. `Case=` is any case, and `-` is no tag."""
    named = [tag for tag in tags.split() if tag != "-"]
    return all(tag[:-1] in reading.values if tag[-1] == "=" else reading.has(tag) for tag in named)


def kind(reading: Reading) -> str:
    first = next(name for name, tags in table("kinds", 2) if fits(reading, tags))
    return first.replace("*", next(name for name, tags in table("forms", 2) if fits(reading, tags)))


@cache
def detail_codes() -> dict[str, str]:
    return {row[0]: row[1] for row in table("details", 2)}


def token(reading: Reading) -> str:
    """Only a word that can head a noun group or a verb group carries features."""
    carried = reading.feats.split("|") if reading.upos in CARRIERS else []
    return "".join(detail_codes().get(feature, "") for feature in carried) + kind(reading)


@cache
def all_kinds() -> list[str]:
    return sorted({kind(reading) for reading in readings()})


def kinds(patterns: str, marks: tuple[str, ...] = MARKS) -> list[str]:
    """The kinds that fit any of the shell patterns, with each mark."""
    found = (k for k in all_kinds() if any(fnmatchcase(k, each) for each in patterns.split()))
    return [name + mark for name in found for mark in marks]


def lookup(pairs: dict[str, str]) -> pynini.Fst:
    """A table that reads a whole key before it writes the value."""
    return compact(union(delete(key) + insert(value) for key, value in pairs.items()))


def category() -> pynini.Fst:
    return lookup({"\t".join(reading): token(reading) for reading in readings()})


def over_bytes(words: Words, machine: pynini.Fst) -> pynini.Fst:
    """A grammar over kinds, made to read whole tokens."""
    spelled = words.spelled(machine)
    between_words = {spelled.start()}
    for state in spelled.states():
        between_words.update(arc.nextstate for arc in spelled.arcs(state) if arc.ilabel == ord(" "))
    for state in between_words:
        for code in detail_codes().values():
            spelled.add_arc(state, pynini.Arc(ord(code), ord(code), 0, state))
    return spelled
