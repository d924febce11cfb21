"""Stress as espeak-ng writes it, and so as the voices learned it: a mark just before the vowel."""

from pathlib import Path

import pynini

from padam_grammars.phonology.phones import STRESS, Phones

SECONDARY = "ˌ"
# What a word's spelling tells, and its phones do not. These marks stand before the first phone.
UNSTRESSED = "unstressed"
WEAK = "weak"  # It has secondary stress at most.


def voice_phones(sounds: Path, *marks: str) -> Phones:
    """The inventory of a language's `sounds` folder, with these marks and the language's own."""
    return Phones(sounds, (SECONDARY, UNSTRESSED, WEAK, *marks))


def alternating(phones: Phones, nucleus: pynini.Fst, *, last: bool) -> pynini.Fst:
    """From left to right, a syllable with no stress beside it gets the secondary: sˈoːnɪjˌaː.

    `last` says whether a word's last syllable may get it.
    """
    stress = phones.any_of(f"{STRESS} {SECONDARY}")
    margin = (phones.any_of(" ".join(phones.labels)) - (nucleus | stress).optimize()).optimize()
    after = (phones.start | margin | nucleus) + nucleus | phones.start + nucleus.ques
    following = nucleus | phones.end if last else nucleus
    return phones.rule(
        phones.change(f"> {SECONDARY}"), after + margin.star, nucleus + margin.star + following
    )
