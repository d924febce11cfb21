"""Number words that are no numbers where they stand: दे दो, सऊदी अरब, एक दिन."""

import pynini

from padam_grammars.heard.lexicon import NUMERALS, Idiom
from padam_grammars.heard.notes import Notes
from padam_grammars.spoken.matching import Reading, before, not_after, not_before, without
from padam_grammars.strings import literal, union


def _said(notes: Notes, idiom: Idiom, role: str = "plain") -> pynini.Fst:
    lead = literal("")
    for slot in idiom.before:
        lead += notes.word(slot) + notes.gap
    word = notes.demoted(notes.classes(idiom.word), role)
    return lead + word + notes.word("suffix").ques + notes.phrase(idiom.after)


def listed(notes: Notes) -> pynini.Fst:
    """Those of idioms.tsv. A larger number keeps its words: एक सौ एक दिन."""
    idioms, numeral = notes.lexicon.idioms, notes.word(*NUMERALS)
    scales = [
        each for each in idioms if notes.names(each.word, also="scale", but=["counts itself"])
    ]
    led = [each for each in idioms if each.before and each not in scales]
    verbs = [each for each in led if notes.names(each.word, also="verb")]
    others = [each for each in idioms if each not in led + scales]

    def said(rows: list[Idiom], role: str = "plain") -> pynini.Fst:
        return union(_said(notes, each, role) for each in rows)

    scale = notes.joint + notes.word("scale", "point")
    return notes.rule(
        # Nothing tells whether दे दो सौ रुपए asks for 100 or for 200.
        Reading(said(verbs, "blocked"), right=before(scale)),
        Reading(said(led), right=not_before(scale)),
        Reading(said(scales)),
        Reading(said(others), not_after(numeral + notes.joint)),
    )


def rare_scales(notes: Notes) -> list[Reading]:
    """अरब needs a count before it, and नील and पद्म a number or a currency after them too."""
    numeral = notes.word(*NUMERALS)
    word = without(notes.before(literal("")), notes.before(numeral | notes.word("currency")))
    return [
        Reading(notes.demoted(notes.classes("rare")), right=word),
        Reading(
            notes.demoted(notes.classes("scale", also="doubtful")),
            not_after(numeral + notes.gap),
            not_before(notes.word("suffix")),
        ),
    ]
