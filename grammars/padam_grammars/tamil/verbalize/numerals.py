"""The old numerals, which have signs for ten, a hundred and a thousand: ௨௱௰௨ is 212."""

import pynini

from padam_grammars.spoken.matching import Reading, longest_match, not_before
from padam_grammars.spoken.steps import Step
from padam_grammars.strings import any_of, delete, insert, mapping

UNITS, TEN, HUNDRED, THOUSAND = "௧௨௩௪௫௬௭௮௯", "௰", "௱", "௲"


def step() -> Step:
    unit = mapping((sign, str(value)) for value, sign in enumerate(UNITS, 1))

    def place(sign: str) -> pynini.Fst:
        return (unit | insert("1")) + delete(sign)

    last = unit | insert("0")
    last_two = (place(TEN) | insert("0")) + last
    last_three = (place(HUNDRED) | insert("0")) + last_two
    small = place(TEN) + last | place(HUNDRED) + last_two
    number = small | (small | unit | insert("1")) + delete(THOUSAND) + last_three
    # In a run that is no numeral, such as ௰௰, each numeral is still read apart from the next.
    sign = any_of(UNITS + TEN + HUNDRED + THOUSAND)
    rule = longest_match([Reading(number, right=not_before(sign)), Reading(number + insert(" "))])
    signs = TEN + HUNDRED + THOUSAND
    return Step("numerals", rule, f"[{signs}]", signs)
