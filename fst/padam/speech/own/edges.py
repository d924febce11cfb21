"""Where a written form may begin and end: never inside a word, a number or an address."""

import unicodedata
from functools import cache

LATIN, NATIVE, DIGIT, OTHER = "latin", "native", "digit", "other"
# Between two of a kind these join them: 1,139 does not hold 139, nor acme.com acme.
JOINERS = {DIGIT: ".,:/", LATIN: ".@_"}
# Beyond these blocks, which end with the Indian scripts, no character counts as a letter.
LETTERS = (range(0x370), range(0x900, 0xE00), range(0x1E00, 0x1F00), range(0x200C, 0x200E))


@cache
def kind(character: str) -> str:
    """A suffix in the language's script may follow a Latin word, and a unit a number."""
    if not any(ord(character) in block for block in LETTERS):
        return OTHER
    category = unicodedata.category(character)
    if category == "Nd":
        return DIGIT
    if category[0] not in "LM" and character not in "\u200c\u200d":
        return OTHER
    return LATIN if ord(character) < 0x370 or 0x1E00 <= ord(character) < 0x1F00 else NATIVE


def goes_on(edge: str, beyond: str) -> bool:
    """Whether the two characters beyond an edge, the nearer first, continue what is inside it."""
    inside = kind(edge)
    if inside == OTHER or not beyond:
        return False
    if kind(beyond[0]) == inside:
        return True
    return len(beyond) > 1 and beyond[0] in JOINERS.get(inside, "") and kind(beyond[1]) == inside


def is_parted(last: str, following: str) -> bool:
    """Whether a spoken form needs a space before what follows it. A suffix stays joined."""
    return following != OTHER and (last, following) != (LATIN, NATIVE)
