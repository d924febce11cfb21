"""What the tokenizer must know of Hindi."""

from pathlib import Path

import pynini

from padam_grammars.strings import any_of, literal
from padam_grammars.tables import read_cells
from padam_grammars.text import text_members

FOLDER = Path(__file__).parent
LETTER = r"[\u0900-\u0963]"


def numbered_ordinal() -> pynini.Fst:
    """Digits joined to an ordinal's ending by a hyphen: 21-वीं."""
    return any_of("0123456789०१२३४५६७८९").plus + literal("-") + any_of(["वाँ", "वां", "वीं", "वें"])


def final_visarga() -> pynini.Fst:
    """Words that the lexicon may lack, with a colon for their visarga: निश्चयत:."""
    return any_of(word.replace("ः", ":") for (word,) in read_cells(FOLDER / "visargas.tsv", 1))


def shortened_words() -> list[str]:
    return [word for word, kind in read_cells(FOLDER / "abbreviations.tsv", 2) if kind != "title"]


def abbreviation_sign() -> str:
    """A pattern for ॰, or for a zero that is typed for it: भा०ज०पा०, रु०५००, ए0."""
    listed = rf"(?<=(?<!{LETTER})(?:{'|'.join(shortened_words())}).)"
    native = rf"(?<=०)(?:(?![.:]?[०-९])|{listed})"
    return rf"[॰०0](?<={LETTER}.)(?:(?<=॰)|{native}|(?![.:]?\d){listed})"


def members() -> dict[str, pynini.Fst]:
    return text_members(
        FOLDER,
        numbered_ordinal() | final_visarga(),
        name="Hindi",
        script="deva",
        unicode_script="Devanagari",
        abbreviation_sign=abbreviation_sign(),
    )
