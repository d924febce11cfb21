"""Telephone and card numbers, digit by digit: +91 98765 43210 is प्लस नौ एक नौ आठ ..."""

import pynini

from padam_grammars.spoken.matching import (
    Reading,
    both,
    longest_match,
    not_after,
    without,
)
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    chain_end,
    chain_start,
    digit,
    digits,
    dropped,
    gap,
    recent_year,
    word_start,
)
from padam_grammars.strings import any_of, insert, literal, replace

MOBILE = "6789"  # The digits with which an Indian mobile number can begin.


def with_digits(least: int, most: int | None = None) -> pynini.Fst:
    """Texts that hold so many digits among their separators."""
    separators = (any_of("-()") | gap()).star
    return (separators + pynini.closure(digit() + separators, least, most or 0)).optimize()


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
    service = any_of(["1800", "1860"])
    toll_free = service + separator + digits(2, 4) + separator + digits(3, 4)
    toll_free |= service + gap() + without(digits(4) | digits(6, 7), digit().star + literal("00"))
    # Aadhaar and card numbers come in fours, but so may a row of years or of round sums.
    ordinary = recent_year() | digit() + literal("000")
    fours = without(digits(4), ordinary) + pynini.closure(separator + digits(4), 2, 3)
    hyphenated = digits(3, 4) + hyphen + digits(6, 8) | digits(7, 8) + hyphen + digits(3, 4)
    return (
        mobile | toll_free | fours | both(landline | hyphenated, with_digits(10, 11))
    ).optimize()


def marked() -> pynini.Fst:
    """The bare digits, marked for the step that names them."""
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


def steps(words: Vocabulary) -> list[Step]:
    return [
        Step("international", international(words), r"\+\d"),
        Step("telephone", national(), r"\d{3}\)?[\s-]?(?<!\d)\d"),
    ]
