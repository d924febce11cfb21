"""Which numbers an editor writes in digits, and with which signs and commas."""

import pynini

from padam_grammars.heard.codes import announced
from padam_grammars.heard.notes import (
    AMOUNT,
    DOUBTFUL,
    FIXED,
    HOMONYM,
    SMALL,
    UNWRITTEN,
    VERB,
    WRITTEN,
    YEAR,
    Notes,
    among,
    any_value,
    digit,
    digits,
    drop,
    number,
    value_of,
    written,
)
from padam_grammars.heard.numbers import CRORE, LAKH, padded, shifted, unpadded
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    first_of,
    inputs,
    not_after,
    not_before,
    without,
)
from padam_grammars.strings import any_of, any_text, insert, literal, union

SCALES = (3, 5, 6, 7, 9, 11, 12, 13, 15)  # The zeros of those that a number may keep.


def _as(kind: str, kinds: str, value: pynini.Fst | None = None) -> pynini.Fst:
    return written(kind, value_of(any_of(kinds), value))


def _measure(notes: Notes) -> pynini.Fst:
    unit = (notes.word("squared") + notes.gap).ques + notes.word("unit")
    return unit | notes.word("currency", "percent")


def fractions(notes: Notes) -> pynini.Fst:
    """तीन बटा चार is 3/4, and दो सही एक बटा चार is 2 1/4."""
    whole, gap = value_of(any_of(AMOUNT + YEAR + UNWRITTEN), digit().plus), drop(notes.gap)
    over = drop(notes.word("genitive")).ques + gap + pynini.cross(notes.word("over"), "/") + gap
    if notes.names("genitive"):  # பத்து கீழ் is no fraction without it.
        over = drop(notes.word("genitive")) + over
    mixed = written(FIXED, whole) + gap + pynini.cross(notes.word("whole"), " ") + gap
    return notes.rule(Reading(mixed.ques + written(FIXED, whole + over + whole)))


def small_numbers(notes: Notes) -> pynini.Fst:
    """These are written in digits with a unit, in a date, and as the number of something."""
    gap, small = notes.gap, _as(AMOUNT, UNWRITTEN)
    day = _as(AMOUNT, UNWRITTEN, among(range(1, 10)))
    ordinal, date = notes.word("ordinal suffix"), notes.word("month", "day")
    # ஒரு தேதி is some date, and ஒன்று ஜனவரியில் is one of them, in January.
    sure = without(inputs(day), number(DOUBTFUL, literal("1")), number(HOMONYM)) @ day
    dated = before(ordinal + gap + (date | notes.word("numbered")), notes.word("day"))
    dated |= before(gap + notes.word("month") + gap + number(WRITTEN))
    named = notes.word("month", "number", "numbered")
    # अपना नंबर दो asks for a number, and मार्च एक महीना है names none.
    governed = before(gap + notes.word("postposition"), notes.word("suffix"))
    governed |= before(any_of("^").ques + gap + number(WRITTEN, digits(4)))
    room = notes.word("house", "numbered") + gap + notes.word("number")
    free = notes.not_counting()
    return notes.rule(
        Reading(small, right=notes.before(_measure(notes))),
        Reading(sure, right=notes.before(date)),
        Reading(day, right=dated.optimize()),
        Reading(_as(AMOUNT, SMALL, among([0, *range(2, 10)])), notes.after(named), free),
        Reading(day, notes.after(named), governed.optimize()),
        Reading(day, notes.after(room), free),
    )


def neighbours(notes: Notes) -> pynini.Fst:
    """A small number follows the style of the one that it goes with: 5 से 10, 2 प्लस 2, -5."""
    gap, small, any_number = notes.gap, _as(AMOUNT, UNWRITTEN), number()
    operator = notes.word("plus", "minus", "times")
    negative = drop(notes.word("minus") + gap) + insert("-")
    return notes.rule(
        Reading(small, right=notes.before(notes.word("to", "or") + gap + number(WRITTEN))),
        Reading(small, right=notes.before(operator + gap + any_number)),
        Reading(small, notes.after(any_number + gap + operator)),
        Reading(negative + _as(AMOUNT, AMOUNT + YEAR + UNWRITTEN), not_after(any_number + gap)),
    )


def every_number(notes: Notes) -> pynini.Fst:
    """With `all`, only what may be no number stays in words."""
    gap = notes.gap
    share = value_of(any_of(UNWRITTEN), digit()) + drop(gap) + insert("/") + notes.read("share")
    ordinal = written(FIXED, notes.read("ordinal")) + notes.word("ordinal suffix")
    counts = notes.before(notes.word("duration", "counted", "many", "minor", "month"))
    return notes.rule(
        Reading(written(FIXED, share) | ordinal | _as(AMOUNT, SMALL)),
        Reading(_as(AMOUNT, VERB), right=notes.before(literal(""))),
        Reading(_as(AMOUNT, UNWRITTEN), literal(""), literal("")),  # The whole text.
        Reading(_as(AMOUNT, DOUBTFUL), right=counts),
        Reading(written(AMOUNT, notes.read("part")), right=notes.before(_measure(notes))),
    )


