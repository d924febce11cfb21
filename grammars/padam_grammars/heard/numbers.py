"""Reads each run of number words: cardinals, decimals, and numbers such as सवा दो लाख."""

from itertools import pairwise

import pynini

from padam_grammars.heard.idioms import rare_scales
from padam_grammars.heard.lexicon import NUMERALS
from padam_grammars.heard.notes import (
    AMOUNT,
    DOUBTFUL,
    FIXED,
    HOMONYM,
    SMALL,
    VERB,
    YEAR,
    Notes,
    among,
    any_value,
    digit,
    digits,
    drop,
    over_any_text,
    text,
    written,
)
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    not_after,
    without,
)
from padam_grammars.strings import any_of, cost, delete, insert, literal, mapping, replace, union

HUNDRED, THOUSAND, LAKH, MILLION, CRORE = 2, 3, 5, 6, 7
INDIAN_SCALES = (2, 3, 5, 7, 9, 11, 13, 15, 17)  # By their zeros. The last is only a limit.
LARGEST_IN_WORDS, LAST_HOUR = 9, 12
OPENING, SHARING, CLOSING = "{|<}", "{|&}", "{|>}"
QUARTERS = ("25", "5", "75")


def unpadded() -> pynini.Fst:
    return (delete("0").star + any_of("123456789") + digit().star).optimize()


def padded(width: int) -> pynini.Fst:
    return union(insert("0" * (width - size)) + digits(size) for size in range(1, width + 1))


def shifted(zeros: int) -> pynini.Fst:
    """Times a power of ten, where that gives a whole number: 2.5 and 3 zeros make 2500."""
    places = (
        delete(".") + digits(size) + insert("0" * (zeros - size)) for size in range(1, zeros + 1)
    )
    return (digit().plus + (insert("0" * zeros) | union(places))).optimize()


def _first(classes: pynini.Fst, value: pynini.Fst) -> pynini.Fst:
    """Opens a note that is to take in the next."""
    return literal("{") + text() + drop(literal("|") + classes + value + literal("}"))


def _words(classes: pynini.Fst, value: pynini.Fst) -> pynini.Fst:
    """Only the text of a note."""
    return delete("{") + text() + drop(literal("|") + classes + value + literal("}"))


def _last(classes: pynini.Fst, label: str, value: pynini.Fst) -> pynini.Fst:
    tail = literal("|") + drop(classes) + insert(label) + value + literal("}")
    return literal(" ").star + delete("{") + text() + tail


def compounds(notes: Notes) -> pynini.Fst:
    """Makes one word of a ten and its unit: ट्वेंटी फ़ाइव, இருபத்து ஐந்து; and of डबल नाइन."""
    unit, english = among(range(1, 10)), notes.classes("small", also="english")
    kinds = (
        (english, english, notes.name("small", "english")),
        (notes.classes("tens"), notes.classes("small", but=["english"]), notes.name("small")),
    )
    joined = union(
        _first(tens, literal(f"{ten}0")) + _last(units, f"{name}{ten}", unit)
        for tens, units, name in kinds
        for ten in range(2, 10)
    )
    joined |= union(
        _first(notes.classes("repeat"), literal(str(times)))
        + _last(
            notes.classes("small"),
            notes.name("repeat", "small"),
            mapping((str(each), str(each) * times) for each in range(10)),
        )
        for times in (2, 3)
    )
    return notes.rule(Reading(joined), vague(notes), *rare_scales(notes))


def parting(notes: Notes) -> pynini.Fst:
    """Parts a run that holds more than one number, or a word that only looks like one."""
    start, gap = notes.run_start(), notes.gap
    native = notes.word("small", "hundreds", "mixed", "shift", but=["english"])
    homonym = notes.demoted(notes.classes("english", also="doubtful"))
    # एक बीस साल का लड़का has an article, where एक दो सौ is a guess.
    larger = notes.word("small", value=digits(2)) | notes.word("hundreds")
    larger |= notes.word("small", value=among(range(3, 10))) + notes.joint + notes.word("scale")
    century = notes.word("small", value=among([2, *range(11, 21)])) + notes.joint
    year = century + notes.word("scale", value=any_of("23")) | notes.word("scale", also="joining")
    day = written(FIXED, notes.read("small", value=among(range(1, 32)))) + insert(",")
    return notes.rule(
        Reading(day, notes.after(notes.word("month")), notes.before(year)),
        Reading(notes.demoted(notes.classes("article")), start, notes.before(larger)),
        Reading(homonym, start, notes.before(native)),
        Reading(homonym, after(native + gap), notes.run_end()),
    )


