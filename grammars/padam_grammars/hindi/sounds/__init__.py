"""Hindi pronunciation, and the everyday Roman spelling that follows it."""

from pathlib import Path

import pynini

from padam_grammars.hindi import CODE
from padam_grammars.hindi.sounds.prosody import prosody
from padam_grammars.hindi.sounds.rules import pronounce
from padam_grammars.phonology.letters import Letters
from padam_grammars.phonology.part import Phonology, sound_members
from padam_grammars.phonology.phones import Phones


def phonology() -> Phonology:
    phones = Phones(Path(__file__).parent)
    return Phonology(CODE, "deva", Letters(phones, "ə"), pronounce(phones), prosody(phones))


def members() -> dict[str, pynini.Fst]:
    return sound_members(phonology())
