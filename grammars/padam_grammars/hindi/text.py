"""What the tokenizer must know of Hindi."""

from pathlib import Path

import pynini

from padam_grammars.strings import any_of, literal
from padam_grammars.text import text_members


def numbered_ordinal() -> pynini.Fst:
    """Digits joined to an ordinal's ending by a hyphen: 21-वीं."""
    return any_of("0123456789०१२३४५६७८९").plus + literal("-") + any_of(["वाँ", "वां", "वीं", "वें"])


def members() -> dict[str, pynini.Fst]:
    return text_members(
        Path(__file__).parent,
        numbered_ordinal(),
        name="Hindi",
        script="deva",
        unicode_script="Devanagari",
    )
