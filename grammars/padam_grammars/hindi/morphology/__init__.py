"""Hindi morphology: spelling, inflection, word formation and guesses."""

from collections.abc import Iterable

import pynini

from padam.files.rows import Row
from padam_grammars.hindi.morphology import closed, formation, generation, guesser, paradigms, roots
from padam_grammars.hindi.morphology.normalizing import normalize
from padam_grammars.hindi.morphology.paradigms import requirements
from padam_grammars.hindi.morphology.spelling import (
    as_typed,
    respelled,
    spell,
    unless,
    variants,
    with_any_spelling,
    words_of,
)
from padam_grammars.records import analyze_from, compact, inflect_from
from padam_grammars.shapes import tokens
from padam_grammars.strings import union

__all__ = ["compile_lexicon", "members", "requirements"]


def members() -> dict[str, pynini.Fst]:
    entries = roots.entries()
    bases = formation.Bases(entries)
    derived = formation.derived_words(bases)
    open_classes = roots.roots(entries, morphemes=formation.listed_morphemes(entries, derived))
    closed_classes = closed.closed_classes()
    listed = words_of(open_classes | closed_classes)
    known = words_of(pynini.invert(variants()) @ listed)
    # A word is derived only where no listed word is spelled so.
    words = compact(open_classes | unless(known, derived))
    plurals = [*formation.loan_plurals(bases), *formation.adjectives_as_nouns(bases)]
    standard = compact(
        union(
            [
                formation.first_members(bases).star + words,
                formation.pairs(bases),
                unless(known, union(plurals)),
                closed_classes,
                closed.misspellings() @ words | closed.misspellings() @ closed_classes,
                closed.written_forms(),
                closed.short_conjunctive(),
            ]
        )
    )
    return {
        "spell": spell(),
        "parse": as_typed(standard, known) | compact(union(formation.echoes(bases))),
        "guess": guesser.guess(),
        "shape": guesser.shape(),
        **tokens.members(),
        "endings": paradigms.endings(),
        "normalize": normalize(listed),
        "analyze": with_any_spelling(analyze_from(standard)),
        **generation.members(compact(words | closed_classes)),
    }


def compile_lexicon(rows: Iterable[Row], source: str) -> dict[str, pynini.Fst]:
    """`parse` and `inflect` for a user's words, in all their forms and spellings."""
    standard = roots.roots(roots.entries(rows), source)
    spelled = respelled(standard, spell())
    return {"parse": as_typed(spelled, words_of(spelled)), "inflect": inflect_from(standard)}
