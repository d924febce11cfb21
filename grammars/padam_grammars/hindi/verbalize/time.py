"""Times of day: 07:45 is 7 बजकर 45 मिनट, and 9:00 is 9 बजे."""

from padam_grammars.spoken import clock
from padam_grammars.spoken.matching import Reading, before, longest_match, without
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    before_word,
    digits,
    dropped,
    gap,
    letter,
    number_end,
    number_start,
    word_end,
)
from padam_grammars.strings import insert, literal


def step(words: Vocabulary) -> Step:
    oclock, half = words["o'clock"], clock.half_of_day(words)
    written = gap() + literal(oclock)
    whole, past = clock.whole_hour(), clock.past_the_hour(words)
    dotted_whole, dotted_past = clock.whole_hour("."), clock.past_the_hour(words, ".")
    # बजकर replaces बजे, and पर then does its work: 7 बजकर 45 मिनट पर आना, but ... मिनट तक.
    with_oclock = (past | dotted_past) + dropped(written)
    clause_goes_on = without(before(gap() + letter()), before_word(gap() + words.any("after time")))
    # With a full stop it is a time only beside बजे, am or pm: 10.30 से 11.30 बजे.
    later_time = (
        gap() + literal(words["to"]) + gap() + digits(1, 2) + (literal(".") + digits(2)).ques
    )
    with_half = (clock.hour() | whole | past | dotted_whole | dotted_past) + half
    start = number_start(".:")
    rule = longest_match(
        [
            Reading(with_oclock + insert(f" {words['at']}"), start, clause_goes_on),
            Reading(
                with_oclock | (whole | dotted_whole | clock.hour()) + written | with_half,
                start,
                word_end(),
            ),
            Reading(past | whole + insert(f" {oclock}"), start, number_end(".:")),
            Reading(dotted_past | dotted_whole, start, before_word(later_time + written)),
        ]
    )
    return Step("time", rule, clock.CUE)
