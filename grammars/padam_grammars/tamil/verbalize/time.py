"""Times of day: 07:45 is 7 மணி 45 நிமிடம், and 10.30 மணிக்கு is பத்து முப்பது மணிக்கு."""

import pynini

from padam_grammars.spoken import clock
from padam_grammars.spoken.matching import Reading, before, longest_match, without
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import digits, gap, number_end, number_start, word_end
from padam_grammars.strings import any_of, insert, literal
from padam_grammars.tamil.verbalize.cardinal import below_hundred
from padam_grammars.tamil.verbalize.suffix import linked


def step(words: Vocabulary) -> Step:
    hours = gap() + literal(words["hours"])
    name = below_hundred(words) | words.names([0])
    # Where the writer gives மணி, or am or pm, the two numbers are simply said in turn.
    brief = clock.hour() @ name + pynini.cross(any_of(":."), " ") + clock.sixtieth() @ name
    brief |= clock.whole_hour() | clock.whole_hour(".") | clock.hour()
    later_time = (
        gap() + literal(words["to"]) + gap() + digits(1, 2) + (any_of(":.") + digits(2)).ques
    )
    # மணி நேரம் is a length of time: 1.50 மணி நேரம்.
    oclock = without(before(later_time.ques + hours), before(hours + gap() + literal("நேர")))
    full = clock.past_the_hour(words) | clock.whole_hour() + insert(f" {words['hours']}")
    start = number_start(".:")
    rule = longest_match(
        [
            Reading(brief + clock.half_of_day(words) + linked(words).ques, start, word_end()),
            Reading(brief, start, oclock),
            Reading(full, start, number_end(".:")),
        ]
    )
    return Step("time", rule, clock.CUE)
