"""A scale in letters: ₹2.5L is ₹2.5 लाख, and 1.5k is 1.5 हज़ार. In 2.5L दूध it is a unit."""

import pynini

from padam_grammars.spoken.cues import (
    end_of,
    just_before,
    marks,
    price_sign,
    word,
)
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    longest_match,
    not_after,
    not_before,
    without,
)
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary, readings
from padam_grammars.spoken.written import (
    CURRENCY_SYMBOLS,
    dash,
    digit,
    dropped,
    gap,
    latin,
    number,
    one_space,
    said,
    word_end,
)
from padam_grammars.strings import any_of, literal, replace

CARATS = ("14", "18", "22", "24")


def step(words: Vocabulary) -> Step:
    rows = words.table("short_scales", 3, optional=1)

    def scale(*kinds: str) -> pynini.Fst:
        name = readings(row for row in rows if row[2] in kinds)
        return (one_space() + name + dropped(marks())).optimize()

    figure = (not_after(latin(), digit()) + number()).optimize()
    price = after(price_sign() + number() + (dash() + number()).ques)
    money = after(end_of("amount", "priced") + (gap() + word("link")).ques + gap() + number())
    # 4K is a picture, unless it counts something.
    screen = (not_after(digit(), literal(".")) + any_of("248")).optimize()
    many = before(literal("+").ques + gap() + word("many", "currency"))
    gold = before(gap() + words.any("gold"))
    carat = one_space() + said(any_of("Kk") + marks(), words["carat"])
    rule = longest_match(
        [
            Reading(carat, after(any_of(CARATS)), gold),
            Reading(scale("", "count", "screen", "money"), price, word_end()),
            Reading(scale("", "count", "screen"), money, word_end()),
            Reading(scale("count", "screen"), figure, many),
            Reading(scale("screen"), without(figure, screen), word_end()),
            Reading(scale(""), figure, word_end()),
        ]
    )
    return Step("scale", rule, r"\d\s?[A-Za-z]")


def sums(words: Vocabulary) -> Step:
    """The /- that closes a sum, and the dash between two sums: ₹2 लाख-₹5 लाख."""
    closing, priced = literal("/-"), after(price_sign() + number())
    scaled = after(price_sign() + number() + gap() + words.any("before unit") + marks())
    to = said(gap().ques + dash() + gap().ques, f" {words['to']} ")
    rupees = words.table("currencies", 3)[0][1].split("|")[0]
    end = not_before(digit())
    rule = longest_match(
        [
            Reading(dropped(closing), priced, end),
            Reading(dropped(closing), after(digit()), just_before("currency")),
            Reading(replace("/-", f" {rupees}"), after(digit()), end),
            Reading(to, priced | scaled, before(any_of(CURRENCY_SYMBOLS) + digit())),
        ]
    )
    return Step("sum", rule, rf"/-|[-–]\s?[{CURRENCY_SYMBOLS}]")
