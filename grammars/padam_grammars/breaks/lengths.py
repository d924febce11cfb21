"""Chooses the breaks: those that the rules demand, and the cheapest that keep phrases short."""

import pynini

from padam_grammars.breaks.joints import Joint
from padam_grammars.breaks.tokens import LENGTH, SPOKEN_WORD
from padam_grammars.strings import cost, delete, literal, replace, union

NO_BREAK, ADDED = "_", "x-weak"
STRENGTHS = {Joint.GROUP: "x-weak", Joint.CLAUSE: "weak", Joint.PUNCTUATION: "medium"}

BREATH = 10  # The spoken words that a phrase holds with ease.
OVERRUN = 3  # For each word beyond those.
# An eleventh word is worth a break at a loose joint. It takes 12 to part a possessor from its noun,
# 13 to part a group, and 16 to part English words or a number from its noun.
PARTING = {Joint.LOOSE: 1, Joint.CLOSE: 4, Joint.TIGHT: 7, Joint.FIRM: 16}
UNEVEN = 0.03  # Each word costs this more than the last, so 6 + 6 beats 9 + 3.
STRANDED = 2.5  # A phrase of one word.

_BREAK = "|"


def _choices() -> pynini.Fst:
    """Writes each break that may fall, after a mark that `_phrase` looks for."""
    demanded = (replace(joint.value, _BREAK + name) for joint, name in STRENGTHS.items())
    added = (replace(joint.value, _BREAK + ADDED, weight) for joint, weight in PARTING.items())
    passed = (replace(joint.value, NO_BREAK) for joint in Joint if joint not in STRENGTHS)
    return (union([*demanded, *added, *passed]) + LENGTH + literal(" ")).star


def _phrase() -> pynini.Fst:
    """Weighs the spoken words from one break to the next, and drops their marks."""
    passed = union(map(literal, [NO_BREAK, " "])).star
    said = delete(SPOKEN_WORD) + passed
    rest = (said + cost(OVERRUN)).star
    for count in range(BREATH, 1, -1):
        rest = cost(STRANDED if count == 2 else 0) | said + cost(UNEVEN * count) + rest
    return passed + (said + rest).ques


def breaks() -> pynini.Fst:
    """From joints and lengths to the break before each word."""
    strength = delete(_BREAK) + union(map(literal, STRENGTHS.values()))
    return (_choices() @ (_phrase() + (strength + _phrase()).star)).optimize()
