"""A rate begins with its divisor in the dative: 60 km/h is மணிக்கு 60 கிலோமீட்டர்."""

from padam_grammars.spoken.matching import Reading, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import dropped, gap, letter, number, opening, word_end
from padam_grammars.strings import delete, insert, literal, union


def step(words: Vocabulary) -> Step:
    """The step for units has written பெர், which stays before any other divisor."""
    span = number() + (literal(f" {words['to']} ") + number()).ques
    price = number() + literal(" ரூபாய் ") + number() + literal(" பைசா")
    scale = (gap() + words.any("before unit")).ques
    quantity = (span + scale + gap() + letter().plus | price).optimize()
    change = union(
        dropped(literal(dative) + gap()).ques
        + insert(f"{dative} ")
        + quantity
        + delete(f" {words['per']} {divisor}")
        for divisor, dative in words.table("divisors", 2)
    )
    return Step("rate", longest_match([Reading(change, opening(), word_end())]), words["per"])
