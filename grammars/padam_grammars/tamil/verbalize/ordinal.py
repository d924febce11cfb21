"""Ordinals are cardinals with ஆவது or ஆம், except the first: 1வது is முதலாவது."""

from padam_grammars.spoken.cues import just_before, marks
from padam_grammars.spoken.matching import Reading, after, before, longest_match, without
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.written import (
    digit,
    english_ending,
    gap,
    letter,
    number_start,
    said,
    word_end,
)
from padam_grammars.strings import any_of, literal, replace
from padam_grammars.tamil.verbalize.joining import LINK

# These say ஒன்றாம், where other nouns say முதல்.
NUMBERED = ("தேதி", "வகுப்")


def english() -> Step:
    """10th வகுப்பு is 10ஆம் வகுப்பு, and 1st பரிசு is முதல் பரிசு."""
    ending, figure = english_ending(), after(digit())
    locative = ending + (literal("-") | gap()) + any_of(["ல்", "இல்"]) + marks()
    noun = without(before(gap() + letter()), before(gap() + any_of(NUMBERED)))
    rule = longest_match(
        [
            Reading(said(ending, "ஆம்"), figure, before(gap() + any_of(NUMBERED))),
            Reading(said(literal("1") + ending, "முதல்"), number_start(), noun),
            Reading(said(ending, "ஆம்"), figure, just_before("ordered")),
            Reading(said(locative, "ஆவதில்"), figure, word_end()),
            Reading(said(ending, "ஆவது"), figure, word_end()),
        ]
    )
    return Step("english_ordinal", rule, r"\d(?i:st|nd|rd|th)")


def step() -> Step:
    """ஒன்றாம் stays, as in ஒன்றாம் தேதி and ஒன்றாம் வகுப்பு."""
    first = Reading(replace("1", "முதல்"), number_start(), before(literal(f"{LINK}ஆவத")))
    return Step("ordinal", longest_match([first]), f"1{LINK}")
