"""Money: ₹5.20 is 5 रुपए 20 पैसे, and $2.5 करोड़ is 2.5 करोड़ डॉलर."""

from typing import NamedTuple

import pynini

from padam_grammars.spoken.matching import (
    Reading,
    after,
    both,
    first_of,
    longest_match,
    not_after,
    not_before,
)
from padam_grammars.spoken.steps import Step, either
from padam_grammars.spoken.vocabulary import Vocabulary, readings, spellings
from padam_grammars.spoken.written import (
    dash,
    digit,
    dropped,
    gap,
    letter,
    number,
    one_space,
    said,
    unpadded,
    values,
)
from padam_grammars.strings import any_of, delete, insert, literal, union

# So many rows of currencies.tsv may have both sign and name. Each makes the rule larger.
EVERYDAY = 2


class Currency(NamedTuple):
    """A row of currencies.tsv. Names are `plural|singular`, and further spellings may follow."""

    signs: str
    major: str
    minor: str


def currencies(words: Vocabulary) -> list[Currency]:
    return [Currency(*row) for row in words.table("currencies", 3)]


def currency_sign(words: Vocabulary) -> pynini.Fst:
    return any_of([sign for each in currencies(words) for sign in spellings(each.signs)])


def sign_cue(words: Vocabulary) -> str:
    return either(sign for each in currencies(words) for sign in spellings(each.signs))


def counted(amount: pynini.Fst, names: str) -> pynini.Fst:
    """An amount and then its unit: 1 रुपया, 2 रुपए."""
    plural, singular, *_ = (*names.split("|"), names)
    one = amount @ literal("1") + insert(f" {singular}")
    return first_of(one, amount + insert(f" {plural}"))


def price(currency: Currency, whole: pynini.Fst) -> pynini.Fst:
    """A sum whose one or two decimal places are the smaller unit."""
    hundredths = unpadded(range(1, 100)) | values(range(1, 10)) + insert("0")
    minor = counted(hundredths, currency.minor)
    major = counted(whole, currency.major)
    return first_of(
        delete("0.") + minor,
        major + (delete(".") + insert(" ") + minor | dropped(any_of([".0", ".00"]))).ques,
    )


def large_sum(words: Vocabulary, scale: pynini.Fst) -> pynini.Fst:
    """What stands between a sign and its name: 5-10 लाख करोड़, 2 लाख 50 हज़ार."""
    scaled = number() + (dash() + number()).ques + pynini.closure(one_space() + scale, 1, 2)
    return (scaled + (gap() + scaled).star).optimize()


def amount(words: Vocabulary, currency: Currency, whole: pynini.Fst) -> pynini.Fst:
    """A sign and its sum, in the order of speech."""
    sign = dropped(any_of(spellings(currency.signs)) + gap().ques)
    name = insert(f" {currency.major.split('|')[0]}")
    # Writers add /- to a whole sum, and some repeat the name: ₹500/- रुपये.
    repeated = dropped(literal("/-").ques)
    if currency in currencies(words)[:EVERYDAY]:
        repeated += dropped(gap() + any_of(spellings(currency.major))).ques
    scaled = large_sum(words, readings(words.table("scales", 2)))
    span = number() + said(dash(), f" {words['to']} ") + sign.ques + number()
    sums = first_of(price(currency, whole), (number() | span | scaled) + name)
    return (sign + sums + repeated).optimize()


def step(words: Vocabulary, whole: pynini.Fst) -> Step:
    """`whole` reads the whole part of a price."""
    table = currencies(words)
    sums = union(amount(words, currency, whole) for currency in table).optimize()
    names = readings((each.signs, each.major.split("|")[0]) for each in table)
    end = not_before(letter(), digit(), any_of(".,") + digit())
    # In 5 ₹10 the sign belongs to the second number.
    unclaimed = both(end, not_before(literal(".").ques + gap().ques + digit()))
    rule = longest_match(
        [
            Reading(sums, not_after(letter()), end),
            Reading(one_space() + names, after(digit()), unclaimed),
        ]
    )
    return Step("money", rule, sign_cue(words))
