"""The parts of a time of day. Each drops its leading zero, and takes no impossible value."""

import pynini

from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import maybe_padded, one_space, said, unpadded
from padam_grammars.strings import any_of, delete, insert, literal

CUE = r"\d[:.]\d\d|\d\s[apAP]|(?<!\d)0\d"


def hour() -> pynini.Fst:
    return maybe_padded(range(24))


def sixtieth() -> pynini.Fst:
    """A minute or a second other than 00."""
    return unpadded(range(1, 60))


def whole_hour(separator: str = ":") -> pynini.Fst:
    """09:00 is 9. Only here is there an hour 24."""
    return (hour() | literal("24")) + delete(f"{separator}00") + delete(":00").ques


def past_the_hour(words: Vocabulary, separator: str = ":") -> pynini.Fst:
    """05:12:01 is 5 बजकर 12 मिनट 1 सेकंड."""
    minutes = insert(" ") + sixtieth() + insert(f" {words['minutes']}")
    seconds = delete(":") + insert(" ") + sixtieth() + insert(f" {words['seconds']}")
    rest = minutes + (seconds | delete(":00")).ques | delete("00") + seconds
    return (hour() + delete(separator) + insert(f" {words['hours']}") + rest).optimize()


def half_of_day(words: Vocabulary) -> pynini.Fst:
    """The Latin am or pm after a time."""
    return one_space() + pynini.union(
        *(
            said(
                any_of([half, half.upper(), f"{half[0]}.m.", f"{half[0].upper()}.M."]), words[half]
            )
            for half in ("am", "pm")
        )
    )
