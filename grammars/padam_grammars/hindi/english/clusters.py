"""Marks the places where the sound rules of Hindi would misread a loan in the table.

Hindi drops an inherent vowel only between single consonants, so it would say सॉफ़्टवेयर with a vowel
after ट. The English spelling shows that there is none.
"""

import re

from padam.base.loans import LOAN_MARK

# The English letters that each consonant may stand for.
_SPELLINGS = {
    **{"क": "ck|c|k|q", "ग": "g", "च": "ch", "ज": "dg|g|j|s|z", "ट": "t", "ड": "d", "थ": "th"},
    **{"न": "n", "प": "p", "फ": "f|ph", "ब": "b", "म": "m", "र": "r", "ल": "l", "व": "v|w"},
    **{"श": "sh", "स": "s|c|x", "ह": "h"},
}
_CONSONANT = f"([{''.join(_SPELLINGS)}])़?"
_NEIGHBOURS = re.compile(rf"(?<=\S){_CONSONANT}(?={_CONSONANT}(\S))")
_SIGNS = "ािीुूेैोॉ"
_MISREAD = re.compile(
    "[ेैीोएऐ]ं(?=[सशचथ]|ज़)|[ीोएऐ]ं(?=ट)"  # This dot is n, and no nasal vowel: कैंसल, एंट्री.
    "|ॉय(?=ज़)"  # बॉयज़
    # A mark at the end keeps native words from explaining the loan: गुड is not गुड़.
    rf"|(?<=\S){_CONSONANT}(?!\S)"
)


def _is_cluster(english: str, first: str, second: str, following: str) -> bool:
    before, after = f"(?:{_SPELLINGS[first]})", f"(?:{_SPELLINGS[second]})"
    if re.search(f"{before}[aiou]+{after}", english):
        return False
    if second == "ल" and following not in _SIGNS:  # It is a syllable in tablespoon.
        return False
    # A silent e may part them, as in facebook, but the e of systems and battery is a vowel.
    closes = following == "्" and second != "स"
    silent = "" if closes or second == "र" or (second == "न" and following not in _SIGNS) else "e?"
    return bool(re.search(before + silent + after, english))


def with_marks(hindi: str, english: str) -> str:
    hindi = _NEIGHBOURS.sub(
        lambda one: one[0] + LOAN_MARK * _is_cluster(english, *one.groups()), hindi
    )
    return _MISREAD.sub(lambda one: one[0] + LOAN_MARK, hindi)
