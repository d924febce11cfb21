"""Dates and times that only their neighbours show: 05-Jan-2025, 2023-24, सुबह 7.30."""

from padam_grammars.spoken.cues import (
    cue,
    end_of,
    joint,
    just_before,
    marks,
    near,
    price_sign,
    unclaimed,
    word,
)
from padam_grammars.spoken.date import LEAP_YEAR, days, months
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    inputs,
    longest_match,
    not_after,
    not_before,
    without,
)
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    after_word,
    chain_end,
    dash,
    digit,
    digits,
    dropped,
    english_ending,
    gap,
    maybe_padded,
    number_end,
    number_start,
    recent_year,
    said,
    values,
    word_end,
)
from padam_grammars.strings import any_of, delete, insert, literal, mapping, replace, union

YEARS = range(1900, 2099)


def named_months() -> Step:
    """05-Jan-2025 is 5 Jan 2025, and Jan 5th is Jan 5."""
    day = maybe_padded(range(1, 32)) + dropped(english_ending() + marks()).ques
    space = said(any_of("-/'’") | gap(), " ") | insert(" ")
    year = recent_year() | values(range(32, 100))
    rule = longest_match(
        [
            Reading(
                day + space, both(number_start(), not_after(end_of("month"))), before(word("month"))
            ),
            Reading(space + (day | year), after(end_of("month")), both(word_end(), number_end())),
        ]
    )
    return Step("named_month", rule, cue("month"))


def short_dates(words: Vocabulary) -> list[Step]:
    """15/08 को is a day, and a card's 09/27 a month."""
    names = {month: digits(2) @ name for month, name in months(words).items()}
    space = replace("/", " ")
    day = union(
        digits(2) @ maybe_padded(days(month, LEAP_YEAR)) + space + name
        for month, name in names.items()
    ).optimize()
    month = (union(names.values()) + space + values(range(20, 50))).optimize()
    dated = before((gap() | literal("-")).ques + words.any("after date"))
    padded = both(inputs(day), before(literal("0")) | after(literal("/0") + digit()))
    found = longest_match(
        [
            *(Reading(insert(MARK) + inputs(month), *context) for context in near("expiry")),
            Reading(insert(MARK) + inputs(day), unclaimed(), dated),
            Reading(insert(MARK) + padded, unclaimed(), chain_end()),
        ]
    )
    named = longest_match([Reading(delete(MARK) + (day | month), right=not_before(digit()))])
    return [
        Step("short_date", found, r"\d\d/\d\d"),
        Step("short_date_words", named, rf"{MARK}\d\d/"),
    ]


def financial_years(words: Vocabulary) -> Step:
    """One year and the next are a name and no range: 2023-24 is 2023 24."""
    pairs = [
        (f"{year}-{(year + 1) % 100:02}", f"{year} {(year + 1) % 100 or year + 1}")
        for year in YEARS
    ]
    pairs += [(f"{year}-{year + 1}", f"{year} {year + 1}") for year in YEARS]
    hyphen = (digit() | said(dash() | literal("/"), "-")).star
    short = mapping((f"{year}-{year + 1}", f"{year} {year + 1}") for year in range(10, 50))
    named = after_word(words.any("financial") + marks() + gap().ques)
    rule = longest_match(
        [
            Reading(
                hyphen @ mapping(pairs), without(unclaimed(), after(price_sign())), chain_end()
            ),
            Reading(hyphen @ short, named, chain_end()),
        ]
    )
    return Step("financial_year", rule, r"\d\d[-–/]\d\d")


def dotted_times(words: Vocabulary) -> list[Step]:
    """सुबह 7.30 is सुबह 7:30, and so are both ends of 7.30 से 9.30."""
    hour, minute = values(range(24)) | values(range(10), 2), values(range(60), 2)
    time = (hour + replace(".", ":") + minute).optimize()
    until = gap() + literal(words["to"]) + marks() + gap() | gap().ques + dash() + gap().ques
    earlier = digits(1, 2) + (literal(":") + digits(2)).ques
    daypart = both(
        after(end_of("daypart") + (gap() + word("postposition")).ques + joint()), unclaimed()
    )
    later = after(
        digit() + literal(":") + digits(2) + until, end_of("daypart") + gap() + earlier + until
    )
    rules = (
        [Reading(time, daypart, number_end())],
        [Reading(time, *context) for context in near("timed", just_before("postposition"))],
        [Reading(time, later, number_end())],
    )
    return [Step("dotted_time", longest_match(rule), r"\d\.\d\d") for rule in rules]
