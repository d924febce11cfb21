"""Hindi pronunciation, and the everyday Roman spelling that follows it."""

from pathlib import Path

import pynini

from padam_grammars.hindi import CODE
from padam_grammars.hindi.morphology.letters import CONSONANTS, VISARGA
from padam_grammars.hindi.sounds.boundaries import by_affixes, by_lexicon, from_analysis, in_doubt
from padam_grammars.hindi.sounds.prosody import prosody
from padam_grammars.hindi.sounds.rules import pronounce
from padam_grammars.phonology.letters import Letters
from padam_grammars.phonology.part import Phonology, sound_members
from padam_grammars.phonology.phones import Phones
from padam_grammars.strings import any_of, replace, rewrite


def phonology() -> Phonology:
    phones = Phones(Path(__file__).parent)
    letters = Letters(phones, inherent_vowel="ə")
    rules = pronounce(phones)
    return Phonology(CODE, "deva", letters, rules, prosody(phones), typed_visarga(), by_affixes())


def typed_visarga() -> pynini.Fst:
    """A colon inside दु:खी or नि:शुल्क is a visarga. Elsewhere it stays a colon: पता:दिल्ली."""
    return rewrite(replace(":", VISARGA), after=any_of(["दु", "नि"]), before=any_of(CONSONANTS))


def members() -> dict[str, pynini.Fst]:
    return {
        **sound_members(phonology()),
        "sound_in_doubt": in_doubt(),
        "sound_morphemes": from_analysis(),
        "sound_compounds": by_lexicon(),
    }