class Numbers:
    """Each of these reads words and writes digits."""

    def __init__(self, notes: Notes) -> None:
        self.notes, self.joint = notes, drop(notes.joint)
        self.small = notes.read("small", value=among(range(1, 100)), but=["repeat"])
        self.quarters = self._quarters()
        self.below = self._below()

    def scale(self, zeros: int, also: str = "") -> pynini.Fst:
        return self.notes.word("scale", value=literal(str(zeros)), also=also)

    def _quarters(self) -> pynini.Fst:
        """डेढ़, साढ़े तीन, पौने दो, இரண்டரை, இரண்டே கால்."""
        notes, joint = self.notes, self.joint

        def shift(value: str) -> pynini.Fst:
            return drop(notes.word("shift", value=literal(value)) + notes.gap)

        less = mapping((str(whole), str(whole - 1)) for whole in range(1, 100))
        ahead = union(shift(part) + self.small + insert(part[1:]) for part in ("0.25", "0.5"))
        ahead |= shift("0.75") + self.small @ less + insert(".75")
        alone = notes.read("shift", value=mapping([("0.25", "1.25"), ("0.75", "0.75")]))
        part = notes.read("part", value=delete("0") + any_value())
        added = self.small + (drop(notes.word("added")) + joint).ques + part
        return (notes.read("mixed") | ahead | alone | added).optimize()

    def _below(self) -> dict[int, pynini.Fst]:
        """For each scale, the numbers below it with all their leading zeros. No words are zero."""
        notes, joint = self.notes, self.joint
        conjunction = drop(notes.gap + notes.word("english and")).ques
        below = {HUNDRED: (conjunction + joint + self.small @ padded(2) | insert("00")).optimize()}
        for zeros, limit in pairwise(INDIAN_SCALES):
            width, scale = limit - zeros, joint + drop(self.scale(zeros))
            count = joint + self.small @ padded(width) + scale | insert("0" * width)
            if zeros <= THOUSAND:  # ஆயிரத்து நூற்றுப் பத்து: one of each is understood.
                count |= joint + pynini.cross(self.scale(zeros, "counts itself"), "1".zfill(width))
            if zeros == HUNDRED:
                count |= joint + notes.read("hundreds")
            numbers = count + below[zeros]
            if zeros <= LAKH:
                numbers |= joint + self.quarters @ shifted(zeros) @ padded(limit) + scale
            below[limit] = numbers.optimize()
        return below

    def up_to(self, zeros: int) -> pynini.Fst:
        return (self.below[zeros] @ unpadded()).optimize()

    def in_hundreds(self) -> pynini.Fst:
        """उन्नीस सौ पचास, सवा सोलह सौ."""
        hundred = self.joint + drop(self.scale(HUNDRED))
        whole = self.small @ digits(2) + hundred + self.below[HUNDRED]
        return (whole | self.quarters @ shifted(HUNDRED) @ digits(4) + hundred).optimize()

    def cardinal(self) -> pynini.Fst:
        """A crore may be counted in any number, and a thousand in hundreds, as English does."""
        joint, below = self.joint, self.below

        def times(count: pynini.Fst, zeros: int, rest: pynini.Fst) -> pynini.Fst:
            return count + joint + drop(self.scale(zeros)) + rest

        thousands = (below[THOUSAND] @ without(digits(3), literal("000"))).optimize()
        to_million = times(thousands, THOUSAND, below[THOUSAND]) | insert("000") + below[THOUSAND]
        western = to_million | times(thousands, MILLION, to_million)
        crores = times(self.up_to(CRORE) | self.in_hundreds(), CRORE, below[CRORE])
        usual = self.up_to(INDIAN_SCALES[-1]) | self.in_hundreds()
        return (usual | crores | western.optimize() @ unpadded()).optimize()

    def places(self) -> pynini.Fst:
        """दशमलव सात पाँच, or दशमलव पचहत्तर."""
        notes, gap = self.notes, drop(self.notes.gap)
        zero = gap + notes.read("small", value=literal("0"))
        single = (gap + notes.read("small", value=digit())).plus
        point = gap + pynini.cross(notes.word("point"), ".")
        return (point + (single | zero.star + gap + self.small @ digits(2))).optimize()


def _in_words(numbers: Numbers) -> pynini.Fst:
    """The numbers that may stay as they were said. Each becomes one note that keeps its words."""
    notes = numbers.notes
    small, hours = among(range(LARGEST_IN_WORDS + 1)), range(1, LAST_HOUR + 1)

    def relabelled(classes: pynini.Fst, kind: str, value: pynini.Fst) -> pynini.Fst:
        return literal("{") + text() + literal("|") + drop(classes) + insert(kind) + value + "}"

    quarters = mapping([("0.25", "1.25"), ("0.75", "0.75")])
    single = [
        relabelled(notes.classes("small", but=["doubtful", "verb"]), SMALL, small),
        relabelled(notes.classes("small", also="doubtful", but=["english"]), DOUBTFUL, small),
        relabelled(notes.classes("english", also="doubtful"), HOMONYM, digits(1, 2)),
        relabelled(notes.classes("small", also="verb"), VERB, small),
        relabelled(notes.classes("mixed"), SMALL, any_value()),
        relabelled(notes.classes("shift"), DOUBTFUL, quarters),
        relabelled(notes.classes("scale", but=["counts itself"]), SMALL, replace("2", "100")),
        relabelled(notes.classes("scale", but=["counts itself"]), SMALL, replace("3", "1000")),
    ]
    wholes, shifts = notes.classes("small"), notes.classes("shift")
    ahead = (
        _first(shifts, literal(f"0.{part}"))
        + _last(wholes, SMALL, mapping((str(n), f"{n - (part == '75')}.{part}") for n in hours))
        for part in QUARTERS
    )
    added = (
        _first(wholes, literal(str(whole)))
        + (_words(notes.classes("added"), literal("")) + literal(" ").star).ques
        + delete("{")
        + text()
        + literal("|")
        + drop(notes.classes("part") + literal("0"))
        + insert(f"{SMALL}{whole}")
        + any_value()
        + literal("}")
        for whole in hours
    )
    return union([*single, *ahead, *added]).optimize()


