"""Fractions: 1 1/2 is ஒன்றரை, 2/3 is மூன்றில் 2 பங்கு, and 15/16 is பதினைந்தின் கீழ் பதினாறு."""

from padam_grammars.spoken.matching import Reading, first_of, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import gap, integer, number_end, number_start, said
from padam_grammars.strings import mapping, replace
from padam_grammars.tamil.verbalize.joining import LINK

# Each alone, and after a whole number: இரண்டே கால்.
QUARTERS = (("1/4", "கால்", "ஏ கால்"), ("1/2", "அரை", "அரை"), ("3/4", "முக்கால்", "ஏ முக்கால்"))
LARGEST_SHARE = 10


def step(words: Vocabulary) -> Step:
    quarter = mapping((written, alone) for written, alone, _ in QUARTERS)
    added_quarter = said(gap(), LINK) + mapping((written, added) for written, _, added in QUARTERS)
    share = mapping(
        (f"{part}/{whole}", f"{whole}{LINK}இல் {part} {words['parts']}")
        for whole in range(2, LARGEST_SHARE + 1)
        for part in range(1, whole)
    )
    common = first_of(
        quarter, share, integer() + replace("/", f"{LINK}இன் {words['over']} ") + integer()
    )
    mixed = integer() + first_of(added_quarter, said(gap(), f" {words['and']} ") + common)
    rule = longest_match([Reading(common | mixed, number_start(), number_end())])
    return Step("fraction", rule, r"\d/\d")
