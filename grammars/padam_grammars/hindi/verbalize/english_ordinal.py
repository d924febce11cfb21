"""An English ordinal agrees with its Hindi noun: 3rd मंज़िल is 3वीं मंज़िल, and so तीसरी मंज़िल.

It stays English alone and before an English word: 2nd फ्लोर is सेकंड फ्लोर.
"""

import pynini

from padam_grammars.spoken.cues import just_before, marks, word
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    longest_match,
    not_after,
    without,
)
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    before_word,
    digit,
    english_ending,
    gap,
    indic,
    letter,
    said,
    values,
    word_end,
)
from padam_grammars.strings import any_of

SCHOOL_CLASSES = range(5, 13)
LAST_IN_ENGLISH = 31  # As far as ordinals.tsv goes.


def step(words: Vocabulary) -> Step:
    feminine, oblique, direct = (said(english_ending(), each) for each in ("वीं", "वें", "वाँ"))
    figure, start = after(digit()), not_after(digit())
    grammatical = just_before("postposition", "link")
    noun = without(before(gap() + any_of(indic("L"))), just_before("loan"), grammatical)

    def ending_in(endings: str) -> pynini.Fst:
        return before_word(gap() + letter().plus + any_of(endings))

    masculine = before_word(gap() + words.any("masculine"))
    she = just_before("ordered") | without(ending_in("ीि"), masculine)
    head = (gap() + words.any("head") + marks()).ques  # 7th वेतन आयोग से.
    governed = before(gap() + word() + head + gap() + word("postposition")) | ending_in("े")
    # कक्षा is understood: 10th की परीक्षा, 12th पास.
    school = start + values(SCHOOL_CLASSES)
    understood = grammatical | before_word(gap() + words.any("after class"))
    understood |= before(
        any_of(",/") + gap().ques + values(SCHOOL_CLASSES) + english_ending(),
    )
    in_class = after(words.any("class") + marks() + gap() + digit().plus)
    large = without(figure, start + values(range(1, LAST_IN_ENGLISH + 1)))
    rule = longest_match(
        [
            Reading(feminine, in_class, word_end()),
            Reading(feminine, school, understood),
            Reading(feminine, figure, both(noun, she)),
            Reading(oblique, figure, both(noun, governed)),
            Reading(direct, figure, noun),
            Reading(direct, large, word_end()),
        ]
    )
    return Step("english_ordinal", rule, r"\d(?i:st|nd|rd|th)")