def _in_range(notes: Notes) -> pynini.Fst:
    return number() + notes.gap + notes.word("to", "or") + notes.gap


def every_scale(notes: Notes) -> pynini.Fst:
    """With `all`, 2.5 लाख is 250000. A scale that two numbers share stays: 5 से 10 लाख."""

    def scale(zeros: int) -> pynini.Fst:
        return drop(notes.gap + notes.word("scale", value=literal(str(zeros))))

    def times(zeros: int) -> pynini.Fst:
        return value_of(literal(AMOUNT), shifted(zeros) @ unpadded())

    whole = union(times(zeros) + scale(zeros) for zeros in SCALES)
    whole |= times(LAKH + CRORE) + scale(LAKH) + scale(CRORE)
    shares = number(value=digits(1, 2) + (literal(".") + digit().plus).ques)
    lead = shares + notes.gap + notes.word("to", "or") + notes.gap
    return notes.rule(Reading(written(AMOUNT, whole), not_after(lead)))


def years(notes: Notes, likely: range) -> pynini.Fst:
    """Years and codes get no commas. A number in `likely` is a year unless it counts something."""
    gap, kinds = notes.gap, AMOUNT + YEAR
    uneven = without(digits(4), digits(2) + literal("00"))
    year = among(range(10, 30)) + digits(2)
    past = among(range(10, 21)) + digits(2)
    month = notes.word("month") + (gap + number()).ques
    free = without(notes.not_counting(), notes.before(notes.word("scale")))
    priced = notes.after(notes.word("amount", "currency", but=["before year"]))
    marked = before(notes.word("ordinal suffix"), gap + notes.word("era"))
    followed = before(gap + notes.word("after year", "month"), notes.word("after year"))
    return notes.rule(
        Reading(_as(FIXED, kinds, digit().plus), announced(notes), free),
        Reading(_as(FIXED, kinds, year), after(month + any_of("^").ques + gap), free),
        Reading(_as(FIXED, kinds, past), notes.after(notes.word("before year")), free),
        Reading(_as(FIXED, kinds, digits(4)), right=marked),
        Reading(_as(FIXED, kinds, both(past, uneven)), without(any_text(), priced), followed),
        Reading(
            _as(FIXED, YEAR) | _as(FIXED, AMOUNT, both(among(likely), uneven)),
            without(any_text(), priced),
            free,
        ),
    )


def signs(notes: Notes) -> pynini.Fst:
    """पाँच रुपए बीस पैसे is ₹5.20. A range keeps its word, and so does पाउंड, which is a weight too."""
    gap, kinds = drop(notes.gap), any_of(AMOUNT + YEAR)
    whole = value_of(kinds, digit().plus)
    price = first_of(digit().plus + literal(".") + digit() + insert("0"), any_value())
    hundredths = value_of(any_of(AMOUNT + UNWRITTEN), padded(2))
    minor = drop(notes.gap + notes.word("and")).ques + gap + insert(".") + hundredths
    minor += gap + drop(notes.word("minor"))
    scaled = number(AMOUNT) + (notes.gap + notes.word("scale")).plus
    plain, large = pynini.Fst(), pynini.Fst()
    for row, currency in enumerate(notes.lexicon.currencies):
        sign, value = insert(currency.signs.split("|")[0]), literal(str(row))
        name = gap + drop(notes.word("currency", value=value))
        only = gap + drop(notes.word("currency", value=value, but=["unit"]))
        plain |= sign + written(AMOUNT, value_of(kinds, price) + only | whole + name + minor)
        large |= sign + scaled + only
    percent = value_of(kinds) + gap + pynini.cross(notes.word("percent"), "%")
    start = not_after(_in_range(notes))
    return notes.rule(
        Reading(plain, start),
        Reading(large, start, not_before(notes.word("suffix"))),
        Reading(written(AMOUNT, percent)),
    )


def grouping(notes: Notes) -> pynini.Fst:
    """12,34,567: three digits, and then pairs."""
    comma = insert(",")
    grouped = digits(1, 2) + (comma + digits(2)).star + comma + digits(3)
    rest = (any_of(".%") + any_value()).ques
    return notes.rule(Reading(_as(FIXED, AMOUNT + YEAR, grouped + rest)))
