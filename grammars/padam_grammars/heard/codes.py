"""Strings of digits: telephone numbers, PINs and other codes."""

import pynini

from padam_grammars.heard.notes import FIXED, Notes, digit, digits, drop, written
from padam_grammars.spoken.matching import Reading, after, both, first_of, without
from padam_grammars.strings import any_of, insert, literal

ASCENDING = "123456789"


def _string(notes: Notes, shape: pynini.Fst, pairs: bool) -> pynini.Fst:
    """Two or more words whose digits have the shape. With `pairs`, 98 may be one of them."""
    repeated = notes.read("repeat", also="small")
    item = notes.read("small", value=digits(1, 2 if pairs else 1), but=["repeat"]) | repeated
    following = drop(notes.joint) + item
    return (item + following.plus).optimize() @ shape.optimize()


def _at_least(count: int) -> pynini.Fst:
    return digits(count) + digit().star


def _counting() -> pynini.Fst:
    """एक दो तीन चार, एक एक दो दो and a countdown are no codes."""
    rising = [ASCENDING[start:end] for start in range(9) for end in range(start + 1, 10)]
    falling = [ASCENDING[:end][::-1] for end in range(1, 6)]
    return any_of([*rising, *falling, "1122"]) | literal("1").plus


def announced(notes: Notes) -> pynini.Fst:
    """What comes before a code: ओटीपी है, गाड़ी संख्या."""
    serial = notes.word("label", "priced") + notes.gap + notes.word("serial")
    cue = notes.word("code", "number") | serial
    return after(cue + (notes.gap + notes.word("link")).star + any_of("^").ques + notes.gap)


def step(notes: Notes) -> pynini.Fst:
    """Without a cue, it takes four digits, a zero, a डबल, or the shape of a mobile number."""
    start, end = notes.run_start(), both(notes.run_end(), notes.not_counting())
    mobile = literal("0").ques + any_of("6789") + digits(9)
    zero = digit().star + literal("0") + digit().star
    plain = without(_at_least(4) | both(digits(3), zero), _counting())
    repeat = notes.read("repeat", also="small")
    single = notes.read("small", value=digit())
    short = repeat | single + drop(notes.joint) + repeat | repeat + drop(notes.joint) + single
    sure = _string(notes, plain, False) | _string(notes, mobile, True) | short
    call = (notes.word("postposition") + notes.gap).ques + notes.word("call")
    country = drop(notes.word("plus") + notes.gap) + insert("+")
    abroad = first_of(literal("91") + insert(" ") + _at_least(6), _at_least(8))
    return notes.rule(
        Reading(written(FIXED, country + _string(notes, abroad, True)), right=end),
        Reading(written(FIXED, sure), start, end),
        Reading(written(FIXED, _string(notes, _at_least(3), True)), announced(notes), end),
        Reading(written(FIXED, _string(notes, digits(3), False)), start, notes.before(call)),
    )


def counting(notes: Notes) -> pynini.Fst:
    """With `all`, four digits or more are a code even if they count."""
    string = written(FIXED, _string(notes, _at_least(4), False))
    end = both(notes.run_end(), notes.not_counting())
    return notes.rule(Reading(string, notes.run_start(), end))
