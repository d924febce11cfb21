"""Whole numbers, whatever their names: the step that leaves no digit unread."""

import pynini

from padam_grammars.spoken.matching import Reading, first_of, not_before
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import digit, ungrouped


def numbers(words: Vocabulary, cardinal: pynini.Fst) -> list[Reading]:
    """A number with a leading zero, or too long to have a name, is read digit by digit."""
    name = ungrouped() @ first_of(cardinal, words.digit_by_digit())
    return [Reading(name, right=not_before(digit()))]
