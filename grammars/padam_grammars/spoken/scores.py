"""Pairs that are no fraction and no range: the score 287/6, the rating 4.5/5, the result 1-2."""

import pynini

from padam_grammars.spoken.cues import (
    end_of,
    introduced,
    just_before,
    mark_then_change,
    near,
    unclaimed,
)
from padam_grammars.spoken.matching import (
    Reading,
    before,
    both,
    first_of,
    inputs,
    longest_match,
    not_before,
)
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    chain_end,
    dash,
    digit,
    digits,
    gap,
    letter,
    number_start,
    said,
    values,
)
from padam_grammars.strings import any_text, delete, insert, literal, replace, union

WICKETS = range(11)
FULL_MARKS = (5, 10, 20, 25, 30, 40, 50, 80, 100, 200, 300, 500, 600, 720, 900)


def cricket(words: Vocabulary) -> list[Step]:
    """287/6 is 6 विकेट पर 287, and a bowler's 3/25 is 25 रन देकर 3 विकेट."""
    runs = values(range(11, 1000))
    total = union(
        insert(f"{fallen} {words['wickets']} " if fallen else f"{words['no wickets']} ")
        + runs
        + delete(f"/{fallen}")
        for fallen in WICKETS
    )
    bowling = union(
        delete(f"{taken}/") + values(range(11, 100)) + insert(f" {words['bowled'].format(taken)}")
        for taken in WICKETS
    )
    return mark_then_change("cricket", (total | bowling).optimize(), near("cricket"))


def ratings(words: Vocabulary) -> list[Step]:
    """4.5/5 is 5 में से 4.5. A whole number needs a cue, since 4/5 is also a fraction."""

    def out_of(score: pynini.Fst, full: int) -> pynini.Fst:
        return insert(words["out of"].format(full) + " ") + score + delete(f"/{full}")

    places = literal(".") + digits(1, 2)
    decimal = union(out_of(values(range(full)) + places, full) for full in (5, 10))
    decimal = (decimal | out_of(values(range(11, 101)), 100)).optimize()
    whole = union(out_of(values(range(full + 1)), full) for full in FULL_MARKS).optimize()
    return [
        *mark_then_change("rating", decimal, [(unclaimed(), chain_end())]),
        *mark_then_change("marks", whole, near("rating")),
    ]


def results(words: Vocabulary) -> list[Step]:
    """1-2 से पीछे, or one set among others: 21-15, 18-21. A space parts the two numbers."""
    pair = digits(1, 2) + said(dash(), " ") + digits(1, 2)
    rising = union(
        literal(str(first)) + dash() + values(range(first + 1, 31)) for first in range(30)
    )
    no_noun = not_before(gap() + letter()) | just_before("postposition", "link", "game")
    falling = union(values(range(last + 1, 31)) + dash() + literal(str(last)) for last in range(30))
    comma = literal(",") + gap()
    listed = [
        (number_start() + falling + comma, chain_end()),
        (unclaimed(), comma + falling + chain_end()),
    ]
    cued = longest_match(
        [Reading(insert(MARK) + inputs(pair), *context) for context in near("game", no_noun)]
    )
    parted = (rising.optimize() @ pair).optimize()
    # As a figure before a noun, Tamil's 1 would count that noun: 2-1 வெற்றி.
    goals = first_of(replace("1", words.numbers[1]), digits(1, 2))
    changed = [
        Reading(delete(MARK) + goals + said(dash(), " ") + goals, right=before(gap())),
        Reading(delete(MARK) + pair, right=chain_end()),
    ]
    changed += [Reading(parted, *context) for context in listed]
    return [
        Step("result", cued, r"\d[-–]\d"),
        Step("result_words", longest_match(changed), r"\d[-–]\d"),
    ]


def slashes(words: Vocabulary) -> list[Step]:
    """A blood pressure of 120/80, the house 14/3, and the reference 2024/12345."""
    pressure = digits(2, 3) + replace("/", f" {words['pressure']} ") + digits(2, 3)
    slash = replace("/", f" {words['slash']} ")
    house = digits(1, 4) + slash + digits(1, 4)
    part = insert(MARK) + digit().plus
    reference = before(any_text() + digits(5)) @ (part + (slash + part).plus)
    numbered = both(introduced(end_of("house", "number", "serial")), unclaimed())
    rules = (
        [Reading(pressure, *context) for context in near("pressure")],
        [Reading(house | reference, numbered, chain_end())],
    )
    return [Step("slash", longest_match(rule), r"\d/\d") for rule in rules]


def steps(words: Vocabulary) -> list[Step]:
    return [*slashes(words), *ratings(words), *cricket(words), *results(words)]
