"""Ordinals: 21वीं is इक्कीसवीं, and 2रा is दूसरा."""

import pynini

from padam_grammars.hindi.verbalize.cardinal import cardinal
from padam_grammars.hindi.verbalize.year import in_hundreds
from padam_grammars.spoken.matching import Reading, first_of, longest_match, not_after
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary, readings, spellings
from padam_grammars.spoken.written import digit, dropped, gap, ungrouped, word_end
from padam_grammars.strings import any_of, insert, literal, mapping

ENDINGS = ("वाँ", "वां", "वीं", "वें")
# The nasal is often left out, but after a space वे is the pronoun.
BARE_ENDINGS = (("वा", "वाँ"), ("वी", "वीं"), ("वे", "वें"))
CRORE = 10**7


def suffix(words: Vocabulary) -> pynini.Fst:
    """All that makes an ordinal of the digits before it."""
    irregular = [form for row in words.table("ordinals", 2) for form in spellings(row[0])]
    return any_of({form.lstrip("0123456789") for form in irregular})


def step(words: Vocabulary) -> Step:
    ending = any_of(ENDINGS) | mapping(BARE_ENDINGS)
    closed_up = digit().plus + dropped(gap() | literal("-")) + any_of(ENDINGS)
    count = cardinal(words, below=CRORE)
    hundreds = in_hundreds(words) @ (
        count + literal(f" {words.numbers[100]}") + (literal(" ") + count).ques
    )
    regular = ungrouped() @ first_of(hundreds, count) + ending
    ordinal = first_of(readings(words.table("ordinals", 2)), regular)
    # An ending that fits no ordinal is a word of its own: 5था.
    stray = digit().plus + insert(" ") + suffix(words)
    rule = longest_match(
        [
            Reading(ordinal | closed_up @ ordinal, not_after(digit()), word_end()),
            Reading(stray, right=word_end()),
        ]
    )
    return Step("ordinal", rule, r"\d[^\W\d]|\d[\s-]व")
