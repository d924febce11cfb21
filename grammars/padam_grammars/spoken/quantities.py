"""The punctuation around a quantity, which is settled before its number or its unit is read."""

from padam_grammars.spoken import measure
from padam_grammars.spoken.cues import window
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    inputs,
    longest_match,
    not_after,
    without,
)
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary, spellings
from padam_grammars.spoken.written import (
    before_word,
    dash,
    digit,
    digits,
    gap,
    indic,
    latin,
    letter,
    one_space,
    opening,
    said,
    word_end,
    word_start,
)
from padam_grammars.strings import any_of, any_text, delete, literal, replace


def spans(words: Vocabulary) -> Step:
    """8°C-21°C and 5 मार्च-10 मई are ranges, and a tour of 3N/4D is 3 रात 4 दिन."""
    month = any_of(form for row in words.table("months", 1) for form in spellings(row[0]))
    unit = inputs(measure.names(words, singular=False)) | words.any("ranged") | month
    quantity = (digit() + (digit() | any_of(".,")).star + gap().ques + unit).optimize()
    to = said(gap().ques + dash() + gap().ques, f" {words['to']} ")
    nights = replace("N", f" {words['nights']} ") + delete("/").ques
    tour = digits(1, 2) + nights + digits(1, 2) + replace("D", f" {words['days']}")
    rule = longest_match(
        [
            Reading(to, not_after(latin(), digit()) + quantity, before_word(quantity)),
            Reading(tour, word_start(), word_end()),
        ]
    )
    return Step("unit_range", rule, r"[^\d\s]\s?[-–]\s?\d|\dN/?\d")


def stops(words: Vocabulary) -> Step:
    """The stop of 500 மீ. ends no sentence. That of 5 kg. may, so the next word must show it."""
    forms = [form for row in words.table("units", 3, optional=1) for form in spellings(row[0])]
    native = indic("L")
    clipped = any_of(form for form in forms if form.startswith((*native, "sq", "ft")))
    counted = digit() + gap().ques | literal("/")
    goes_on = before(any_of(",;)/"), literal("-") + letter())
    goes_on |= before_word(gap() + words.any("after unit"))
    rule = longest_match(
        [
            Reading(delete("."), after(counted + any_of(forms)), goes_on),
            Reading(delete("."), after(counted + clipped), before(gap() + any_of(native))),
        ]
    )
    return Step("unit_stop", rule, r"[^\d\s]\.[\s,;)/-]")


def inches(words: Vocabulary) -> Step:
    """55" is 55 इंच, unless the mark closes a quotation: "कुल 55" कहा."""
    mark = any_of('"”″')
    quoted = opening() + any_of('"“') + without(window(3), after(mark) + any_text())
    figure = opening() + digits(1, 2) + (literal(".") + digits(1, 2)).ques
    goes_on = without(
        before(gap() + letter(), literal("-") + letter(), literal(",") + gap() + digit()),
        before(gap() + words.any("quoting")),
    )
    inch = one_space() + said(mark, words["inches"])
    return Step(
        "inches", longest_match([Reading(inch, without(figure, quoted), goes_on)]), r'\d["”″]'
    )
