"""English words in Devanagari."""

from pathlib import Path

import pynini

from padam_grammars.english.part import english_members, letter_names
from padam_grammars.english.words import loans
from padam_grammars.hindi.english.clusters import with_marks
from padam_grammars.hindi.english.endings import VIRAMA, joining, suffixes

FOLDER = Path(__file__).parent


def members() -> dict[str, pynini.Fst]:
    words = [(loan.english, with_marks(loan.hindi, loan.english)) for loan in loans()]
    return {
        **english_members(FOLDER, VIRAMA, words, letter_names(FOLDER.parent)),
        "english_suffix": suffixes(),
        "english_joining": joining(),
    }
