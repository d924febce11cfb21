"""Latin abbreviations that are read out in full: Pvt. Ltd. is प्राइवेट लिमिटेड."""

import string

import pynini

from padam.base.errors import PadamError, unknown
from padam_grammars.speakable.wording import (
    Wording,
    capital,
    cased,
    native,
    small,
    token_end,
    token_start,
)
from padam_grammars.spoken.matching import Reading, after, before, both, longest_match, not_before
from padam_grammars.spoken.steps import Step, either
from padam_grammars.spoken.written import digit, gap, latin
from padam_grammars.strings import any_of, delete, insert, literal, mapping

PLACES = ("", "last", "title", "number")


def step(words: Wording) -> Step:
    rows = words.table("abbreviations", 3, optional=1)
    for place in {row[2] for row in rows}.difference(PLACES):
        raise PadamError(f"abbreviations.tsv: {unknown('place', place, PLACES)}")

    def listed(place: str) -> dict[str, str]:
        """A title in capitals is something else: MS Dhoni."""
        forms = list if place == "title" else cased
        kept = (row for row in rows if row[2] == place)
        return {form: row[1] for row in kept for form in forms(row[0].split("|"))}

    inner, last, title, number = (mapping(listed(place).items()) for place in PLACES)
    stop = delete(".")
    figure = capital().star + any_of("x*#").star + digit()
    numbered = before(any_of(":-").ques + gap().ques + figure)
    goes_on = before(any_of(",;:)"), gap() + (small() | native() | digit() | any_of("(₹")))
    unjoined = both(token_end(), not_before(literal("/") + latin()))
    start = token_start() | after(literal(" ") + latin().plus + literal("."))
    rule = longest_match(
        [
            Reading(inner + stop.ques | last, token_start(), unjoined),
            Reading(last + stop, start, goes_on),
            Reading(title + stop.ques, token_start(), before(gap() + (capital() | native()))),
            Reading(
                (inner | title | number) + stop + insert(" "),
                token_start(),
                before(capital(), native(), digit()),
            ),
            Reading(number + stop.ques, token_start(), numbered),
        ]
    )
    forms = (form.lower() for place in PLACES for form in listed(place))
    cue = f"(?<![A-Za-z])(?i:{either(form.split()[0] for form in forms)})(?![A-Za-z])"
    return Step("abbreviation", rule, cue, string.ascii_letters)
