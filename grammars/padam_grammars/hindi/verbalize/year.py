"""Years from 1100 to 1999 are counted in hundreds: सन् 1947 is सन् 19 सौ 47."""

import pynini

from padam_grammars.spoken.date import month_name
from padam_grammars.spoken.matching import Reading, after, before, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    after_word,
    before_word,
    chain_end,
    chain_start,
    digits,
    gap,
    unpadded,
    values,
)
from padam_grammars.strings import delete, insert, literal


def in_hundreds(words: Vocabulary) -> pynini.Fst:
    century = values(range(11, 20)) + insert(f" {words.numbers[100]}")
    return (century + (delete("00") | insert(" ") + unpadded(range(1, 100)))).optimize()


def step(words: Vocabulary) -> Step:
    """Only its neighbours tell a year from a count."""
    year = in_hundreds(words)
    earlier_year = digits(3) + gap() + literal(words["to"])
    lead = words.any("before year") | month_name(words) + (gap() + digits(1, 2)).ques
    comma, any_year = literal(","), values(range(1000, 2100))
    introduced = after_word(lead + comma.ques + gap())
    introduced |= after(earlier_year + gap(), any_year + comma.ques + gap(), literal("("))
    followed = before_word(gap() + words.any("after year"))
    followed |= before(literal(")"), comma + gap() + any_year)
    followed |= before_word(
        gap() + (digits(2) | any_year)
    )  # The financial year 1991-92 is 1991 92 by now.
    rule = longest_match(
        [Reading(year, introduced, chain_end()), Reading(year, chain_start(), followed)]
    )
    return Step("year", rule, r"1[1-9]\d\d")
