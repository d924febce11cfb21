"""Ranges: 10-15 is 10 से 15. A score (3-2) is 3 2, and a doubled 5-5 keeps its hyphen."""

import pynini

from padam_grammars.spoken.matching import Reading, after, before, longest_match, without
from padam_grammars.spoken.money import currency_sign
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    chain_end,
    chain_start,
    dash,
    digit,
    digits,
    gap,
    number,
    said,
    unpadded,
    values,
)
from padam_grammars.strings import any_of, any_text, literal, union


def not_a_range() -> pynini.Fst:
    """Small numbers that fall, and small or round ones said twice."""
    space = said(dash(), " ")
    falling = union(literal(str(first)) + space + values(range(first)) for first in range(1, 100))
    doubled = union(literal(str(each)) + dash() + literal(str(each)) for each in range(100))
    rounded = [lead * 10**zeros for lead in range(10, 100, 5) for zeros in range(1, 5)]
    return (falling | doubled | any_of([f"{each}-{each}" for each in rounded])).optimize()


def step(words: Vocabulary) -> Step:
    to = f" {words['to']} "
    amount = without(number(), literal("0") + digit() + any_text())
    clock = digits(1, 2) + literal(":") + digits(2) | literal("0") + digit() + literal(
        "."
    ) + digits(2)
    end = amount | clock
    year = values(range(1000, 2100))
    joint = said(dash() | gap() + literal("–") + gap(), to)
    spaced = said(gap() + dash() + gap().ques | dash() + gap(), to)
    span = (
        end + joint + end
        | year + joint + unpadded(range(1, 10))
        | year + spaced + (year | values(range(10, 100)))
        | clock + spaced + clock
    )
    start = without(chain_start(), after(currency_sign(words) + gap().ques))
    # Hours may fall: 9-1 बजे.
    hours = values(range(1, 13)) + joint + values(range(1, 13))
    rule = longest_match(
        [
            Reading(hours, start, before(gap() + words.any("after hours"))),
            Reading(not_a_range(), start, chain_end()),
            Reading(span, start, chain_end()),
        ]
    )
    return Step("range", rule, r"\d\s?[-–]\s?\d")
