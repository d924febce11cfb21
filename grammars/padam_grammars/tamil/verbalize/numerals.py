"""The old numerals (௨௱௰௨ is 212), and the clerical signs that go with them."""

import pynini

from padam_grammars.spoken.matching import Reading, after, before, longest_match, not_before
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.written import digit, dropped, gap, one_space
from padam_grammars.strings import any_of, delete, insert, mapping, replace

UNITS, TEN, HUNDRED, THOUSAND = "௧௨௩௪௫௬௭௮௯", "௰", "௱", "௲"
PERIODS = {"௳": "நாள்", "௴": "மாதம்", "௵": "வருடம்"}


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


def clerical_signs() -> Step:
    """5 ௳ is 5ஆம் நாள், and ௺ 12 is எண் 12. Alone, ௳ may be the mark that heads a letter."""
    period = dropped(gap().ques) + insert("ஆம் ") + mapping(PERIODS.items())
    rule = longest_match(
        [
            Reading(period, after(digit())),
            Reading(
                replace("௺", "எண்") + dropped(any_of(".:")).ques + one_space(), right=before(digit())
            ),
        ]
    )
    return Step("clerical_sign", rule, f"[௺{''.join(PERIODS)}]")
