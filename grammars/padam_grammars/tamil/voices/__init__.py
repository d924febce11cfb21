"""Tamil as Piper's voices learned it from espeak-ng. Kokoro has no Tamil."""

from pathlib import Path

import pynini

from padam_grammars.phonology.phones import STRESS, Phones
from padam_grammars.strings import in_order
from padam_grammars.voices.part import voice_members
from padam_grammars.voices.stress import SECONDARY, alternating, voice_phones

HERE = Path(__file__).parent
BEAT = "beat"  # It counts as a syllable, and is not heard.


def stress(phones: Phones) -> pynini.Fst:
    """The first syllable has the stress, and every other one but the last a secondary one."""
    vowel, consonant, k = phones.having("vowel"), phones.having("consonant"), phones("k")
    return in_order(
        phones.rule(phones.change(f"> {STRESS}"), phones.start + consonant.star, vowel),
        # க்க with a vowel sign counts as two syllables: mˈukkˌijʌm, ˈiɹʉkkirˌʌdʉ.
        phones.rule(phones.change(f"> {BEAT}"), k, k + phones.having("vowel", but="ɐ")),
        alternating(phones, vowel | phones(BEAT), last=False),
        phones.rule(phones.change(f"{SECONDARY} >"), before=phones(BEAT)),
        phones.without(BEAT),
    )


def coda_r(phones: Phones) -> pynini.Fst:
    """ர் has the symbol of the trill: mˈaːrbʉ."""
    return phones.rule(phones.change("ɾ > r"), before=phones.having("consonant"))


def members() -> dict[str, pynini.Fst]:
    phones = voice_phones(HERE.parent / "sounds", BEAT)
    return voice_members(phones, in_order(coda_r(phones), stress(phones)), ["piper"])
