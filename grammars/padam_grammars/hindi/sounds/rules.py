"""The sound rules of Hindi, from a word's letters to the phones that are said."""

import pynini

from padam_grammars.phonology.phones import Phones
from padam_grammars.strings import in_order


def pronounce(phones: Phones) -> pynini.Fst:
    return in_order(
        nasals(phones),
        final_schwa(phones),
        medial_schwa(phones),
        phones.without("+"),
        final_vowel_length(phones),
        long_affricates(phones),
    )


def nasals(phones: Phones) -> pynini.Fst:
    """The anusvara and the candrabindu are each a nasal vowel or a nasal consonant."""
    stop, consonant = phones.having("stop"), phones.having("consonant")
    edge = phones.end | phones("+")
    to_vowel, to_consonant = phones.change("ṃ > ~"), phones.change("~ > ṃ")
    return in_order(
        # A sign that rises above the line leaves room only for the dot: खींचना, सेंकना.
        phones.rule(
            to_vowel, phones.any_of("iː eː ɛː oː ɔː"), consonant - phones.having("stop voiced")
        ),
        # Before a voiced stop a nasal vowel grows a consonant: चाँद, करूँगा.
        phones.rule(to_consonant, before=phones.having("stop voiced")),
        # Sanskrit's final anusvara is m: स्वयं, एवं.
        phones.rule(phones.change("ṃ > m"), phones("ə"), phones.end),
        phones.rule(to_vowel, phones.having("vowel", but="ə"), edge),
        phones.rule(to_vowel, before=phones.having("vowel") | phones.having("flap")),
        # गांव is गाँव, but संवाद has a consonant.
        phones.rule(to_vowel, phones.having("vowel long"), phones.any_of("ʋ ɦ")),
        # With no vowel to rest on, the mark is said as a consonant.
        phones.rule(to_consonant, phones.start | consonant | phones.having("nasality")),
        homorganic(phones, "ŋ", phones.having("velar") | phones.any_of("x ɣ")),
        homorganic(phones, "ɲ", phones.having("palatal")),
        homorganic(phones, "ɳ", phones.having("retroflex")),
        homorganic(phones, "ɱ", phones.having("labial") | phones.any_of("ʋ m")),
        phones.rule(phones.change("ṃ > n")),
    )


def homorganic(phones: Phones, nasal: str, following: pynini.Fst) -> pynini.Fst:
    return phones.rule(phones.change(f"ṃ > {nasal}"), before=phones("+").ques + following)


def final_schwa(phones: Phones) -> pynini.Fst:
    """The schwa that ends a word or a member of a compound is silent: घर, राज+धानी.

    It stays in a word of one syllable (न), and after a cluster too hard to end on (सत्य, मित्र).
    """
    consonant = phones.having("consonant")
    nucleus = phones.having("vowel") + phones("~").ques
    rising = (consonant + phones("j")) | (
        phones.having("consonant", but="ɾ") + phones.any_of("ɾ ʋ")
    )
    coda = consonant.plus - (consonant.star + rising).optimize()
    syllable = nucleus + coda
    return phones.rule(phones.change("ə > ᵊ"), syllable, phones.end | phones("+"))


def medial_schwa(phones: Phones) -> pynini.Fst:
    """Ohala's rule, from right to left: a schwa is silent in VC_CV. समझ, समझा, समझना."""
    consonant, vowel = phones.having("consonant"), phones.having("vowel")
    nucleus = vowel + phones.any_of("~ ŋ ɲ ɳ ɱ n").ques
    return phones.rule(
        phones.change("ə > ᵊ"), nucleus + consonant, consonant + vowel, direction="rtl"
    )


def final_vowel_length(phones: Phones) -> pynini.Fst:
    """No word ends in a short i or u: कवि, गुरु."""
    return phones.rule(phones.change("ɪ > iː", "ʊ > uː"), before=phones.end)


def long_affricates(phones: Phones) -> pynini.Fst:
    """A long affricate is released once: बच्चा, अच्छा, लज्जा."""
    return in_order(
        phones.rule(phones.change("t͡ʃ > c̚"), before=phones.any_of("t͡ʃ t͡ʃʰ")),
        phones.rule(phones.change("d͡ʒ > ɟ̚"), before=phones.any_of("d͡ʒ d͡ʒʱ")),
    )
