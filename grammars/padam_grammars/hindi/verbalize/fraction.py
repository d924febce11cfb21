"""Fractions: 1 1/2 is डेढ़, 2.75 लाख is पौने 3 लाख, and 5/8 is 5 बटा 8."""

import pynini

from padam_grammars.spoken.matching import Reading, first_of, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    before_word,
    dropped,
    gap,
    integer,
    number_end,
    number_start,
    said,
    values,
)
from padam_grammars.strings import any_of, insert, literal, mapping, replace

SIMPLE = (
    ("1/2", "आधा"),
    ("1/3", "एक तिहाई"),
    ("2/3", "दो तिहाई"),
    ("1/4", "एक चौथाई"),
    ("3/4", "तीन चौथाई"),
)
WHOLES = range(1, 100)


def in_quarters(quarter: pynini.Fst, half: pynini.Fst, three_quarters: pynini.Fst) -> pynini.Fst:
    """A whole number and one of these. पौने takes a quarter from the next number."""
    next_number = mapping((str(whole), str(whole + 1)) for whole in WHOLES)
    halves = first_of(mapping([("1", "डेढ़"), ("2", "ढाई")]), insert("साढ़े ") + values(WHOLES))
    quarters = first_of(replace("1", "सवा"), insert("सवा ") + values(WHOLES))
    return (
        quarters + dropped(quarter)
        | halves + dropped(half)
        | insert("पौने ") + next_number + dropped(three_quarters)
    ).optimize()


def step(words: Vocabulary) -> Step:
    common = integer() + replace("/", f" {words['over']} ") + integer()
    mixed = integer() + said(gap(), f" {words['and']} ") + common
    quarters = in_quarters(*(gap() + literal(part) for part in ("1/4", "1/2", "3/4")))
    decimal_quarters = in_quarters(literal(".25"), any_of([".5", ".50"]), literal(".75"))
    fraction = first_of(mapping(SIMPLE) | quarters, common | mixed)
    rule = longest_match(
        [
            Reading(fraction, number_start(), number_end()),
            Reading(decimal_quarters, number_start(), before_word(gap() + words.any("halved"))),
        ]
    )
    return Step("fraction", rule, r"\d/\d|\d\.[257]")
