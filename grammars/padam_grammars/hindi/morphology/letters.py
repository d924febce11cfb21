"""The Devanagari letters that Hindi spelling and morphology refer to."""

from functools import cache

import pynini

from padam_grammars.strings import any_of, literal

CONSONANTS = "कखगघङचछजझञटठडढणतथदधनपफबभमयरलळवशषसहऩऱऴ"
SIGNS = "ािीुूृेैोौॉॅॆॊ"
VOWELS = "आइईउऊऋएऐओऔऑऍऎऒअ"
NUKTA = "़"
VIRAMA = "्"
NASALS = "ंँ"
VISARGA = "ः"
DIGITS = "0123456789०१२३४५६७८९"
LETTERS = CONSONANTS + VOWELS + SIGNS + NUKTA + VIRAMA + NASALS + VISARGA + "ऽॐॄॠ"


def as_letter(ending: str) -> str:
    """An ending as it is written after a vowel: +ों as +ओं."""
    body = ending.lstrip("+")
    if not body or body[0] not in SIGNS:
        return ending
    return ending.replace(body[0], VOWELS[SIGNS.index(body[0])], 1)


@cache
def consonant() -> pynini.Fst:
    return (any_of(CONSONANTS) + literal(NUKTA).ques).optimize()


@cache
def letters() -> pynini.Fst:
    """Any run of letters and signs, or none."""
    return any_of(LETTERS).star.optimize()


def pattern(text: str) -> pynini.Fst:
    """An ending from a table, in which a first `C` is any consonant."""
    return consonant() + literal(text[1:]) if text.startswith("C") else literal(text)
