"""A zero that is typed for the sign of an abbreviation is a full stop: ए० के० is ए. के."""

import string

import pynini

from padam_grammars.hindi.text import LETTER, shortened_words
from padam_grammars.spoken.matching import Reading, after, longest_match, not_after, not_before
from padam_grammars.spoken.steps import Step
from padam_grammars.strings import any_of, replace

DIGITS = "०१२३४५६७८९"


def as_stops(digits: Step) -> Step:
    """The step for digits, which first reads zeros as the tokenizer's `abbreviation_sign` does."""
    letter = any_of(map(chr, range(0x900, 0x964)))
    listed = not_after(letter) + any_of(shortened_words())
    point = any_of(".:").ques
    rule = longest_match(
        [
            Reading(replace("०", "."), after(letter), not_before(point + any_of(DIGITS))),
            Reading(replace("०", "."), listed),
            Reading(replace("0", "."), listed, not_before(point + any_of(DIGITS + string.digits))),
        ]
    )
    return digits._replace(
        rule=pynini.compose(rule, digits.rule).optimize(), cue=f"{digits.cue}|{LETTER}0"
    )
