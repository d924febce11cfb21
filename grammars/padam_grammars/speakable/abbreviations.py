"""Latin abbreviations that are read out in full: Pvt. Ltd. is प्राइवेट लिमिटेड."""

import string

from padam.base.errors import PadamError, unknown
from padam_grammars.speakable.wording import (
    CURRENCIES,
    Wording,
    capital,
    cased,
    native,
    small,
    token_start,
)
from padam_grammars.spoken.matching import Reading, after, before, longest_match, not_before
from padam_grammars.spoken.steps import MARK, Step, either
from padam_grammars.spoken.written import digit, dropped, gap, latin, letter
from padam_grammars.strings import any_of, delete, insert, literal, mapping, replace

PLACES = ("", "last", "title", "number", "street")


def steps(words: Wording) -> list[Step]:
    """The first leaves a mark after each, and the second judges the stop that follows it."""
    rows = words.table("abbreviations", 3, optional=1)
    for place in {row[2] for row in rows}.difference(PLACES):
        raise PadamError(f"abbreviations.tsv: {unknown('place', place, PLACES)}")

    def listed(place: str) -> dict[str, str]:
        """A title in capitals is something else: MS Dhoni."""
        forms = list if place == "title" else cased
        kept = (row for row in rows if row[2] == place)
        return {form: row[1] for row in kept for form in forms(row[0].split("|"))}

    inner, last, title, number, street = (mapping(listed(place).items()) for place in PLACES)
    stop = literal(".")
    figure = any_of(CURRENCIES).ques + capital().star + any_of("x*#").star + digit()
    numbered = before(any_of(".:- ").plus + figure)
    name = (capital() | digit()) + small().plus
    named = before((stop | stop.ques + gap()) + (capital() | native()))
    ended = not_before(latin(), digit(), any_of(".@_/") + small(), literal("/") + latin())
    start = token_start() | after((latin() | digit()) + stop)  # debited.Avl Bal
    rule = longest_match(
        [
            Reading(inner + insert(MARK) | last + insert(MARK + MARK), start, ended),
            Reading(street + insert(MARK + MARK), after(name + gap()), ended),
            Reading(title + insert(MARK), start, named),
            Reading(number + insert(MARK), start, numbered),
        ]
    )
    goes_on = before(any_of(",;:)!?।"), gap() + (small() | native() | digit() | any_of("(₹")))
    mark = dropped(literal(MARK).plus)
    stops = longest_match(
        [
            Reading(mark + replace(".", " "), right=before(letter(), digit(), any_of(CURRENCIES))),
            Reading(delete(MARK + "."), right=before(any_of(" ,;:)-"))),
            Reading(mark + delete("."), right=goes_on),
            Reading(mark),
        ]
    )
    forms = (form.lower().split() for place in PLACES for form in listed(place))
    openings = (next(filter(str.isascii, form)) for form in forms)
    cue = f"(?<![A-Za-z])(?i:{either(openings)})(?![A-Za-z])"
    return [
        Step("abbreviation", rule, cue, string.ascii_letters),
        Step("abbreviation_stop", stops, MARK, MARK),
    ]
