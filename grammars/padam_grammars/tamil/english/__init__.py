"""English words in Tamil script, with the voiced stops that the script cannot show."""

from pathlib import Path

import pynini

from padam_grammars.english.part import english_members, letter_names
from padam_grammars.english.words import loans
from padam_grammars.tamil.english.endings import PULLI, joining, suffixes
from padam_grammars.tamil.english.voicing import loans_in_script, voiced

FOLDER = Path(__file__).parent


def members() -> dict[str, pynini.Fst]:
    words = [(loan.english, voiced(loan.tamil, loan.hindi)) for loan in loans()]
    guides = letter_names(FOLDER.parents[1] / "hindi")
    letters = {one: voiced(name, guides[one]) for one, name in letter_names(FOLDER.parent).items()}
    return {
        **english_members(FOLDER, PULLI, words, letters),
        "english_suffix": suffixes(),
        "english_joining": joining(),
        "english_loans": loans_in_script(spelling for _, spelling in words),
    }
