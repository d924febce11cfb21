"""The sound rules of Hindi, from a word's letters to the phones that are said."""

import pynini

from padam_grammars.phonology.phones import Phones
from padam_grammars.strings import in_order


def pronounce(phones: Phones) -> pynini.Fst:
    return in_order(
        idle_boundaries(phones),
        nasals(phones),
        final_schwa(phones),
        medial_schwa(phones),
        phones.without("+"),
        final_vowel_length(phones),
        long_affricates(phones),
    )


def idle_boundaries(phones: Phones) -> pynini.Fst:
    """A boundary is not heard at the end of a word, or between a nasal and a voiced stop: करें+गे."""
    drop = phones.change("+ >")
    return in_order(
        phones.rule(drop, before=phones.end, direction="rtl"),
        # Nor is one before the plural of a loan, which is no syllable: कार्ड्+स, कंपनी+ज़.
        phones.rule(drop, before=phones.any_of("s z") + phones("ə") + phones.end),
        phones.rule(drop, phones.having("nasality"), phones.having("stop voiced")),
    )


def nasals(phones: Phones) -> pynini.Fst:
    """The anusvara and the candrabindu are each a nasal vowel or a nasal consonant."""
    consonant = phones.having("consonant")
    edge = phones.end | phones("+")
    to_vowel, to_consonant = phones.change("ṃ > ~"), phones.change("~ > ṃ")
    english_codas = phones.any_of("ʈ s")
    return in_order(
        # A sign that rises above the line leaves room only for the dot: खींचना, सेंकना.
        phones.rule(
            to_vowel, phones.any_of("iː eː ɛː oː ɔː"), consonant - phones.having("stop voiced")
        ),
        # After ऐ, and in -मेंट, these are English loans: बैंक, कैंटीन, सीमेंट.
        phones.rule(to_consonant, phones("ɛː") | phones("m eː"), phones.any_of("k ʈ p")),
        # So are those after ए, but for भेंट and फेंटना: एजेंट, लाइसेंस.
        phones.rule(
            to_consonant, phones.having("consonant", but="bʱ pʰ") + phones("eː"), english_codas
        ),
        # सिंह is said as people spell it, Singh.
        phones.rule(phones.change("ṃ ɦ > ŋ ɡʱ"), phones("s ɪ")),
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

    It stays in a word of one syllable (न), and where the consonants could not be said without it.
    """
    consonant, silence = phones.having("consonant"), phones.change("ə > ᵊ")
    nucleus = phones.having("vowel") + phones("~").ques
    # A cluster that grows more sonorous needs a vowel after it: सत्य, मित्र, विश्व.
    rising = consonant + phones("j") | phones.having("consonant", but="ɾ") + phones.any_of("ɾ ʋ")
    # Inside a word, so does a stop or fricative with a nasal or l: आत्म+कथा.
    inside = rising | (phones.having("stop") | phones.having("fricative")) + phones.any_of("m n l")

    def coda(barred: pynini.Fst) -> pynini.Fst:
        syllable = nucleus + (consonant.plus - (consonant.star + barred).optimize())
        return syllable.optimize() - phones("ɪ j")  # प्रिय

    # A member that begins with a cluster needs the schwa before it (राज+स्थान), unless that is a
    # stop and an approximant: ताप+क्रम.
    onset = consonant.ques | phones.having("stop") + phones.having("approximant")
    next_member = phones("+") + onset + phones.having("vowel")
    # A t after a cluster of like sounds would not be heard: धूर्त+ता, उच्च+तर.
    like_t = consonant + phones.any_of("t̪ t̪ʰ t͡ʃ t͡ʃʰ") | phones("ɳ ɳ")
    return in_order(
        phones.rule(silence, coda(rising), phones.end),
        phones.rule(silence, coda(inside), next_member),
        phones.rule(phones.change("ᵊ > ə"), like_t, phones("+ t̪")),
        # A vowel written in full begins a new member (दरअसल, एसआई), but for मुंबई and लखनऊ.
        phones.rule(silence, coda(rising), phones.having("vowel", but="iː uː ʊ")),
    )


def medial_schwa(phones: Phones) -> pynini.Fst:
    """Ohala's rule, from right to left: a schwa is silent in VC_CV. समझ, समझा, समझना."""
    consonant, vowel = phones.having("consonant"), phones.having("vowel")
    silence, nasality = phones.change("ə > ᵊ"), phones("~").ques
    after = vowel + nasality + consonant
    # A nasal counts as one consonant with a voiced or a velar stop: ज़िंदगी, आंकड़ा.
    after |= vowel + phones.having("nasal") + (phones.having("voiced") | phones.having("velar"))
    # Of two schwas before the last syllable the first goes (अजनबी, खलबली), unless that syllable
    # may be a verb's ending (समझना, समझता, समझके, पकड़वा).
    last = phones.having("consonant", but="n t̪ k ʋ") + phones.having("vowel", but="ə") + nasality
    two_syllables = consonant + phones("ə") + last + (phones.end | phones("+"))
    word_onsets = phones("k ɾ") | phones("p ɾ") | phones("d̪ ʋ")
    light_codas = phones("n s") | phones("n ʃ") | phones("k kʰ")
    long, not_a = phones.having("vowel long"), phones.having("vowel", but="ə ɑː")
    return in_order(
        phones.rule(silence, phones.start + consonant.star + after, two_syllables),
        phones.rule(silence, after, consonant + vowel, direction="rtl"),
        # These clusters begin a word as easily as one consonant does: आइसक्रीम, प्रायद्वीप.
        phones.rule(silence, vowel + consonant, word_onsets + vowel),
        # And these end a syllable as easily: अंशतः, रक्खना.
        phones.rule(silence, vowel + light_codas, consonant + vowel),
        # ntr is said as it is in मंत्री: अंतरिम, अंतड़ी, but अंतराल.
        phones.rule(silence, vowel + phones("n t̪"), phones.any_of("ɾ ɽ") + not_a),
        # करण is whole after a long vowel: व्याकरण, निजीकरण.
        phones.rule(phones.change("ᵊ > ə"), long + phones("k"), phones("ɾ ə ɳ")),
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
