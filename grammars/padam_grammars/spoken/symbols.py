"""Signs: -5 is माइनस 5, 2+2=4 is 2 प्लस 2 बराबर 4, and a lone % or ₹ has its name."""

from padam_grammars.spoken.matching import Reading, after, before, longest_match, without
from padam_grammars.spoken.money import currencies
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import CURRENCY_SYMBOLS, digit, gap, letter, one_space, opening
from padam_grammars.strings import any_of, in_order, insert, mapping, rewrite

OPERATORS = {"+": "plus", "−": "minus", "×": "times", "x": "times", "÷": "divided", "=": "equals"}
POLARITIES = {"+": "plus", "-": "minus", "−": "minus", "±": "plus or minus"}


def polarity(words: Vocabulary) -> Step:
    """The sign before a number or a price. In 5 -7 the hyphen is a dash."""
    sign = mapping((sign, f"{words[role]} ") for sign, role in POLARITIES.items())
    start = without(opening() | after(any_of("=")), after(digit() + gap()))
    amount = before(any_of(CURRENCY_SYMBOLS).ques + digit())
    rule = longest_match([Reading(sign, start, amount)])
    return Step("polarity", rule, rf"[+−±-](?<![\w].)[\d{CURRENCY_SYMBOLS}]")


def step(words: Vocabulary) -> Step:
    operator = mapping((sign, words[role]) for sign, role in OPERATORS.items())
    arithmetic = Reading(one_space() + operator + one_space(), after(digit()), before(digit()))
    lone = {"%": words["percent"]} | {
        sign: currency.major.split("|")[0]
        for currency in currencies(words)
        for sign in currency.signs.split("|")
        if sign in CURRENCY_SYMBOLS
    }
    signs = any_of(lone)
    rule = in_order(
        longest_match([arithmetic]),
        rewrite(insert(" "), letter() | digit() | signs, signs),
        rewrite(insert(" "), signs, letter() | digit()),
        rewrite(mapping(lone.items())),
    )
    return Step("symbols", rule, rf"[{''.join(lone)}]|\d\s?[{''.join(OPERATORS)}]", "".join(lone))
