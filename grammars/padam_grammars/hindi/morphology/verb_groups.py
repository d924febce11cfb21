"""Verb groups for generation: each auxiliary sets the form of the verb before it.

A group is written as a gloss. Its words stand in order among the features that they give, and
braces hold the features of the main verb's own form: `{_} Aspect=Prog|Tense=Past रही थीं`.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

import pynini

from padam_grammars.hindi.morphology.paradigms import TABLES
from padam_grammars.records import feature_values, features
from padam_grammars.strings import any_of, cost, delete, union
from padam_grammars.tables import read_cells

# The forms that an auxiliary may ask for, before they agree.
FORMS = {
    "stem": "_",
    "infinitive": "VerbForm=Inf",
    "oblique": "Case=Acc|VerbForm=Inf",
    "imperfective": "Aspect=Imp|VerbForm=Part",
    "perfective": "Aspect=Perf|VerbForm=Part",
    "subjunctive": "Mood=Sub|VerbForm=Fin",
    "imperative": "Mood=Imp|VerbForm=Fin",
    "present": "Mood=Ind|Tense=Pres|VerbForm=Fin",
    "past": "Mood=Ind|Tense=Past|VerbForm=Fin",
    "future": "Mood=Ind|Tense=Fut|VerbForm=Fin",
}
AGREEMENT = {"Gender", "Number", "Person", "Polite"}
# Every verb has the cells of this one.
MODEL = "चलना"
# A group comes after any single word; an earlier tense, and then agreement, before a later.
GROUP, NEXT_TENSE, NEXT_AGREEMENT = 5.0, 1.0, 1 / 16

Forms = Callable[[str], list[tuple[str, str]]]  # A lemma's forms and their features, best first.


class Marker(NamedTuple):
    feats: str
    steps: tuple[str, ...]


def agreements() -> Iterator[str]:
    """With the subject, or after ने with the object."""
    persons = [f"Number={n}|Person={p}" for p in "312" for n in ("Sing", "Plur")]
    for person, gender in product([*persons, "Number=Plur|Person=2|Polite=Form"], ("Masc", "Fem")):
        yield f"Gender={gender}|{person}"


def agreeing(form: str, agreement: str, last: bool) -> dict[str, str]:
    """The features that a verb of the group shows, if it can."""
    values = feature_values(features(FORMS[form], agreement))
    if "Polite" in values and form != "imperative":  # आप चलते हैं
        values["Person"] = "3"
    if values["Gender"] == "Fem" and "Mood" not in values and not last:  # चलीं, but चली थीं
        values["Number"] = "Sing"
    if form == "infinitive" and (values["Gender"], values["Number"]) == ("Masc", "Sing"):
        values["Case"] = "Nom"
    return values


def find(cells: list[tuple[str, str]], wanted: dict[str, str]) -> tuple[str, str] | None:
    """The cell that has the most of these features, and no other."""
    needed = wanted.keys() - AGREEMENT
    suiting = [
        (form, feats)
        for form, feats in cells
        if (values := feature_values(feats)).items() <= wanted.items() and needed <= values.keys()
    ]
    return max(suiting, key=lambda cell: cell[1].count("="), default=None)


def negation(feats: str) -> str:
    """मत forbids, न denies a wish or a condition, and नहीं a fact."""
    values = feature_values(feats)
    if values["Mood"] == "Imp":
        return "न" if "Polite" in values else "मत"
    return "नहीं" if values["Mood"] == "Ind" else "न"


def markers(slot: str) -> list[Marker]:
    rows = read_cells(TABLES / "verb-groups.tsv", 3)
    return [Marker(feats, tuple(steps.split())) for name, feats, steps in rows if name == slot]


def chains(tense: Marker) -> Iterator[list[Marker]]:
    """Voice, modality, tense: किया जा सकता है. No one is ordered to be done or to be able."""
    yield [tense]
    if "Mood=Imp" not in tense.feats:
        modalities = [] if "Modality" in tense.feats else markers("modality")
        yield from ([marker, tense] for marker in markers("voice") + modalities)
        yield from ([*pair, tense] for pair in product(markers("voice"), modalities))


def inflect_group(forms_of: Forms) -> pynini.Fst:
    """`VERB` to the gloss of each group."""

    @cache
    def word(lemma: str, form: str, agreement: str, last: bool) -> str | None:
        cell = find(forms_of(lemma or MODEL), agreeing(form, agreement, last))
        return cell and (cell[0] if lemma else f"{{{cell[1]}}}")

    def gloss(chain: list[Marker], agreement: str) -> str | None:
        items, lemma = [f"{agreement}|VerbForm=Fin"], ""
        for feats, steps in chain:
            for at in range(0, len(steps), 2):
                inflected = word(lemma, steps[at], agreement, at == len(steps) - 1)
                if not inflected:
                    return None
                items += [inflected] if at else [inflected, feats]
                lemma = "".join(steps[at + 1 : at + 2])
        return " ".join(items)

    glosses: dict[float, list[str]] = defaultdict(list)
    for rank, tense in enumerate(markers("tense")):
        for (place, agreement), chain in product(enumerate(agreements()), chains(tense)):
            if text := gloss(chain, agreement):
                denied = f"{negation(features(tense.feats, agreement))} Polarity=Neg {text}"
                glosses[GROUP + rank * NEXT_TENSE + place * NEXT_AGREEMENT] += [text, denied]
    groups = union(any_of(texts) + cost(weight) for weight, texts in glosses.items()).optimize()
    return delete("VERB") + pynini.cross("", groups)
