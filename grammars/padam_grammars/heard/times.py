"""Times of day: सात बजकर पाँच मिनट is 7:05, and साढ़े तीन बजे is 3:30 बजे."""

import pynini

from padam_grammars.heard.notes import (
    AMOUNT,
    FIXED,
    UNWRITTEN,
    Notes,
    among,
    drop,
    number,
    value_of,
    written,
)
from padam_grammars.spoken.matching import Reading, before, not_before, without
from padam_grammars.strings import any_of, insert, literal, mapping, replace, union

HOURS = range(25)
MINUTES_IN = {".25": ":15", ".5": ":30", ".75": ":45"}


def _sixtieths() -> pynini.Fst:
    return mapping((str(minute), f":{minute:02}") for minute in range(60))


def _half_of_day(notes: Notes, half: str) -> pynini.Fst:
    return union(map(notes.phrase, notes.lexicon.halves_of_day[half]))


def oclock(notes: Notes) -> pynini.Fst:
    """What follows a time of day. மணி நேரம் is a length of time."""
    word = notes.gap + notes.word("o'clock")
    halves = (_half_of_day(notes, half) for half in notes.lexicon.halves_of_day)
    return without(before(word, *halves), before(word + notes.gap + notes.word("length")))


def _perhaps_in_range(notes: Notes, later: pynini.Fst) -> pynini.Fst:
    """The first time of साढ़े नौ से दस बजे is one too."""
    daypart = (notes.word("daypart") + notes.gap).ques
    to = notes.gap + notes.word("to") + notes.gap + daypart + later
    return (to.ques + oclock(notes)).optimize()


def _at(notes: Notes) -> pynini.Fst:
    """No noun follows, as one does in आज डेढ़ रोटी खाई."""
    ends = not_before(notes.gap, literal("{"))
    return (ends | before(notes.word("suffix"), notes.gap + notes.word("postposition"))).optimize()


def in_two_numbers(notes: Notes) -> pynini.Fst:
    """दस तीस बजे. But दस ग्यारह बजे and दो चार बजे are guesses at the hour."""
    gap, small = drop(notes.gap), notes.word("small")
    guesses = [f"{hour}:{hour + 1:02}" for hour in range(1, 12)]
    guesses += [f"{hour}:{hour + 2:02}" for hour in range(2, 12, 2)]
    any_time = (among(HOURS) + _sixtieths()).project("output")
    times = without(any_time, any_of(guesses))
    zero = drop(notes.word("small", value=literal("0")) + notes.gap)
    hour = notes.read("small", value=among(HOURS)) + gap
    time = (hour + notes.read("small", value=_sixtieths())) @ times
    time |= hour + zero + notes.read("small", value=among(range(10)) @ _sixtieths())
    later = small + (notes.gap + small).ques
    start = notes.run_start()
    # After सुबह, minutes that are a multiple of five need no बजे.
    round_ = time @ (among(range(1, 13)) + any_of(f":{minute}" for minute in range(15, 60, 5)))
    return notes.rule(
        Reading(written(FIXED, time), start, _perhaps_in_range(notes, later)),
        Reading(written(FIXED, round_), notes.after(notes.word("daypart")), _at(notes)),
    )


def step(notes: Notes) -> pynini.Fst:
    gap, kinds = drop(notes.gap), any_of(AMOUNT + UNWRITTEN)

    def counted(role: str) -> pynini.Fst:
        return gap + value_of(kinds, _sixtieths()) + gap + drop(notes.word(role))

    hour = value_of(kinds, among(HOURS))
    seconds = drop(notes.gap + notes.word("and")).ques + counted("seconds")
    rest = counted("minutes") + seconds.ques | insert(":00") + counted("seconds")
    apart = notes.word("hours stem") + notes.gap + notes.word("hours ending")
    full = hour + gap + drop(notes.word("hours") | apart) + rest
    # Only बजकर, which is no o'clock, may go without मिनट.
    past = gap + drop(notes.word("hours", but=["o'clock"]) | apart) + gap
    brief = hour + past + value_of(kinds, _sixtieths())
    on_the_clock = among(range(1, 13)) | replace("0", "12")
    quarters = value_of(kinds, on_the_clock + mapping(MINUTES_IN.items()))
    halves = union(
        drop(_half_of_day(notes, half)) + insert(f" {half}") for half in notes.lexicon.halves_of_day
    )
    time = written(FIXED, quarters | hour)
    return notes.rule(
        Reading(written(FIXED, full) + halves.ques),
        Reading(written(FIXED, brief), right=notes.not_counting()),
        Reading((time | number(FIXED)) + halves),
        Reading(time, right=_perhaps_in_range(notes, number())),
        Reading(written(FIXED, quarters), notes.after(notes.word("daypart")), _at(notes)),
    )
