"""Digits of either script become ASCII, and numbers are set apart from words: MP३ is MP 3."""

import unicodedata

import pynini

from padam_grammars.spoken.matching import Reading, before, longest_match, without
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.written import CURRENCY_SYMBOLS, before_word, digit, indic, latin, letter
from padam_grammars.strings import any_of, in_order, insert, mapping, rewrite

VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"


def plain_digits() -> Step:
    """१२ is 12, and 2½ is 2 1/2."""
    native = [each for each in indic("N") if each.isdecimal()]
    fractions = [
        (sign, unicodedata.normalize("NFKC", sign).replace("\N{FRACTION SLASH}", "/"))
        for sign in VULGAR_FRACTIONS
    ]
    vulgar = any_of(VULGAR_FRACTIONS)
    rule = in_order(
        rewrite(mapping((each, str(int(each))) for each in native)),
        rewrite(insert(" "), digit() | vulgar, vulgar),
        rewrite(insert(" "), vulgar, digit()),
        rewrite(mapping(fractions)),
    )
    return Step("digits", rule, f"[{''.join(native)}{VULGAR_FRACTIONS}]", VULGAR_FRACTIONS)


def spacing(suffix: pynini.Fst | None = None) -> Step:
    """The words for a number must not run into their neighbours, unless that is a `suffix`."""
    word = before(latin(), any_of(indic("L")))
    if suffix is not None:
        word = without(word, before_word(suffix))
    rule = in_order(
        rewrite(insert(" "), letter(), digit()),
        rewrite(insert(" "), any_of(indic("LM")), any_of(CURRENCY_SYMBOLS)),
        longest_match([Reading(digit() + insert(" "), right=word)]),
    )
    return Step(
        "spacing",
        rule,
        rf"\d(?<=[^\s\d,.-]\d)|\d[^\s\d,.-]|\S[{CURRENCY_SYMBOLS}]",
        CURRENCY_SYMBOLS,
    )
