"""Signs that only a number gives a reading: 5x5, #12, *123#, 18+, ~5, 1:2 and 5'8"."""

import pynini

from padam_grammars.spoken.cues import follows, word
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    longest_match,
    not_after,
    not_before,
)
from padam_grammars.spoken.steps import ENGLISH, MARK, Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    CURRENCY_SYMBOLS,
    dash,
    digit,
    digits,
    dropped,
    gap,
    latin,
    letter,
    number,
    number_end,
    number_start,
    one_space,
    opening,
    said,
    values,
    word_end,
)
from padam_grammars.strings import any_of, delete, insert, literal, replace

# Like a unit, one of these may stand at both ends of a range: 10am-2pm.
RANGED = ("am", "pm", "AM", "PM", "°")


def sizes(words: Vocabulary) -> Step:
    """5x5 is 5 बाई 5. With spaces, as in 3 × 4, it is a product unless a cue says otherwise."""
    cross, by = any_of("xX×"), f" {words['by']} "
    close, spaced = said(cross, by), said(gap() + cross + gap(), by)
    no_sum = both(before(digit()), not_before(number() + gap().ques + literal("=")))
    always = (
        insert(ENGLISH) + literal("24") + said(cross | literal("/"), by + ENGLISH) + literal("7")
    )
    rule = longest_match(
        [
            Reading(always, number_start(), number_end()),
            Reading(close, after(digit()), no_sum),
            Reading(spaced, both(follows("size", within=2), after(digit())), no_sum),
            Reading(spaced, after(digit()), before(number() + gap() + word("size"))),
            Reading(
                said(cross, f" {words['fold']}"),
                not_after(latin(), digit()) + number(),
                not_before(letter(), gap().ques + digit()),
            ),
        ]
    )
    return Step("size", rule, r"\d\s?[xX×]|24/7")


def keypad(words: Vocabulary) -> Step:
    """*123# is dialled, and #12 is नंबर 12."""
    keys = replace("*", f"{words['star']} {MARK}") + digit().plus + insert(" ")
    dialled = keys.plus + replace("#", words["hash"])
    numbered = after(words.any("number") + any_of(".:").ques + gap().ques)
    figure = digit().plus + not_before(digit(), latin()) | before(latin().plus + digits(4))
    rule = longest_match(
        [
            Reading(dialled, not_after(digit())),
            Reading(delete("#"), numbered, figure),
            Reading(replace("#", f"{words['number']} "), opening(), figure),
        ]
    )
    return Step("keypad", rule, r"#\w*\d|\d#")


def step(words: Vocabulary) -> Step:
    inch = said(any_of(['"', "″", "”", "''"]), f" {words['inches']}")
    height = (
        values(range(1, 9))
        + said(any_of("'′’") + gap().ques, f" {words['feet']} ")
        + values(range(12))
        + inch
    )
    ratio = digits(1, 2) + (replace(":", words["ratio"].format("", "")) + digit()).plus
    amount = before(any_of(CURRENCY_SYMBOLS).ques + digit())
    more = not_before(gap().ques + (digit() | any_of("+(")), latin())
    scaled = digit() + (gap() + words.any("before unit")).ques
    to = said(gap().ques + dash() + gap().ques, f" {words['to']} ")
    hours_and = digit() + any_of(["h", "hr"]) + gap()  # The m of 2h 30m is no metre.
    not_out = insert(f"{words['not out']} ") + digits(1, 3) + delete("*")
    version = digit().plus + pynini.closure(replace(".", f" {words['dot']} ") + digit().plus, 2)
    # In 14:30 hrs the unit is not said.
    hours = dropped(gap().ques + any_of(["hrs", "Hrs", "HRS"]))
    rule = longest_match(
        [
            Reading(hours, after(digit() + literal(":") + digits(2)), word_end()),
            Reading(to, after(digit() + gap().ques + any_of(RANGED)), before(digit())),
            Reading(replace("+", words["plus"]), after(letter() + gap()), before(gap() + digit())),
            Reading(not_out, not_after(digit(), literal("*")), before(gap() + words.any("runs"))),
            Reading(version, after(words.any("version") + gap().ques), number_end(".")),
            Reading(inch, opening() + digits(1, 2) + literal(".") + digit(), before(gap())),
            Reading(inch, after(digit()), before(gap() + words.any("screen"))),
            Reading(replace("/", " "), after(digit() + any_of(["GB", "TB"])), before(digit())),
            Reading(replace("m", "min"), after(hours_and + digits(1, 2)), word_end()),
            Reading(height, number_start()),
            Reading(ratio, number_start(), number_end()),
            Reading(said(any_of("~≈"), f"{words['about']} "), opening(), amount),
            Reading(replace("+", f" {words['plus']}"), after(scaled), both(more, word_end())),
            Reading(
                one_space() + said(any_of("★⭐"), words["star"]),
                after(digit()),
                not_before(any_of("★⭐\ufe0f"), letter(), digit()),
            ),
        ]
    )
    return Step(
        "signs",
        rule,
        r"\d['′’″”\x22m]|B/\d|\d:\d(?!\d)|:\d\d\s?[hH]|[~≈+*★⭐]|[-–]\s?\d|\d\.\d+\.\d",
    )
