"""The sound rules of Tamil, from a word's letters to the phones that are said."""

import pynini

from padam_grammars.phonology.phones import Phones
from padam_grammars.strings import in_order


def pronounce(phones: Phones) -> pynini.Fst:
    return in_order(
        phones.without("+"),
        voicing(phones),
        lenition(phones),
        long_trill(phones),
        short_u(phones),
    )


def voicing(phones: Phones) -> pynini.Fst:
    """A single stop is voiced between a vowel or a sonorant and a vowel: மகன், தம்பி, செய்து.

    A doubled stop is long and voiceless (பக்கம்), as is one in a cluster (கட்சி, சக்தி).
    """
    vowel = phones.having("vowel")
    voiced = phones.change("k > ɡ", "ʈ > ɖ", "t̪ > d̪", "p > b")
    return in_order(
        phones.rule(voiced, vowel | phones.having("sonorant"), vowel),
        phones.rule(phones.change("t͡ɕ > d͡ʑ"), phones("ɲ"), vowel),
    )


def lenition(phones: Phones) -> pynini.Fst:
    """A single ச is s, at the start of a word too: சொல், பசி."""
    vowel = phones.having("vowel")
    after = phones.start | vowel | phones.having("sonorant")
    return phones.rule(phones.change("t͡ɕ > s̠"), after, vowel)


def long_trill(phones: Phones) -> pynini.Fst:
    """ற்ற begins with a stop: காற்று."""
    return phones.rule(phones.change("r > t̠"), before=phones("r"))


def short_u(phones: Phones) -> pynini.Fst:
    """After the first syllable u is short and unrounded, above all at the end: நாடு, பாடுவது."""
    after = phones.having("vowel") + phones.having("consonant").plus
    return phones.rule(phones.change("ʊ > ɯ"), after)
