"""English months and weekdays: 05-Jan-2025 is 5 जनवरी 2025, but "you may" is no date."""

import string

import pynini

from padam_grammars.speakable.wording import Wording, cased, small, token_end, token_start
from padam_grammars.spoken.matching import Reading, after, before, both, longest_match, not_before
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.written import (
    before_word,
    digit,
    digits,
    dropped,
    gap,
    latin,
    maybe_padded,
    values,
)
from padam_grammars.strings import any_of, delete, insert, literal, mapping

MONTHS = "january february march april may june july august september october november december"
WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday"
# Besides the first three letters.
CLIPPED = {"september": ["sept"], "tuesday": ["tues"], "thursday": ["thur", "thurs"]}
VERBS = ("may", "march")


class Names:
    """Maps the English names of the months, or of the days, to the language's."""

    def __init__(self, english: str, native: list[str]) -> None:
        names = dict(zip(english.split(), native, strict=True))
        full = {form: said for name, said in names.items() for form in cased([name])}
        clipped = {
            form: said
            for name, said in names.items()
            for form in cased([name[:3], *CLIPPED.get(name, [])])
        }
        self.sure = mapping(pair for pair in full.items() if pair[0].lower() not in VERBS)
        self.full = mapping(pair for pair in full.items() if pair[0] not in VERBS)
        self.any = mapping((full | clipped).items())
        self.stopped = (self.any | mapping(clipped.items()) + delete(".")).optimize()
        self.cue = f"(?<![A-Za-z])(?i:{'|'.join(name[:3] for name in names)})"


def span(names: Names, words: Wording) -> pynini.Fst:
    """Mon-Fri is सोमवार से शुक्रवार."""
    link = gap().ques + any_of("-–") + gap().ques | gap() + literal("to") + gap()
    return names.any + pynini.cross(link, f" {words.spoken['to']} ") + names.any


def alone(names: Names, words: Wording) -> list[Reading]:
    """The names that no figure stands beside."""
    dating = before_word(any_of(" -").ques + words.any("after date"))
    return [
        Reading(names.sure | span(names, words), token_start(), token_end()),
        Reading(names.any, token_start(), dating),
    ]


def months(words: Wording) -> Step:
    names = Names(MONTHS, [row[0].split("|")[0] for row in words.spoken.table("months", 1)])
    ending = dropped(any_of(cased(["st", "nd", "rd", "th"])))
    day = maybe_padded(range(1, 32)) + ending.ques
    space = pynini.cross(gap() | any_of("-/.'’") | literal(" '"), " ") | insert(" ")
    long_year = values((19, 20)) + digits(2)
    year = space + (long_year | digits(2))
    day_first = day + (space | pynini.cross(" of ", " "))
    dated = day_first + (names.any | names.stopped + year) | names.stopped + space + long_year
    dated |= names.stopped + space + day | names.any + pynini.cross(any_of("-'’"), " ") + digits(2)
    days = values(range(1, 32)) + any_of("-–") + values(range(1, 32)) + gap() + names.any
    verb = before(gap() + any_of(["be", "not", "have", "also", "apply", "take"]) + gap())
    not_verb = both(token_end(), pynini.difference(not_before(digit()), verb).optimize())
    start = token_start() | after(small() + literal("-"), digit() + literal("-"))
    readings = [
        Reading((dated | days).optimize(), start, not_verb),
        *alone(names, words),
        Reading(names.full, token_start(), both(token_end(), not_before(gap() + latin()))),
    ]
    return Step("month", longest_match(readings), names.cue, string.ascii_letters)


def weekdays(words: Wording) -> Step:
    names = Names(WEEKDAYS, words["weekdays"].split("|"))
    month = any_of([row[0].split("|")[0] for row in words.spoken.table("months", 1)])
    parting = any_of(",:").ques + gap() | literal(",")
    listed = names.any + (any_of([", ", ",", "/", " & "]) + names.any).plus
    readings = [
        *alone(names, words),
        Reading(listed, token_start(), token_end()),
        Reading(names.stopped, token_start(), before(parting + (digit() | month))),
        Reading(names.any, after((digits(4) | month) + parting + literal("(").ques), token_end()),
    ]
    return Step("weekday", longest_match(readings), names.cue, string.ascii_letters)


def steps(words: Wording) -> list[Step]:
    return [months(words), weekdays(words)]
