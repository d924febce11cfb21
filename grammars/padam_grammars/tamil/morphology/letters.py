"""The letters of Tamil, and the endings by which tables pick words."""

from functools import cache

import pynini

from padam_grammars.strings import any_of, literal

PULLI = "்"
AYTHAM = "ஃ"
GRANTHA = "ஜஶஷஸஹ"
CONSONANTS = "கஙசஞடணதநபமயரலவழளறன" + GRANTHA
# The stops that double at the start of a word.
HARD = "கசதப"
VOWELS = "அஆஇஈஉஊஎஏஐஒஓஔ"
SIGNS = "ாிீுூெேைொோௌ"
SIGN_OF = dict(zip(VOWELS, ["", *SIGNS], strict=True))
LETTERS = CONSONANTS + VOWELS + SIGNS + PULLI + AYTHAM


@cache
def spellings(ending: str) -> tuple[str, ...]:
    """The ways an ending is written: அம் is also கம், சம் and so on. `-` is any ending."""
    if ending == "-":
        return ("",)
    if ending[0] not in VOWELS:
        return (ending,)
    return (ending, *(letter + SIGN_OF[ending[0]] + ending[1:] for letter in CONSONANTS))


def ends_in(word: str, ending: str) -> bool:
    return word.endswith(spellings(ending))


def syllable() -> pynini.Fst:
    """A consonant with its vowel, the inherent one included."""
    return (any_of(CONSONANTS) + any_of(SIGNS).ques).optimize()


def bare_consonant() -> pynini.Fst:
    return (any_of(CONSONANTS) + literal(PULLI)).optimize()
