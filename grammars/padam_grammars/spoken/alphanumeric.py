"""Digits among letters. A code's go one by one (XX4521), and a name's are English (5G, T20)."""

import string

import pynini

from padam_grammars.spoken.cues import cue, end_of, just_before, marks, unclaimed
from padam_grammars.spoken.date import ENGLISH_MONTHS
from padam_grammars.spoken.matching import (
    Reading,
    after,
    both,
    longest_match,
    not_after,
    not_before,
    without,
)
from padam_grammars.spoken.money import currency_sign
from padam_grammars.spoken.steps import ENGLISH, MARK, Step, either
from padam_grammars.spoken.vocabulary import Vocabulary, spellings
from padam_grammars.spoken.written import (
    after_word,
    chain_end,
    digit,
    digits,
    english_ending,
    gap,
    latin,
    letter,
    number_end,
    recent_year,
    said,
    values,
    word_end,
)
from padam_grammars.strings import any_of, any_text, delete, insert, literal, mapping, rewrite

AIRLINES = ("AI", "6E", "UK", "SG", "IX", "QP", "I5", "G8", "9I", "EK", "QR", "SQ", "EY", "UL")
# Names that begin with a number. Any other, such as the seat 12A, has a plain one.
NAMES = (
    *(f"{count}G" for count in range(2, 7)),
    *(f"{count}{kind}" for count in range(1, 6) for kind in ("BHK", " BHK", "RK", "AC", "D")),
    *("2K", "4K", "8K", "6E", "2FA", "2S"),
)
# A road or a year has a plain number: NH44, FY24.
PLAIN = ("NH", "SH", "FY", "AY")


def capital() -> pynini.Fst:
    return any_of(string.ascii_uppercase)


def code_shapes(words: Vocabulary) -> pynini.Fst:
    hyphen, part = literal("-"), capital() | digit()
    separator, long = hyphen | gap(), digits(3) + digit().star
    mixed = both(
        (part.plus + (hyphen + part.plus).star).optimize(),
        after(capital() + hyphen.ques + long, digits(2) + capital().plus + digits(2)) + any_text(),
    )
    # A booking reference such as X7K9P2 is longer than a name such as H1N1.
    scrambled = after(digit() + capital().plus + digit()) + any_text()
    mixed |= both(pynini.closure(part, 5), scrambled)
    month = any_of(form.upper() for form in ENGLISH_MONTHS)
    no_code = (
        (currency_sign(words) | any_of(["RS", *PLAIN])) + hyphen.ques + digit() + any_text()
        | latin() + latin().plus + hyphen.ques + recent_year() + (hyphen + digits(2, 4)).ques
        | latin() + latin() + latin().plus + hyphen.ques + digits(1, 2) + literal("00")
        | capital() + hyphen + digits(3)  # The flat B-204.
        | digit().plus + (literal("X") + digit().plus).plus + capital().star
        | digits(1, 2) + hyphen.ques + month + hyphen.ques + digits(2, 4)
    )
    hidden = pynini.closure(any_of("Xx"), 2) | pynini.closure(any_of("*•"), 3)
    masked = digit().star + hidden + (separator + hidden).star + separator.ques + digits(2, 6)
    state, series = pynini.closure(capital(), 2, 2), pynini.closure(capital(), 1, 3)
    district = digits(1, 2) + capital().ques
    plate = state + separator.ques + district + separator.ques + series + separator.ques + digits(4)
    flight = any_of(AIRLINES) + separator.ques + without(digits(3, 4), recent_year())
    flight |= literal("6E") + separator.ques + digits(3, 4)
    general = without((mixed | latin().plus + long).optimize(), no_code)
    return (general | masked | digit().plus + hidden | plate | flight).optimize()


def codes(words: Vocabulary) -> Step:
    """The last digits are only marked, since a suffix may yet join them: XX4521-ல்."""
    sign = latin() | any_of("*•")
    parted = (sign | digit() | said(literal("-") | gap(), " ")).star
    parted @= rewrite(insert(" "), sign, digit()) @ rewrite(insert(" "), digit(), sign)
    parted @= rewrite(pynini.cross("6", english(words, 6)), "[BOS]", " E")
    kept = without(any_of(map(chr, range(1, 128))) | letter(), digit()).plus
    named = kept.ques + (words.digit_by_digit() + kept).star + (insert(MARK) + digit().plus).ques
    alphanumeric = latin() | digit()
    rule = longest_match(
        [
            Reading(
                code_shapes(words) @ (parted @ named).optimize(),
                not_after(alphanumeric, literal(MARK), digit() + any_of(".,:")),
                both(not_before(alphanumeric, literal("*")), number_end(".,:")),
            )
        ]
    )
    return Step("lettered_code", rule, r"[A-Za-z*•][\s-]?\d\d|\d[A-Zx*•]|[A-Z]\d[\s-]\d")


def english(words: Vocabulary, number: int) -> str:
    names = {int(row[0]): row[1] for row in words.table("english", 2)}
    return names.get(number) or f"{names[number - number % 10]} {names[number % 10]}"


def names(words: Vocabulary) -> Step:
    """Marks the number in B12, COVID-19, iPhone 15, 5G and 5जी."""
    small, hyphen = insert(ENGLISH) + values(range(100)), said(literal("-"), " ")
    lettered = without(
        after(latin() + marks()),
        after(end_of("currency", "month", "house", "number")),
        after_word(any_of(PLAIN)),
        after(digit() + gap().ques + any_of(["m", "cm", "km"]) + marks()),  # The unit km2.
        after(digit() + any_of("xXh") + marks()),
    )
    initial = after_word(capital() + marks())
    model = after(end_of("model"))
    native = words.any("lettered") + marks()
    end = both(number_end(), not_before(english_ending()))
    uncounted = without(
        both(word_end() | any_of("RTsce") + marks() + word_end(), chain_end()),
        just_before("counted", "currency"),
    )
    leading = any_of(name[0] for name in NAMES)
    rule = longest_match(
        [
            Reading(small, lettered | model | after_word(native), end),
            Reading(small + hyphen + literal("in") + marks() + hyphen + small, unclaimed(), end),
            Reading(hyphen + small, initial | after_word(native), both(end, chain_end())),
            Reading((hyphen | gap()) + small, model, uncounted),
            Reading(
                insert(ENGLISH) + any_of(NAMES)
                | insert(ENGLISH) + leading + words.any("generation"),
                both(unclaimed(), not_after(letter(), end_of("currency"))),
                word_end(),
            ),
        ]
    )
    generation = either(spellings(words.cell("generation")))
    return Step(
        "lettered_name", rule, rf"[^\s\d.,(]-?\d|{cue('model')}\s\d|\d\s?(?:[A-Z]|{generation})"
    )


def naming(words: Vocabulary) -> Step:
    """Names the digits that earlier steps marked."""
    in_english = mapping((str(number), english(words, number)) for number in range(100))
    named = delete(MARK) + words.digit_by_digit() | delete(ENGLISH) + in_english
    end = not_before(digit())
    rule = longest_match(
        [Reading(insert(" ") + named, after(letter()), end), Reading(named, right=end)]
    )
    return Step("code_digits", rule, f"[{MARK}{ENGLISH}]", MARK + ENGLISH)
