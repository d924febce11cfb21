"""Singh's verb group: a start marker, markers in their order, and an end. See auxiliaries.tsv."""

from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache
from typing import NamedTuple

import pynini

from padam_grammars.groups import Words, label
from padam_grammars.hindi.tagging.slots import GROUP, Slots
from padam_grammars.hindi.tagging.tokens import TABLES, forms, matching
from padam_grammars.records import compact
from padam_grammars.strings import cost
from padam_grammars.tables import read_cells

# Words of two genders are never one group (भाई था). Number is often mistyped: रहे है.
NUMBER_CLASH = 1.5
# A modal's stem must continue even more than a main verb's, which may stand for खाकर.
UNFINISHED_AUXILIARY = 2.0
# The stem of करना is its usual conjunctive participle: हमला कर भागे.
CONJUNCTIVE_STEM = 0.7
# An oblique infinitive expects a postposition, except before a verb of motion: देखने गया.
BARE_OBLIQUE_INFINITIVE = 0.5
# A postposition after a participle: किए बिना, आए का.
PARTICIPLE_AS_NOUN = 2.0
# A verbal noun costs a little more than the infinitive that it looks like.
VERBAL_NOUN = 0.7
# Negation stands before the verb more often than after it.
LATE_NEGATION = 0.3


class Marker(NamedTuple):
    place: int
    role: str
    verb: str
    after: str
    not_after: tuple[str, ...]
    weight: float
    features: str


class Position(NamedTuple):
    """How far a group has come: its last verb's token, and the marker that it was."""

    token: str
    role: str
    place: int


@cache
def markers() -> list[Marker]:
    rows = read_cells(TABLES / "auxiliaries.tsv", 7, optional=1)
    return [
        Marker(int(place), role, verb, after, tuple(barred.split()), float(weight), features)
        for place, role, verb, after, barred, weight, features in rows
    ]


@cache
def _verbs(pattern: str) -> list[str]:
    return matching(f"v{pattern}")


def continuations(position: Position) -> Iterator[tuple[Marker, str]]:
    """Each marker that may come next, with each token that can be it."""
    for marker in markers():
        if (
            marker.place > position.place
            and position.role not in marker.not_after
            and fnmatchcase(position.token[1:], marker.after)
        ):
            yield from ((marker, token) for token in _verbs(marker.verb))


def disagreement(first: str, second: str, marker: Marker) -> float | None:
    """The weight of two verbs as neighbours; None if they cannot be."""
    if len(first) < 5 or len(second) < 5:  # A stem or an infinitive has no gender and number.
        return 0
    if marker.after.endswith(("ms", "mp")):  # The marker fixes the form: खेला करती थीं.
        return 0
    if {first[3], second[3]} == {"m", "f"}:
        return None
    return 0 if first[4] == second[4] else NUMBER_CLASH


def end_weight(position: Position) -> float:
    form = position.token[2]
    if position.role == "conjunctive":
        return 0
    unfinished = UNFINISHED_AUXILIARY if form == "s" and position.role != "head" else 0
    oblique = BARE_OBLIQUE_INFINITIVE if position.token[2:] == "ne" else 0
    return forms()[form].end_weight + unfinished + oblique


def verbs(words: Words, last: str = "v*", *, ends: bool = True) -> pynini.Fst:
    """A main verb and its auxiliaries, the last of which fits a pattern.

    Negation and particles may stand between any two. With `ends`, the last pays for ending there.
    """
    machine = pynini.Fst()
    machine.set_start(machine.add_state())
    states: dict[Position, int] = {}
    waiting: list[Position] = []

    def add(source: int, token: str, role: str, weight: float, target: int) -> None:
        written = words.number(label(token, "I-VG", role))
        machine.add_arc(source, pynini.Arc(words.number(token), written, weight, target))

    def state(position: Position) -> int:
        if position not in states:
            states[position] = machine.add_state()
            waiting.append(position)
        return states[position]

    for token in _verbs("*"):
        add(machine.start(), token, "head", 0, state(Position(token, "head", 0)))
    while waiting:
        position = waiting.pop()
        here, between = states[position], machine.add_state()
        if fnmatchcase(position.token, last):
            machine.set_final(here, end_weight(position) if ends else 0)
        machine.add_arc(here, pynini.Arc(0, 0, 0, between))
        add(between, "yn", "negation", 0, between)
        for particle in ("ye", "yf"):
            add(between, particle, "particle", 0, between)
        for marker, token in continuations(position):
            if (clash := disagreement(position.token, token, marker)) is not None:
                target = state(Position(token, marker.role, marker.place))
                add(between, token, marker.role, marker.weight + clash, target)
    return compact(machine.connect())


def verb_group(words: Words) -> pynini.Fst:
    word = Slots(words, "VG")
    negation = (word("yn", "negation") + word("ye", "particle").ques | word("yp", "particle")).ques
    plain = verbs(words) + word.particles() + word("yn", "negation", LATE_NEGATION).ques
    # An infinitive keeps its postposition (करने के लिए), and with वाला है it looks ahead.
    prospective = word("pv?", "prospective") + word("ve*", "tense")
    infinitive = verbs(words, "v?ne", ends=False) + (word.postpositions() | prospective)
    after_participle = word("yp", "particle") | word.postpositions() + cost(PARTICIPLE_AS_NOUN)
    participle = verbs(words, "v?[ty]mp", ends=False) + after_participle
    # करते हुए is oblique, and कहना after a genitive is a noun.
    plain |= (
        word("v?[ty]mp", "head.oblique") + word("vhymp", "participle.oblique") + word.particles()
    )
    plain |= word("v?na", "head.noun", VERBAL_NOUN) + word.particles()
    plain |= word("vks", "head.conjunctive", CONJUNCTIVE_STEM)
    group = negation + (plain | (infinitive | participle) + word.particles())
    return words.opened(compact(group + cost(GROUP)))
