"""Dates in figures: 15-08-1947 is 15 अगस्त 1947. A day that no calendar has is left as numbers."""

import calendar

import pynini

from padam_grammars.spoken.matching import Reading, before, both, first_of, inputs, longest_match
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.vocabulary import Vocabulary, spellings
from padam_grammars.spoken.written import (
    after_word,
    before_word,
    chain_end,
    chain_start,
    digits,
    dropped,
    gap,
    maybe_padded,
    unpadded,
    values,
)
from padam_grammars.strings import any_of, delete, insert, literal, replace, union

SEPARATORS = "-/."
YEARS = range(1000, 3000)
MONTHS = range(1, 13)
LEAP_YEAR, COMMON_YEAR = 2000, 2001
_IN_FULL = "January February March April May June July August September October November December"
ENGLISH_MONTHS = sorted({"Sept", *(name[:end] for name in _IN_FULL.split() for end in (3, None))})


def days(month: int, year: int) -> range:
    return range(1, calendar.monthrange(year, month)[1] + 1)


def month_name(words: Vocabulary) -> pynini.Fst:
    native = [form for row in words.table("months", 1) for form in spellings(row[0])]
    return any_of([*native, *ENGLISH_MONTHS])


def months(words: Vocabulary) -> dict[int, pynini.Fst]:
    """For each month, a map from its number, padded or not, to its name."""
    return {
        month: pynini.cross(any_of({str(month), f"{month:02}"}), row[0].split("|")[0])
        for month, row in zip(MONTHS, words.table("months", 1), strict=True)
    }


def day_and_month(words: Vocabulary, separator: str, year: int) -> pynini.Fst:
    """15-08, or 08-15 where the day cannot be first."""
    space = replace(separator, " ")
    named = [(maybe_padded(days(month, year)), name) for month, name in months(words).items()]
    day_first = union(day + space + name for day, name in named)
    month_first = union(name + space + day for day, name in named)
    return first_of(day_first, month_first)


def full_date(words: Vocabulary, separator: str) -> pynini.Fst:
    space = replace(separator, " ")
    common, leap = values(YEARS), values(filter(calendar.isleap, YEARS))
    date = day_and_month(words, separator, COMMON_YEAR) + space + common
    date |= day_and_month(words, separator, LEAP_YEAR) + space + leap
    # With a short year, only 15/08/47 is sure: 1.2.10 is a version and 6-4-10 a score.
    short_year = day_and_month(words, separator, COMMON_YEAR) + space + digits(2)
    short_year |= day_and_month(words, separator, LEAP_YEAR) + space + values(range(0, 100, 4), 2)
    two_each = digits(2) + literal(separator) + digits(2) + literal(separator) + digits(2)
    return (date | (short_year if separator == "/" else two_each @ short_year)).optimize()


def year_first() -> list[Step]:
    """1947-08-15 is put in the usual order, 15-08-1947.

    That means guessing the day before reading the year. The guess is made only at a mark, or every
    word of a text would pay for it.
    """

    def written(month: int, day: int) -> tuple[pynini.Fst, pynini.Fst]:
        leap_only = day not in days(month, COMMON_YEAR)
        year = values(filter(calendar.isleap, YEARS)) if leap_only else any_of("12") + digits(3)
        return year, any_of([f"{mark}{month:02}{mark}{day:02}" for mark in SEPARATORS])

    dates = {
        (month, day): written(month, day) for month in MONTHS for day in days(month, LEAP_YEAR)
    }
    reordered = union(
        insert(f"{day:02}-{month:02}-") + year + dropped(rest)
        for (month, day), (year, rest) in dates.items()
    ).optimize()
    found = Reading(insert(MARK) + inputs(reordered), chain_start(), chain_end())
    return [
        Step("year_first", longest_match([found]), r"\d{4}[-/.]\d\d[-/.]\d\d"),
        Step("day_first", longest_match([Reading(delete(MARK) + reordered)]), MARK, MARK),
    ]


def step(words: Vocabulary) -> Step:
    # A leading zero tells 06-05 from a range or a score.
    padded = both(
        digits(2) + literal("-") + digits(2), (digits(2) + literal("-")).ques + before(literal("0"))
    )
    day_month = padded @ day_and_month(words, "-", LEAP_YEAR)
    month = digits(2) @ union(months(words).values())
    month_year = month + pynini.cross(any_of("-/"), " ") + values(range(1900, 2100))
    date = union(full_date(words, separator) for separator in SEPARATORS)
    day = unpadded(range(1, 10))
    rule = longest_match(
        [
            Reading(date | day_month | month_year, chain_start(), chain_end()),
            Reading(day, chain_start(), before_word(gap() + month_name(words))),
            Reading(day, after_word(month_name(words) + gap()), chain_end()),
        ]
    )
    return Step("date", rule, r"\d[-/]\d|\d\.\d+\.\d|(?<!\d)0\d")
