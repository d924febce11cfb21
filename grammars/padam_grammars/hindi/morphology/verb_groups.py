"""Verb groups for generation: each auxiliary sets the form of the verb before it.

A group is written as a gloss. Its words stand in order among the features that they give, and
braces hold the features of the main verb's own form: `{_} Aspect=Prog|Tense=Past रही थीं`.
"""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

import pynini
from pynini.lib import pynutil

from padam.base.features import parse_features
from padam_grammars.hindi.morphology.paradigms import TABLES
from padam_grammars.records import any_but, features
from padam_grammars.strings import any_of, any_text, delete, insert, mapping, union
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
NEGATIVE = "Polarity=Neg"
# Every verb has the cells of this one.
MODEL = "चलना"
# The one verb whose perfective has another root, which it gives up in the passive.
SUPPLETIVE = "जाना"
# A group comes after any single word; an earlier tense, and then agreement, before a later.
GROUP, NEXT_TENSE, NEXT_AGREEMENT = 5.0, 1.0, 1 / 16

Forms = Callable[[str], list[tuple[str, str]]]  # A lemma's forms and their features, best first.


class Marker(NamedTuple):
    feats: str
    steps: tuple[str, ...]
    barred: tuple[str, ...]  # The features of the tenses that do not follow it.


def agreements() -> Iterator[str]:
    """With the subject, or after ने with the object."""
    persons = [f"Number={n}|Person={p}" for p in "312" for n in ("Sing", "Plur")]
    for person, gender in product([*persons, "Number=Plur|Person=2|Polite=Form"], ("Masc", "Fem")):
        yield f"Gender={gender}|{person}"


def agreeing(form: str, agreement: str, last: bool) -> dict[str, str]:
    """The features that a verb of the group shows, if it can."""
    values = parse_features(features(FORMS[form], agreement))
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
        if (values := parse_features(feats)).items() <= wanted.items() and needed <= values.keys()
    ]
    return max(suiting, key=lambda cell: cell[1].count("="), default=None)


def negation(feats: str) -> str:
    """मत forbids, न denies a wish or a condition, and नहीं a fact."""
    values = parse_features(feats)
    if values["Mood"] == "Imp":
        return "न" if "Polite" in values else "मत"
    return "नहीं" if values["Mood"] == "Ind" else "न"


@cache
def markers(slot: str) -> list[Marker]:
    rows = read_cells(TABLES / "verb-groups.tsv", 4, optional=1)
    return [
        Marker(feats, tuple(steps.split()), tuple(barred.split()))
        for name, feats, steps, barred in rows
        if name == slot
    ]


def chains(tense: Marker) -> Iterator[list[Marker]]:
    """Voice, modality, tense: किया जा सकता है."""

    def choices(slot: str) -> list[list[Marker]]:
        allowed = (m for m in markers(slot) if not any(feat in tense.feats for feat in m.barred))
        return [[], *([marker] for marker in allowed)]

    modalities = [[]] if "Modality" in tense.feats else choices("modality")
    for voice, modality in product(choices("voice"), modalities):
        yield [*voice, *modality, tense]


def marked_features(chain: list[Marker]) -> str:
    given = (item for marker in chain for item in marker.feats.split("|"))
    return features(*(item for item in given if item.startswith(("Voice=", "Modality="))))


def inflect_group(forms_of: Forms) -> pynini.Fst:
    """`VERB⇥FEATS`, of voice, modality and polarity alone, to the gloss of each such group.

    The empty string gives every such FEATS.
    """

    @cache
    def word(lemma: str, form: str, agreement: str, last: bool) -> str | None:
        cell = find(forms_of(lemma or MODEL), agreeing(form, agreement, last))
        return cell and (cell[0] if lemma else f"{{{cell[1]}}}")

    def gloss(chain: list[Marker], agreement: str) -> str | None:
        items, lemma = [], ""
        for feats, steps, _ in chain:
            for at in range(0, len(steps), 2):
                inflected = word(lemma, steps[at], agreement, at == len(steps) - 1)
                if not inflected:
                    return None
                items += [inflected] if at else [inflected, feats]
                lemma = "".join(steps[at + 1 : at + 2])
        return " ".join(items)

    rows = set()
    for rank, tense in enumerate(markers("tense")):
        ranked = tense._replace(feats=f"{tense.feats} tense#{rank}")
        for (place, agreement), chain in product(enumerate(agreements()), chains(tense)):
            if text := gloss([*chain[:-1], ranked], agreement):
                marks, subject = (
                    marked_features(chain),
                    f"{agreement}|VerbForm=Fin agreement#{place}",
                )
                denial = f"{NEGATIVE} {negation(features(tense.feats, agreement))}"
                rows.add(f"VERB\t{features(marks, NEGATIVE)}\n{subject} {denial} {text} ")
                if NEGATIVE not in tense.feats:
                    rows.add(f"VERB\t{marks}\n{subject} {text} ")
    every_mark = any_of({row.partition("\n")[0].removeprefix("VERB\t") for row in rows})
    return _table(any_of(rows)) | pynutil.insert(every_mark)


def inflect_passive(forms_of: Forms) -> pynini.Fst:
    """A perfective to the form that it has in a passive, where that differs: गया to जाया."""
    perfectives = [(form, feats) for form, feats in forms_of(SUPPLETIVE) if "Aspect=Perf" in feats]
    stem = SUPPLETIVE.removesuffix("ना")
    regular = {feats: form for form, feats in perfectives if form.startswith(stem)}
    return mapping((form, regular[feats]) for form, feats in perfectives if feats in regular)


def _table(rows: pynini.Fst) -> pynini.Fst:
    """Reads a row's first line and writes the second, whose ranks (tense#3) become its weight.

    Plain strings compile many times as fast as weighted pairs.
    """
    key, item = any_but("\n").star, any_but("# ").plus + " "
    ranks = union(
        delete(f"{name}#{rank} ", rank * step)
        for name, step in (("tense", NEXT_TENSE), ("agreement", NEXT_AGREEMENT))
        for rank in range(len(markers("tense")))
    )
    reading = (key + insert("\n") + pynutil.insert(any_text())).optimize()
    writing = (pynutil.delete(key) + delete("\n", GROUP) + (item | ranks).star).optimize()
    return reading @ rows @ writing
