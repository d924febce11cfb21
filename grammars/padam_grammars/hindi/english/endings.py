"""Joins an ending to an English word in Devanagari: an English one, or the plural of ऐपों."""

import pynini

from padam.base.loans import LOAN_MARK
from padam_grammars.english.words import LINK
from padam_grammars.hindi.morphology.letters import CONSONANTS
from padam_grammars.strings import (
    any_of,
    delete,
    in_order,
    insert,
    literal,
    mapping,
    replace,
    rewrite,
)

VIRAMA, NUKTA = "्", "़"
_SIGNS = {"अ": "", "इ": "ि", "ए": "े", "ओ": "ो"}
_ENDINGS = {
    **{"ing": "इंग", "ings": "इंग्स", "er": "अर", "ers": "अर्स", "ly": "ली", "ful": "फ़ुल"},
    **{"ment": "मेंट", "ments": "मेंट्स", "ness": "नेस", "less": "लेस", "s": "ज़", "ed": "ड"},
}


def suffixes() -> pynini.Fst:
    """A plural ending, as it is typed after Latin letters, to its full form."""
    oblique = pynini.cross(any_of(["ों", "ओं", "यों"]), "ओं")
    direct = pynini.cross(any_of(["ें", "एं", "एँ"]), "एँ")
    return (oblique | direct).optimize()


def joining() -> pynini.Fst:
    link, vowel = literal(LINK), any_of(_SIGNS)
    consonant = any_of(CONSONANTS) + literal(NUKTA).ques
    sibilant = any_of(["स", "श", "च", "ज", "ज़"])
    return in_order(
        rewrite(delete(LOAN_MARK), before=link),
        rewrite(mapping(_ENDINGS.items()), link, "[EOS]"),
        # -s and -ed are syllables after a like sound (बॉक्सेज़, लोडेड), and else close a cluster.
        rewrite(insert("ए"), sibilant + link, "ज़"),
        rewrite(insert("ए"), any_of("टड") + link, "ड"),
        rewrite(replace(LINK, LOAN_MARK), "य", "ज़"),  # बॉयज़
        rewrite(delete(f"ल{LINK}"), before="ली"),  # फ़ाइनली
        rewrite(mapping([(f"{LINK}ज़", "्स"), (f"{LINK}ड", "्ड")]), consonant),
        # A long vowel is short before another: कंपनियों, कैरियर, ट्राइंग.
        rewrite(replace(f"ाई{LINK}इ", "ाइ") | replace(f"ाई{LINK}अ", "ाय")),
        rewrite(replace("ाई", "ाइ"), before=link + any_of("जड")),
        rewrite(mapping([("ी", "िय"), ("ई", "इय")]), before=link + any_of("अओ")),
        rewrite(replace("ू", "ु"), before=link + vowel),
        rewrite(insert("य"), "े", link + literal("अ")),
        rewrite(replace("एँ", "एं"), consonant + link),
        rewrite(delete(LINK) + mapping(_SIGNS.items()), consonant),
        rewrite(replace(LINK, LOAN_MARK), consonant),
        rewrite(delete(LINK)),
        rewrite(insert(LOAN_MARK), consonant, "[EOS]"),
    )
