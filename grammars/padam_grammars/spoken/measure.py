"""Units and percentages: 60 km/h is 60 किलोमीटर प्रति घंटा, and 5% is 5 प्रतिशत."""

import pynini

from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    first_of,
    inputs,
    longest_match,
    without,
)
from padam_grammars.spoken.steps import ENGLISH, Step, either
from padam_grammars.spoken.vocabulary import Vocabulary, readings, spellings
from padam_grammars.spoken.written import (
    dash,
    digit,
    gap,
    latin,
    letter,
    number_start,
    one_space,
    said,
    word_end,
)
from padam_grammars.strings import any_of, insert, literal, replace

# Written close to a number, these are English endings: 21st, 1990s.
APART = ("st", "s")


def names(words: Vocabulary, *, singular: bool) -> pynini.Fst:
    rows = words.table("units", 3, optional=1)
    return readings((row[0], (singular and row[2]) or row[1]) for row in rows)


def written(words: Vocabulary) -> pynini.Fst:
    """Any unit, short or in full."""
    rows = words.table("units", 3, optional=1)
    return any_of([form for row in rows for cell in row for form in spellings(cell)])


def unit(words: Vocabulary, *, singular: bool) -> pynini.Fst:
    """A unit with the space before it."""
    name = names(words, singular=singular)
    close = pynini.difference(inputs(name), any_of(APART)) @ name
    return (gap() + name | insert(" ") + close).optimize()


def rate(words: Vocabulary) -> pynini.Fst:
    """/kg is प्रति किलोग्राम."""
    divisor = first_of(
        names(words, singular=True), words.any("rate"), readings(words.table("periods", 2))
    )
    return (replace("/", f" {words['per']} ") + divisor).optimize()


def percentage(words: Vocabulary) -> Step:
    sign = one_space() + replace("%", words["percent"])
    rule = longest_match(
        [
            Reading(sign + said(dash(), f" {words['to']} "), after(digit()), before(digit())),
            Reading(sign + insert(" "), after(digit()), before(letter(), digit())),
            Reading(sign, after(digit())),
        ]
    )
    return Step("percentage", rule, "%")


def step(words: Vocabulary) -> Step:
    scale = gap() + words.any("before unit")
    quantity = after(digit() + pynini.closure(scale, 0, 2))
    one = (number_start(".,:/-–") + literal("1")).optimize()
    # The number in a name counts nothing: V1 V2 has no volts.
    quantity, one = (
        without(each, after(literal(ENGLISH) + digit().plus)) for each in (quantity, one)
    )
    degrees = one_space() + replace("°", words["degree"])
    per = rate(words)
    end = without(word_end(), before(literal(ENGLISH)))  # 25 MP3 has no megapixels.
    rule = longest_match(
        [
            Reading(unit(words, singular=True) + per.ques, one, end),
            Reading(unit(words, singular=False) + per.ques, quantity, end),
            Reading(
                (gap() + (words.any("rate") | latin().plus)).ques + per, after(digit()), word_end()
            ),
            Reading(degrees + insert(" "), after(digit()), before(letter(), digit())),
            Reading(degrees, after(digit())),
        ]
    )
    rows = words.table("units", 3, optional=1)
    units = either(form for row in rows for form in spellings(row[0]))
    scales = either(spellings(words.cell("before unit")))
    return Step("measure", rule, rf"°|/\D|(?:\d|{scales})\s?(?:{units})")
