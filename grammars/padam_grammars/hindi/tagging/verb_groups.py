"""Singh's verb group: a start marker, markers in their order, and an end. See auxiliaries.tsv."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pynini

from padam.base.errors import unknown
from padam_grammars.groups import Words, label
from padam_grammars.hindi.tagging.categories import core_categories
from padam_grammars.hindi.tagging.mistakes import number_in
from padam_grammars.hindi.tagging.slots import GROUP, Slots, particles, postpositions
from padam_grammars.hindi.tagging.tokens import TABLES, verb_of
from padam_grammars.records import compact
from padam_grammars.strings import cost
from padam_grammars.tables import read_table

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
SECOND_NEGATION = 1.5


class Marker(NamedTuple):
    place: int
    role: str
    verbs: list[str]
    after: frozenset[str]
    not_after: tuple[str, ...]
    weight: float
    features: str
    # The verb before it has one form whatever the subject: खेला करती थीं.
    fixes_agreement: bool


class Position(NamedTuple):
    """How far a group has come: its last verb's token, and the marker that it was."""

    token: str
    role: str
    place: int


@cache
def markers(table: Path = TABLES / "auxiliaries.tsv") -> list[Marker]:
    rows = list(read_table(table, 7, optional=1))
    roles = {"head", *(row.cells[1] for row in rows)}
    found = []
    for row in rows:
        place, role, verb, follows, barred, weight, features = row.cells
        not_after = tuple(barred.split())
        for name in set(not_after) - roles:
            raise row.error(unknown("role", name, roles))
        own, after = core_categories()(verb, row), core_categories().fitting(follows, row)
        fixed = len({verb_of(token).agreement for token in after}) == 1
        rank, penalty = int(number_in(row, place)), number_in(row, weight)
        found.append(Marker(rank, role, own, after, not_after, penalty, features, fixed))
    return found


def continuations(position: Position) -> Iterator[tuple[Marker, str]]:
    """Each marker that may come next, with each token that can be it."""
    for marker in markers():
        if (
            marker.place > position.place
            and position.role not in marker.not_after
            and position.token in marker.after
        ):
            yield from ((marker, token) for token in marker.verbs)


@cache
def _opposed(first: str, second: str, one: str, other: str) -> bool:
    """Whether each of two verbs is in a different one of two categories."""
    fits = core_categories().fits
    return (fits(first, one) and fits(second, other)) or (fits(first, other) and fits(second, one))


def disagreement(first: str, second: str, marker: Marker) -> float | None:
    """The weight of two verbs as neighbours; None if they cannot be."""
    if marker.fixes_agreement:
        return 0
    if _opposed(first, second, "masculine", "feminine"):
        return None
    return NUMBER_CLASH if _opposed(first, second, "singular", "plural") else 0


def end_weight(position: Position) -> float:
    """The weight of ending a group here. खा सक wants more, and खाया does not."""
    if position.role == "conjunctive":
        return 0
    token, fits = position.token, core_categories().fits
    unfinished = UNFINISHED_AUXILIARY if fits(token, "stem") and position.role != "head" else 0
    oblique = BARE_OBLIQUE_INFINITIVE if fits(token, "oblique infinitive") else 0
    return verb_of(token).form.end_weight + unfinished + oblique


def verbs(words: Words, last: str = "verb", *, ends: bool = True) -> pynini.Fst:
    """A main verb and its auxiliaries, the last of which fits a description.

    Negation and particles may stand between any two. With `ends`, the last pays for ending there.
    """
    tokens = core_categories()
    negations, inner_particles = tokens("negation"), tokens("emphatic, final-particle")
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

    for token in tokens("verb"):
        add(machine.start(), token, "head", 0, state(Position(token, "head", 0)))
    while waiting:
        position = waiting.pop()
        here, between = states[position], machine.add_state()
        if tokens.fits(position.token, last):
            machine.set_final(here, end_weight(position) if ends else 0)
        machine.add_arc(here, pynini.Arc(0, 0, 0, between))
        for negation in negations:
            add(between, negation, "negation", 0, between)
        for particle in inner_particles:
            add(between, particle, "particle", 0, between)
        for marker, token in continuations(position):
            if (clash := disagreement(position.token, token, marker)) is not None:
                target = state(Position(token, marker.role, marker.place))
                add(between, token, marker.role, marker.weight + clash, target)
    return compact(machine.connect())


def plain(word: Slots) -> pynini.Fst:
    """Verbs that end their group, or that a negation follows: खा रहा है, खाया ही नहीं."""
    return verbs(word.words) + particles(word) + word("negation", "negation", LATE_NEGATION).ques


def marked_infinitive(word: Slots) -> pynini.Fst:
    """An infinitive keeps its postposition (करने के लिए), and with वाला है it looks ahead."""
    prospective = word("agentive", "prospective") + word("copula", "tense")
    return verbs(word.words, "oblique infinitive", ends=False) + (postpositions(word) | prospective)


def marked_participle(word: Slots) -> pynini.Fst:
    """किए बिना, आए का."""
    marks = word.privative | postpositions(word) + cost(PARTICIPLE_AS_NOUN)
    return verbs(word.words, "masculine plural participle", ends=False) + marks


def adverbial_participle(word: Slots) -> pynini.Fst:
    """करते हुए looks plural, and is oblique."""
    head = word("masculine plural participle", "head.oblique")
    return head + word("masculine plural perfective होना", "participle.oblique") + particles(word)


def verbal_noun(word: Slots) -> pynini.Fst:
    """An infinitive after a genitive: (उनका) कहना."""
    return word("direct infinitive", "head.noun", VERBAL_NOUN) + particles(word)


def conjunctive_stem(word: Slots) -> pynini.Fst:
    """कर for करके: (हमला) कर (भागे)."""
    return word("stem करना", "head.conjunctive", CONJUNCTIVE_STEM)


def denied_once(words: Words) -> pynini.Fst:
    """After one negation, another opens a new group (न आया न गया), or only asks: नहीं आओगे ना."""
    tokens = core_categories()
    last = words.keep(tokens("negation"), SECOND_NEGATION)
    return words.keep(tokens("non-negation")).star + last.ques


def verb_group(words: Words) -> pynini.Fst:
    """Any of these, after a negation or बिना: नहीं खा सकता, बिना खाए."""
    word = Slots(words, "VG")
    negation = word("negation", "negation") + word.emphatic.ques
    unmarked = plain(word)
    marked = marked_infinitive(word) | marked_participle(word)
    unmarked = unmarked | adverbial_participle(word) | verbal_noun(word) | conjunctive_stem(word)
    body = compact(unmarked | marked + particles(word))
    negated = negation + denied_once(words) @ body
    return words.opened(compact((word.privative.ques + body | negated) + cost(GROUP)))
