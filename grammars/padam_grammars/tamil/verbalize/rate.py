"""A rate begins with its divisor in the dative: 60 km/h is மணிக்கு 60 கிலோமீட்டர்."""

from padam_grammars.spoken.matching import Reading, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import digits, dropped, gap, latin, number, opening, word_end
from padam_grammars.strings import any_of, delete, insert, literal, union

TAMIL_LETTERS = range(ord("ஃ"), ord("்") + 1)


def step(words: Vocabulary) -> Step:
    """The step for units has written பெர், which stays before any other divisor."""
    span = number() + (literal(f" {words['to']} ") + number()).ques
    name = (any_of(map(chr, TAMIL_LETTERS)) | latin()).plus
    price = number() + literal(" ரூபாய் ") + digits(1, 2) + literal(" பைசா")
    scale = (gap() + words.any("before unit")).ques
    quantity = (span + scale + gap() + name | price).optimize()
    change = union(
        dropped(literal(dative) + gap()).ques
        + insert(f"{dative} ")
        + quantity
        + delete(f" {words['per']} {divisor}")
        for divisor, dative in words.table("divisors", 2)
    )
    return Step("rate", longest_match([Reading(change, opening(), word_end())]), words["per"])
