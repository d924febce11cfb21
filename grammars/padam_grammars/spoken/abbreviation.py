"""Abbreviations: डॉ. वर्मा is डॉक्टर वर्मा."""

import pynini

from padam_grammars.spoken.matching import (
    Reading,
    before,
    both,
    longest_match,
    not_after,
    not_before,
)
from padam_grammars.spoken.steps import Step, either
from padam_grammars.spoken.vocabulary import Vocabulary, readings, spellings
from padam_grammars.spoken.written import digit, gap, letter
from padam_grammars.strings import any_character, any_of, insert, literal

# The Devanagari sign for an abbreviation, which is read wherever a table has a full stop.
ABBREVIATION_SIGN = "॰"
STOPS = f".{ABBREVIATION_SIGN}0"  # Many type a zero for the sign: उ0प्र0.


def stops() -> pynini.Fst:
    """Reads an abbreviation as the tables write it: ई॰ पू॰ as ई.पू."""
    stop = pynini.cross(any_of(STOPS), ".")
    inner_stop = stop + pynini.cross(gap(), "").ques
    return ((letter().plus + inner_stop).star + letter().plus + stop.ques).optimize()


def step(words: Vocabulary) -> Step:
    rows = words.table("abbreviations", 3, optional=1)
    plain = stops() @ readings(row for row in rows if not row[2])
    # ले. is also a verb that ends a sentence, so it is a title only where no word comes before it.
    doubtful = stops() @ readings(row for row in rows if row[2] == "doubtful")
    stop = any_of([".", ABBREVIATION_SIGN])
    start = not_after(letter(), letter() + stop)
    joined = before(letter(), digit())
    rule = longest_match(
        [
            Reading(plain, start, not_before(letter(), digit(), literal(".") + digit())),
            Reading((any_character().star + stop) @ plain + insert(" "), start, joined),
            Reading(doubtful, both(start, not_after(letter() + gap())), before(gap() + letter())),
        ]
    )
    openings = (form.split(".")[0] for row in rows for form in spellings(row[0]))
    cue = f"(?:{either(openings)})[{STOPS}]"
    return Step("abbreviation", rule, cue, f".{ABBREVIATION_SIGN}")
