"""Tokens: the short names under which the tagging grammars see analyses. See tokens.tsv."""

from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache
from itertools import product
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

import pynini

from padam.base.features import parse_features
from padam_grammars.hindi.morphology import closed
from padam_grammars.hindi.morphology.paradigms import paradigms
from padam_grammars.hindi.morphology.spelling import words_of
from padam_grammars.records import cell, compact
from padam_grammars.shapes import classes as shapes
from padam_grammars.strings import any_text, delete
from padam_grammars.tables import read_cells

TABLES = Path(__file__).parent
# A user's table of pairs adds one of these to a word's tokens.
MARKS = ("", "+", "-")
DETAILS = ascii_uppercase + "123+-"


class Agreement(NamedTuple):
    """What a modifier shares with its noun, by the names in categories.tsv."""

    gender: str
    number: str
    case: str

    @property
    def description(self) -> str:
        return " ".join(self)

    @property
    def code(self) -> str:
        """As tokens and roles write it: `mso` for masculine singular oblique."""
        return "".join(value[0] for value in self)

    @property
    def case_code(self) -> str:
        return self.case[0]

    @property
    def shape(self) -> str:
        return f"{_shape(self.code)}-form"


AGREEMENTS = tuple(
    Agreement(*values)
    for values in product(("masculine", "feminine"), ("singular", "plural"), ("direct", "oblique"))
)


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


def _shape(agreement: str) -> str:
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
    fields["shape"] = "x" if agreement[0] == "x" else _shape(agreement)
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
    found.update(record[:3] for record in closed.SHAPES.values())
    found.update(shapes.readings())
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


def marked_tokens() -> list[str]:
    return [token + mark for token in tokens() for mark in MARKS]


def core(token: str) -> str:
    return token.rstrip(DETAILS)


@cache
def cores() -> list[str]:
    """The tokens without their details: the words of the group grammars."""
    return sorted({core(token) for token in tokens()})


class Verb(NamedTuple):
    """The parts of a verb's token, in its letters: `vryms` is रहना, perfective, and `ms`."""

    lexeme: str
    form: Form
    agreement: str


def verb_of(token: str) -> Verb:
    return Verb(token[1], forms()[token[2]], token[3:])


def noun_features(token: str) -> str:
    """The gender, number and case in a noun's token. A name is singular."""
    code = core(token)
    if token.endswith("E"):  # Nothing need show the gender of an English word.
        return spelled_out(code[2:])
    return spelled_out(f"s{code[2:]}" if code.startswith("ne") else code[1:])
