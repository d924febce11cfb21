"""Tamil in everyday Roman spelling, with the habits that are learned in models/readable."""

import pynini

from padam_grammars.phonology.part import learned_members
from padam_grammars.tamil.sounds import phonology


def members() -> dict[str, pynini.Fst]:
    return learned_members(phonology())
