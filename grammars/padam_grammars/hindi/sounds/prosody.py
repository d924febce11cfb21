"""Hindi syllables and stress."""

import pynini

from padam_grammars.phonology.phones import Phones
from padam_grammars.phonology.syllables import stress_heaviest, syllabify
from padam_grammars.strings import in_order


def prosody(phones: Phones) -> pynini.Fst:
    return in_order(
        phones.without("ᵊ"),
        syllabify(phones, onset_clusters(phones)),
        stress_heaviest(phones, syllable_weights(phones)),
    )


def onset_clusters(phones: Phones) -> pynini.Fst:
    """The pairs that begin a syllable after a consonant: मन्.त्री, सन्.ध्या."""
    obstruent = phones.having("stop") | phones.having("fricative")
    return (obstruent + phones.having("approximant")).optimize()


def syllable_weights(phones: Phones) -> list[pynini.Fst]:
    """Light (कि), heavy (की, किस) and superheavy (कीस, किस्त) syllables."""
    consonant, nasality = phones.having("consonant"), phones("~").ques
    short = consonant.star + phones.having("vowel short") + nasality
    long = consonant.star + phones.having("vowel long") + nasality
    heavy = long | (short + consonant)
    return [short.optimize(), heavy.optimize(), (heavy + consonant.plus).optimize()]
