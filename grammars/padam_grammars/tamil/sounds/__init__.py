"""Tamil pronunciation, and the everyday Roman spelling that follows it."""

from pathlib import Path

import pynini

from padam_grammars.phonology.letters import Letters
from padam_grammars.phonology.part import Phonology, sound_members
from padam_grammars.phonology.phones import Phones
from padam_grammars.phonology.syllables import stress_first, syllabify
from padam_grammars.strings import in_order
from padam_grammars.tamil import CODE
from padam_grammars.tamil.sounds.rules import pronounce


def phonology() -> Phonology:
    phones = Phones(Path(__file__).parent)
    prosody = in_order(syllabify(phones), stress_first(phones))
    return Phonology(CODE, "tamil", Letters(phones, "ɐ"), pronounce(phones), prosody)


def members() -> dict[str, pynini.Fst]:
    return sound_members(phonology())
