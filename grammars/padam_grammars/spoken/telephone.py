"""Telephone numbers and codes, digit by digit: +91 98765 43210 is प्लस नौ एक नौ आठ ..."""

import pynini

from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    longest_match,
    not_before,
    without,
)
from padam_grammars.spoken.money import currency_sign
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    after_word,
    chain_end,
    chain_start,
    digit,
    digits,
    dropped,
    gap,
    word_start,
)
from padam_grammars.strings import any_of, delete, insert, literal, replace


def with_digits(least: int, most: int) -> pynini.Fst:
    """Texts that hold so many digits among their separators."""
    separators = (any_of("-()") | gap()).star
    return (separators + pynini.closure(digit() + separators, least, most)).optimize()


def national_number() -> pynini.Fst:
    """Shapes that no amount has: 98765 43210, 011-2338 7777, 1800-180-1551."""
    hyphen = literal("-")
    separator = hyphen | gap()
    mobile = any_of("6789") + (
        digits(4) + separator.ques + digits(5) | digits(2) + hyphen + digits(3) + hyphen + digits(4)
    )
    area = literal("0") + digits(2, 4)
    subscriber = digits(3, 5) + separator.ques + digits(3, 5)
    landline = (area + separator | literal("(") + area + literal(")") + gap().ques) + subscriber
    toll_free = any_of(["1800", "1860"]) + separator + digits(2, 3) + separator + digits(3, 4)
    hyphenated = digits(3, 4) + hyphen + digits(6, 8) | digits(7, 8) + hyphen + digits(3, 4)
    return (mobile | toll_free | both(landline | hyphenated, with_digits(10, 11))).optimize()


def steps(words: Vocabulary) -> list[Step]:
    separator = literal("-") | gap()
    bare = (digit() | dropped(separator | any_of("()"))).plus
    spoken = (insert(MARK) + bare).optimize()
    area = (separator.ques + literal("(") + digits(2, 4) + literal(")")).ques
    groups = (
        digit().plus + area + (separator.ques + digits(2)) + (separator + digit() | digit()).star
    )
    international = replace("+", f"{words['plus']} ") + both(groups, with_digits(10, 13)) @ spoken

    start = without(both(chain_start(), word_start()), after(currency_sign(words) + gap().ques))
    end = without(chain_end(), before(gap() + words.any("after amount")))
    introduction = (gap() + words.any("before code")).ques + any_of(":-").ques + gap()
    announced = after_word(words.any("code") + introduction)
    code = digits(3) + digit().star + (literal("-") + digits(3) + digit().star).star
    rule = longest_match(
        [
            Reading(international, word_start(), end),
            Reading(national_number() @ spoken, start, end),
            Reading(both(code, with_digits(4, 16)) @ spoken, announced, end),
        ]
    )
    named = longest_match(
        [Reading(delete(MARK) + words.digit_by_digit(), right=not_before(digit()))]
    )
    return [Step("telephone", rule, r"\d{3}|\+\d"), Step("code", named, MARK, MARK)]