def _with_scale(numbers: Numbers, count: pynini.Fst, scales: pynini.Fst) -> pynini.Fst:
    return written(AMOUNT, count) + numbers.joint + insert(" ") + scales


def _years(numbers: Numbers) -> pynini.Fst:
    """उन्नीस सौ पचास, नाइनटीन फ़िफ़्टी, and the financial year दो हज़ार तेईस चौबीस."""
    notes, gap = numbers.notes, drop(numbers.notes.gap)
    century, year = among(range(11, 21)), without(digits(2), literal("00"))
    english = notes.read("small", also="english", value=digits(2))
    said = numbers.in_hundreds() | (english + gap + english) @ (any_of(["19", "20"]) + year)
    recent = (numbers.in_hundreds() | numbers.up_to(LAKH)) @ (any_of(["19", "20"]) + year)
    pairs = any_of(f"{first:02}-{first + 1}" for first in range(9, 99))
    financial = (recent + gap + insert("-") + numbers.small).optimize() @ (digits(2) + pairs)
    return written(YEAR, said @ (century + year)) | written(FIXED, financial)


def runs(notes: Notes) -> pynini.Fst:
    """Brackets each run of number words, so that the next step need not look around it."""
    numeral, gap, joint = notes.word(*NUMERALS), notes.gap, notes.joint
    part = (notes.word("added") + joint).ques + notes.word("part")
    link = joint | gap + notes.word("point") + gap
    conjoined = notes.word("scale") + gap + notes.word("english and") + gap + notes.word("small")
    run = (numeral | conjoined) + (link + (numeral | conjoined) | part).star
    # நூற்று is unfinished, and सौ पचास is a guess.
    unfinished = after(notes.word("joining"))
    guess = notes.word("scale", but=["joining"]) + gap + notes.word(*NUMERALS, but=["scale"])
    run = without(run.optimize(), unfinished, before(guess))
    # The scale of पाँच से दस हज़ार is that of both numbers.
    first = notes.word("small", "mixed") + gap + notes.word("to", "or")
    start, end = notes.run_start(), notes.run_end()
    return notes.rule(
        Reading(insert(SHARING) + run + insert(CLOSING), notes.after(first), end),
        Reading(insert(OPENING) + run + insert(CLOSING), start, end),
    )


def step(notes: Notes) -> pynini.Fst:
    """Each run takes the first reading that fits all of it, or else stays as it is."""
    numbers = Numbers(notes)
    zero, places = notes.read("small", value=literal("0")), numbers.places()
    large = notes.word("scale", value=among(range(LAKH, 16)), but=["joining"])
    crore = notes.word("scale", value=literal(str(CRORE)), but=["joining"])
    count = numbers.up_to(THOUSAND) + places.ques | zero + places | numbers.quarters
    thousand = numbers.scale(THOUSAND)
    many = numbers.up_to(CRORE) | numbers.in_hundreds() | pynini.cross(thousand, "1000")
    readings = [
        _in_words(numbers),
        _with_scale(numbers, count, large | numbers.scale(LAKH) + notes.gap + crore),
        _with_scale(numbers, many + places.ques, crore),
        _with_scale(numbers, (numbers.small | zero) + places, thousand),
        _years(numbers),
        written(AMOUNT, numbers.cardinal() + places.ques | zero + places | numbers.quarters),
        notes.any_piece().plus,
    ]
    shared = written(AMOUNT, numbers.small | numbers.quarters) + notes.gap + thousand
    ranked = union(cost(rank) + each.optimize() for rank, each in enumerate(readings, 1))
    run = drop(any_of([OPENING, SHARING])) + ranked | delete(SHARING) + shared
    return over_any_text((notes.any_piece() | run + delete(CLOSING)).star.rmepsilon())


def vague(notes: Notes) -> Reading:
    """कई सौ and அரை லட்சம் are no exact numbers."""
    lead = notes.after(notes.word("vague", "part"))
    exact = notes.word("added") + notes.joint + notes.word("part") + notes.gap
    exact |= notes.word("small") + notes.word("part") + notes.gap
    return Reading(notes.demoted(notes.classes("scale"), "blocked"), both(lead, not_after(exact)))
