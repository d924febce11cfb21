"""The letters of Tamil, and the endings by which tables pick words."""

from functools import cache

PULLI = "்"
AYTHAM = "ஃ"
GRANTHA = "ஜஶஷஸஹ"
CONSONANTS = "கஙசஞடணதநபமயரலவழளறன" + GRANTHA
# The stops that double at the start of a word.
HARD = "கசதப"
# What a final ம் becomes before them. Before ப it stays.
NASAL_OF = {"க": "ங", "ச": "ஞ", "த": "ந"}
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


def shared_start(one: str, other: str) -> str:
    pairs = enumerate(zip(one, other, strict=False))
    return one[: next((i for i, (a, b) in pairs if a != b), min(len(one), len(other)))]
