"""Decimals: 3.14 is 3 दशमलव एक चार. A chain such as 1.2.3 is no decimal."""

from padam_grammars.spoken.matching import Reading, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import integer, number_end, number_start, opening
from padam_grammars.strings import insert, replace


def step(words: Vocabulary) -> Step:
    places = replace(".", f"{words['point']} ") + words.digit_by_digit()
    rule = longest_match(
        [
            Reading(insert(" ") + places, number_start(".") + integer(), number_end(".")),
            Reading(places, opening(), number_end(".")),
        ]
    )
    return Step("decimal", rule, r"\.\d")
