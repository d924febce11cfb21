"""Puts the steps in order, as the members of a language's `deverbalize` archive."""

import re
from typing import NamedTuple

import pynini

from padam_grammars.heard import codes, idioms, numbers, style, times, words
from padam_grammars.heard.lexicon import NUMERALS
from padam_grammars.heard.notes import AMOUNT, UNWRITTEN, WRITTEN, YEAR, Notes
from padam_grammars.spoken.steps import either
from padam_grammars.strings import mapping


class Language(NamedTuple):
    notes: Notes
    in_pieces: pynini.Fst  # Notes the words that are made of several, or have a suffix.
    suffixes: pynini.Fst  # From a suffix as it is said to its form after digits.
    years: range  # The numbers that are more often years than amounts.
    zero: str  # Of the script's own digits.
    samples: list[str]


class Step(NamedTuple):
    """The rule changes no text in which the regular expression `cue` finds nothing."""

    name: str
    rule: pynini.Fst
    cue: str
    option: str = ""  # It applies only on request, and is not exported.


def steps(language: Language) -> list[Step]:
    notes = language.notes

    def having(*roles: str, also: str = "") -> str:
        return rf"\|(?:{either(notes.names(*roles, also=also))})"

    def of_kind(kinds: str) -> str:
        return rf"\|[{re.escape(kinds)}]"

    numeral, in_words = having(*NUMERALS), of_kind(UNWRITTEN)
    two = rf"{numeral}[^}}]*\}} *\{{[^|]*{numeral}"
    idiom = having(*(slot for each in notes.lexicon.idioms for slot in [*each.before, *each.after]))
    halves = [ways[0] for half in notes.lexicon.halves_of_day.values() for ways in half]
    long = of_kind(AMOUNT + YEAR) + r"\d{4}"
    operators = having("to", "or", "plus", "minus", "times")
    return [
        Step("words", words.noting(notes, language.in_pieces), ""),
        Step("idioms", idioms.listed(notes), idiom),
        Step("compounds", numbers.compounds(notes), having("tens", "english", "scale", "repeat")),
        Step("two_numbers", times.in_two_numbers(notes), two),
        Step("codes", codes.step(notes), f"{two}|{having('repeat')}"),
        Step("counting", codes.counting(notes), two, "all"),
        Step("parting", numbers.parting(notes), two),
        Step("runs", numbers.runs(notes), ""),
        Step("numbers", numbers.step(notes), ""),
        Step("fractions", style.fractions(notes), having("over")),
        Step("times", times.step(notes), having("hours", "o'clock", "daypart", *halves)),
        Step("small_numbers", style.small_numbers(notes), in_words),
        Step("neighbours", style.neighbours(notes), operators),
        Step("every_number", style.every_number(notes), "", "all"),
        Step("every_scale", style.every_scale(notes), having("scale"), "all"),
        Step("years", style.years(notes, language.years), long),
        Step("signs", style.signs(notes), having("currency", "percent")),
        Step("grouping", style.grouping(notes), long),
        Step(
            "native_digits", words.native_digits(language.zero), of_kind(WRITTEN), "native_digits"
        ),
        Step("finishing", words.finishing(notes, language.suffixes), ""),
    ]


def archive(language: Language) -> dict[str, pynini.Fst]:
    """The steps under keys that sort in their order, and the tables that describe them."""
    members, plan, number = {}, [], 0
    for place, step in enumerate(steps(language)):
        number += not step.option
        key = f"asr_option_{step.name}" if step.option else f"asr_{number:02}_{step.name}"
        members[key] = step.rule
        plan.append((f"{place:02}", f"{key}\t{step.option}\t{step.cue}"))
    wakes = language.notes.names(*NUMERALS, "ordinal", "part", but=["blocked"])
    return {
        **members,
        "asr_plan": mapping(plan),
        "asr_numeral": mapping([("cue", rf"\|(?:{either(wakes)})")]),
        "asr_samples": mapping(("heard", text) for text in language.samples),
    }
