"""Ordinals are cardinals with ஆவது or ஆம், except the first: 1வது is முதலாவது."""

from padam_grammars.spoken.matching import Reading, before, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.written import number_start
from padam_grammars.strings import literal, replace
from padam_grammars.tamil.verbalize.joining import LINK


def step() -> Step:
    """ஒன்றாம் stays, as in ஒன்றாம் தேதி and ஒன்றாம் வகுப்பு."""
    first = Reading(replace("1", "முதல்"), number_start(), before(literal(f"{LINK}ஆவத")))
    return Step("ordinal", longest_match([first]), f"1{LINK}")
