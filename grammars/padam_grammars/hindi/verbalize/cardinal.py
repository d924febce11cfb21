"""Cardinals in lakhs and crores: 5,21,000 is पाँच लाख इक्कीस हज़ार."""

import pynini

from padam_grammars.spoken.cardinal import numbers
from padam_grammars.spoken.matching import first_of, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import integer
from padam_grammars.strings import delete, insert, replace


def cardinal(words: Vocabulary, below: int | None = None) -> pynini.Fst:
    """Each scale counts up to 99 of itself, except the hundred, which counts up to 9."""
    number = words.names(range(1, 100))
    remainder = delete("00") | insert(" ") + words.names(range(1, 100), 2)
    for scale, name in words.numbers.items():
        if scale >= 100 and (below is None or scale < below):
            width = 1 if scale == 100 else 2
            counts, unit = range(1, 10**width), insert(f" {name}")
            number |= words.names(counts) + unit + remainder
            place = delete("0" * width) | insert(" ") + words.names(counts, width) + unit
            remainder = (place + remainder).optimize()
    return first_of(words.names([0, 100]), number.optimize())


def in_prices() -> pynini.Fst:
    """A price counts even one hundred: एक सौ रुपए."""
    return first_of(replace("100", "1 100"), integer())


def step(words: Vocabulary) -> Step:
    return Step("cardinal", longest_match(numbers(words, cardinal(words))))
