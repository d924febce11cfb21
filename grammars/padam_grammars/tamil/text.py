"""What the tokenizer must know of Tamil."""

import string
from pathlib import Path

import pynini

from padam_grammars.strings import any_of, literal
from padam_grammars.tables import read_cells
from padam_grammars.text import text_members

FOLDER = Path(__file__).parent


def tamil_letters() -> pynini.Fst:
    return any_of(map(chr, range(0x0B82, 0x0BD8))).plus


def suffixed_foreign_word() -> pynini.Fst:
    """A suffix on digits or Latin letters: 2010-ல், IBM-இன், COVID-19-ஆல்."""
    character = any_of(string.ascii_letters + string.digits)
    return character + (character | any_of(".,:/-")).star + literal("-") + tamil_letters()


def suffixed_abbreviation() -> pynini.Fst:
    """A suffix on an abbreviation of several letters: ஐ.நா.வின், தி.மு.க-வுக்கு."""
    rows = read_cells(FOLDER / "abbreviations.tsv", 2)
    letter = any_of(word for word, kind in rows if kind != "title")
    suffix = any_of(["வ", "க்க", "க்கள", "கள", "யி", "யை", "யு", "யா", "ல்", "இல்", "இன்"])
    joint = any_of([".", "-", ".-"])
    return (letter + literal(".")).plus + letter + joint + suffix + tamil_letters().ques


def members() -> dict[str, pynini.Fst]:
    return text_members(
        FOLDER,
        suffixed_foreign_word() | suffixed_abbreviation(),
        name="Tamil",
        script="tamil",
        unicode_script="Tamil",
    )
