"""What a group as a whole expresses. It reads any tokens, since a model may have grouped them."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import pynini
from pynini.lib import pynutil

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging.categories import core_categories, token_categories
from padam_grammars.hindi.tagging.fields import any_word
from padam_grammars.hindi.tagging.tokens import (
    MARKS,
    core,
    noun_features,
    spelled_out,
    tokens,
    verb_of,
)
from padam_grammars.hindi.tagging.verb_groups import Position, continuations
from padam_grammars.records import any_but, compact
from padam_grammars.strings import any_of, delete, insert, mapping, union

UNMARKED = "Polarity=Pos|Voice=Act"
# A participle that ends its group: खाया is past; खाता is conditional, but नहीं खाता is present.
BARE_PERFECTIVE = "Mood=Ind|Tense=Past|VerbForm=Fin"
BARE_HABITUAL = {False: "Mood=Cnd|VerbForm=Fin", True: "Mood=Ind|Tense=Pres|VerbForm=Fin"}
# The markers after which a participle keeps its aspect: खाया है, but not खाया जाएगा.
AFTER_ASPECT = ("tense", "presumptive", "subjunctive", "counterfactual", "participle")
# Symbols that the machine over verbs reads for नहीं, for वाला, and at the end of the group.
NEGATION, PROSPECTIVE, END = "!!", ">>", "$"


class Progress(NamedTuple):
    position: Position | None
    negated: bool


def _aspect(position: Position) -> str:
    """The features of the last verb's form, unless its role has replaced them: रहा, हुआ."""
    replaced = position.role in ("progressive", *AFTER_ASPECT)
    return "" if replaced else verb_of(position.token).form.last_features


@cache
def _steps(position: Position | None, verbs: tuple[str, ...]) -> dict[str, tuple[str, Position]]:
    """What each verb adds, and where it leads. One that no marker explains starts afresh."""
    steps = {verb: (verb_of(verb).form.features, Position(verb, "head", 0)) for verb in verbs}
    if position is None:
        return steps
    for marker, verb in sorted(continuations(position), key=lambda pair: -pair[0].weight):
        if verb in steps:
            aspect = _aspect(position) if marker.role in AFTER_ASPECT else ""
            own = verb_of(verb).form.features
            following = Position(verb, marker.role, marker.place)
            steps[verb] = f"{aspect}|{own}|{marker.features}", following
    return steps


def _closing(progress: Progress) -> str:
    position = progress.position
    if position is None or position.role in (*AFTER_ASPECT, "duty"):
        return ""
    if position.role == "progressive":  # नहीं जा रहा
        return BARE_HABITUAL[True]
    bare = {"perfective": BARE_PERFECTIVE, "habitual": BARE_HABITUAL[progress.negated]}
    tense = next((bare[form] for form in bare if core_categories().fits(position.token, form)), "")
    return f"{_aspect(position)}|{tense}"


@cache
def _plain(token: str) -> str:
    """One token for all the verbs that differ only in agreement that no marker looks at."""
    if core_categories().fits(token, "infinitive, perfective"):
        return token
    verb = verb_of(token)
    return next(
        other
        for other in core_categories()("verb")
        if verb_of(other)._replace(agreement=verb.agreement) == verb
    )


def _agreement(token: str) -> str:
    return "" if token_categories().fits(token, "infinitive") else verb_of(token).agreement


def _tokens(kind: str) -> list[str]:
    """The tokens of one kind, without a user's marks."""
    return token_categories()(f"unpaired {kind}")


def _skipped(these: Iterable[str]) -> pynini.Fst:
    """Deletes a token. Its first two letters tell that it is one of these."""
    rest = any_of({letter for token in tokens() for letter in token[2:]}.union(MARKS)).star
    return pynutil.delete(any_of(token[:2] for token in these) + rest)


def _verb_words() -> pynini.Fst:
    """Each verb as two words, its marker and its agreement. Of other words, two matter."""
    verbs = {token: f"{_plain(core(token))} ={_agreement(token)} " for token in _tokens("verb")}
    pairs = verbs | dict.fromkeys(_tokens("negation"), f"{NEGATION} ")
    pairs |= dict.fromkeys(_tokens("agentive"), f"{PROSPECTIVE} ")
    known = mapping(pairs.items()) + pynutil.delete(any_of(MARKS))
    others = _skipped(token for token in tokens() if token not in pairs)
    return compact(((known | others) + delete(" ")).star)


def _verb_features() -> pynini.Fst:
    verbs = sorted({_plain(token) for token in core_categories()("verb")})
    agreements = sorted({_agreement(token) for token in _tokens("verb")})
    words = Words(verbs)
    machine = pynini.Fst()
    start, end = Progress(None, False), machine.add_state()
    states, waiting = {start: machine.add_state()}, [start]
    machine.set_start(states[start])
    machine.set_final(end)

    def add(source: Progress, read: str, written: str, target: Progress | None) -> None:
        if target and target not in states:
            states[target] = machine.add_state()
            waiting.append(target)
        arc = words.number(read), words.number(f"|{written}"), 0, states[target] if target else end
        machine.add_arc(states[source], pynini.Arc(*arc))

    while waiting:
        here = waiting.pop()
        add(here, END, _closing(here), None)
        # A second negation has a verb of its own: न आया न गया is no passive.
        add(here, NEGATION, "Polarity=Neg", Progress(None if here.negated else here.position, True))
        # खाने वाला है looks ahead, and is no duty.
        add(here, PROSPECTIVE, "Aspect=Prosp|VerbForm=Part", here._replace(position=None))
        for agreement in agreements:
            add(here, f"={agreement}", spelled_out(agreement), here)
        for token, (written, position) in _steps(here.position, tuple(verbs)).items():
            add(here, token, written, here._replace(position=position))
    return words.spelled(machine)


def _noun_features() -> pynini.Fst:
    """Each noun replaces the features of the last, so the head's remain."""
    nouns = {token: noun_features(token) for token in _tokens("noun")}
    known = mapping((token, f"|{feats}") for token, feats in nouns.items())
    others = _skipped(token for token in tokens() if token not in nouns)
    return ((known + pynutil.delete(any_of(MARKS)) | others) + delete(" ")).star


def _tidied() -> pynini.Fst:
    """Features with single bars between them, or `_` for none."""
    gap, feature = pynutil.delete(any_of("| ")), any_but("| ").plus
    return compact(
        gap.star + (feature + (gap.plus + insert("|") + feature).star + gap.star | insert("_"))
    )


def group_features() -> pynini.Fst:
    """`KIND token token ` to features. Of two values of one feature, the later holds."""
    verbs = insert(UNMARKED) + (_verb_words() + insert(f"{END} ")) @ _verb_features()
    others = pynutil.delete(any_of(["JG ", "RG "]) + (any_word() + " ").star)
    kinds = [delete("VG ") + verbs, delete("NG ") + _noun_features(), others]
    return compact(compact(union(kinds)) @ _tidied())
