"""Telephone numbers and codes, digit by digit: +91 98765 43210 is प्लस नौ एक नौ आठ ..."""

import pynini

from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    longest_match,
    not_after,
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

MOBILE = "6789"  # The digits with which an Indian mobile number can begin.


def with_digits(least: int, most: int) -> pynini.Fst:
    """Texts that hold so many digits among their separators."""
    separators = (any_of("-()") | gap()).star
    return (separators + pynini.closure(digit() + separators, least, most)).optimize()


def national_number() -> pynini.Fst:
    """Shapes that no amount has: 98765 43210, 011-2338 7777, 1800-180-1551."""
    hyphen = literal("-")
    separator = hyphen | gap()
    mobile = any_of(MOBILE) + (
        digits(4) + separator + digits(5) | digits(2) + hyphen + digits(3) + hyphen + digits(4)
    )
    area = literal("0") + digits(2, 4)
    subscriber = digits(3, 5) + separator.ques + digits(3, 5)
    landline = (area + separator | literal("(") + area + literal(")") + gap().ques) + subscriber
    toll_free = any_of(["1800", "1860"]) + separator + digits(2, 3) + separator + digits(3, 4)
    hyphenated = digits(3, 4) + hyphen + digits(6, 8) | digits(7, 8) + hyphen + digits(3, 4)
    return (mobile | toll_free | both(landline | hyphenated, with_digits(10, 11))).optimize()


def marked() -> pynini.Fst:
    """The bare digits, marked for the last of these steps."""
    return (insert(MARK) + (digit() | dropped(gap() | any_of("-()"))).plus).optimize()


def international(words: Vocabulary) -> pynini.Fst:
    separator = literal("-") | gap()
    area = (separator.ques + literal("(") + digits(2, 4) + literal(")")).ques
    groups = both(digit().plus + area + (separator.ques + digit()).plus, with_digits(10, 13))
    number = replace("+", f"{words['plus']} ") + groups @ marked()
    return longest_match([Reading(number, word_start(), chain_end())])


def national() -> pynini.Fst:
    start = both(both(chain_start(), word_start()), not_after(literal(MARK)))
    return longest_match([Reading(national_number() @ marked(), start, chain_end())])


def code(words: Vocabulary) -> pynini.Fst:
    """Digits that a word announces (पिन कोड 110001), or ten that are plainly no amount."""
    introduction = (gap() + words.any("before code")).ques + any_of(":-").ques + gap()
    announced = after_word(words.any("code") + introduction)
    hyphen = literal("-")
    figures = (digit().plus + hyphen | digit()) + digits(3) + (hyphen.ques + digit()).star
    unpriced = without(chain_start(), after(literal(MARK), currency_sign(words) + gap().ques))
    uncounted = without(chain_end(), before(gap() + words.any("after amount")))
    return longest_match(
        [
            Reading(figures @ marked(), announced, chain_end()),
            Reading((any_of(MOBILE) + digits(9)) @ marked(), unpriced, uncounted),
        ]
    )


def steps(words: Vocabulary) -> list[Step]:
    named = Reading(delete(MARK) + words.digit_by_digit(), right=not_before(digit()))
    return [
        Step("international", international(words), r"\+\d"),
        Step("telephone", national(), r"\d{3}\)?[\s-]?(?<!\d)\d"),
        Step("code", code(words), r"\d{4}|\d-\d{3}"),
        Step("code_digits", longest_match([named]), MARK, MARK),
    ]
