"""Tokens: the short names under which the tagging grammars see analyses. See tokens.tsv."""

import re
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase, translate
from functools import cache
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

import pynini

from padam.base.features import parse_features
from padam_grammars.hindi.morphology import closed
from padam_grammars.hindi.morphology.paradigms import paradigms
from padam_grammars.hindi.morphology.spelling import words_of
from padam_grammars.records import cell, compact
from padam_grammars.strings import any_text, delete
from padam_grammars.tables import read_cells

TABLES = Path(__file__).parent
# A user's table of pairs adds one of these to a word's tokens.
MARKS = ("", "+", "-")
DETAILS = ascii_uppercase + "123+-"
# Gender, number and case, as in a noun's token.
AGREEMENTS = tuple(g + n + c for g in "mf" for n in "sp" for c in "do")


class Form(NamedTuple):
    letter: str
    identified_by: str
    agreement: str
    end_weight: float
    features: str
    last_features: str


@cache
def forms() -> dict[str, Form]:
    rows = read_cells(TABLES / "forms.tsv", 6, optional=2)
    return {row[0]: Form(row[0], row[1], row[2], float(row[3]), row[4], row[5]) for row in rows}


@cache
def letters() -> dict[str, dict[str, str]]:
    """By feature or word class, the letter for each value."""
    rows = read_cells(TABLES / "letters.tsv", 2)
    return {name: dict(pair.split("=") for pair in pairs.split()) for name, pairs in rows}


def shape_of(agreement: str) -> str:
    """The ending that a modifier takes for a head: काला, काले or काली."""
    return "i" if agreement[0] == "f" else "a" if agreement == "msd" else "e"


def spelled_out(code: str) -> str:
    """The features that letters such as `mso` stand for."""
    values = {
        letter: f"{name}={value}"
        for name in ("Person", "Number", "Gender", "Case")
        for value, letter in reversed(letters()[name].items())
        if value
    }
    return "|".join(sorted(values[letter] for letter in code if letter in values))


def _fields(feats: str, word_class: str) -> dict[str, str]:
    values = parse_features(feats)
    meaning = [*word_class.split("."), ""][1]
    fields = {
        name: table.get(values.get(name, meaning), next(iter(table.values())))
        for name, table in letters().items()
    }
    agreement = fields["Gender"] + fields["Number"] + fields["Case"]
    if values.get("VerbForm") == "Inf" and "Gender" not in values:
        agreement = "m" + agreement[1:]
    fields["shape"] = "x" if agreement[0] == "x" else shape_of(agreement)
    fields["also"] = "J" * word_class.endswith(".adjectival")
    fields["called"] = "V" * (values.get("Case") == "Voc")
    form = next((form for form in forms().values() if form.identified_by in feats), forms()["s"])
    fields["form"] = form.letter + form.agreement.format_map(fields)
    return fields


@cache
def _rows() -> list[tuple[str, ...]]:
    return read_cells(TABLES / "tokens.tsv", 3)


def tokens_of(upos: str, feats: str, word_class: str) -> Iterator[tuple[str, float]]:
    row = next(r for r in _rows() if fnmatchcase(upos, r[0]) and fnmatchcase(word_class, r[1]))
    for use in row[2].format_map(_fields(feats, word_class)).split():
        token, _, weight = use.partition(":")
        yield token, float(weight or 0)


@cache
def analyses() -> list[tuple[str, ...]]:
    """Each (UPOS, FEATS, class) that the morphology can give."""
    found = {
        (paradigm.upos, cell.feats, f"{paradigm.word_class}.{meaning}{also}")
        for paradigm in paradigms().values()
        for cells in paradigm.cells.values()
        for cell in cells
        for meaning in paradigm.meanings
        for also in ("", ".adjectival")[: 1 + (paradigm.word_class not in ("verb", "adjective"))]
    }
    records = pynini.project(closed.closed_classes() | closed.written_forms(), "output")
    tails = records @ (pynini.cross(cell(), "") + delete("\t") + any_text())
    listed = words_of(tails.invert()).paths().istrings()
    found.update(tuple(tail.split("\t")[:3]) for tail in listed)
    found.update((upos, "_", word_class) for upos, word_class, _ in closed.SHAPES.values())
    return sorted(found)


def category() -> pynini.Fst:
    """`UPOS⇥FEATS⇥class` to its tokens."""
    rows = [
        ("\t".join(analysis), token, str(weight))
        for analysis in analyses()
        for token, weight in tokens_of(*analysis)
    ]
    return compact(pynini.string_map(rows))


@cache
def tokens() -> list[str]:
    """Every token, without a user's marks."""
    return sorted({token for analysis in analyses() for token, _ in tokens_of(*analysis)})


def core(token: str) -> str:
    return token.rstrip(DETAILS)


@cache
def cores() -> list[str]:
    """The tokens without their details: the words of the group grammars."""
    return sorted({core(token) for token in tokens()})


def matching(patterns: str, texts: Iterable[str] | None = None) -> list[str]:
    """The texts, by default the cores, that fit any of some patterns such as `n* j[ae]?`."""
    fits = re.compile("|".join(map(translate, patterns.split()))).match
    return [text for text in (cores() if texts is None else texts) if fits(text)]
