"""A rate begins with its divisor in the dative: 60 km/h is மணிக்கு 60 கிலோமீட்டர்."""

from padam_grammars.spoken.matching import Reading, before, longest_match
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    digit,
    digits,
    dropped,
    gap,
    latin,
    number,
    opening,
    word_end,
)
from padam_grammars.strings import any_of, delete, insert, literal, union

TAMIL_LETTERS = range(ord("ஃ"), ord("்") + 1)


def steps(words: Vocabulary) -> list[Step]:
    """The step for units has written பெர், which stays before any other divisor."""
    span = number() + (literal(f" {words['to']} ") + number()).ques
    name = (any_of(map(chr, TAMIL_LETTERS)) | latin()).plus
    price = number() + literal(" ரூபாய் ") + digits(1, 2) + literal(" பைசா")
    scale = (gap() + words.any("before unit")).ques
    quantity = (span + scale + gap() + name | price).optimize()
    divisors = words.table("divisors", 2)
    change = union(
        insert(f"{dative} ") + quantity + delete(f" {words['per']} {divisor}")
        for divisor, dative in divisors
    )
    # The writer may have given the dative too: மணிக்கு 60 km/h. In one rule this compiles slowly.
    datives = sorted({dative for _, dative in divisors})
    once = union(dropped(literal(dative) + gap()) + literal(f"{dative} ") for dative in datives)
    return [
        Step("rate", longest_match([Reading(change, opening(), word_end())]), words["per"]),
        Step("rate_once", longest_match([Reading(once, opening(), before(digit()))]), r"க்கு \d"),
    ]
