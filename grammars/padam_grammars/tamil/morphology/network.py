"""Roots and their chains of suffixes, as transducers.

A record's tags come after its morphemes, so the analyser must remember them while it reads
suffixes, and is large. It is therefore built in two steps. `Network` joins roots to suffixes and
applies sandhi, writing one label for the tags of each row. `Wordforms` follows those labels from
reading to reading, and writes the last.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

import pynini

from padam_grammars.records import compact, lemma_of_stem, tags
from padam_grammars.strings import union
from padam_grammars.tamil.morphology.paradigms import END, Suffix, Use, suffixes
from padam_grammars.tamil.morphology.readings import Reading, tagged
from padam_grammars.tamil.morphology.sandhi import sandhi

# Of two analyses, the one with fewer morphemes has the longer listed root, and is likelier.
MORPHEME = 0.1

BYTES = range(1, 256)
WORD_END = 256  # Labels above it stand for tags, and those from FIRST_EXIT for exits.
FIRST_EXIT = 100_000
# What the morphemes of suffixes are written with.
SUFFIX_BYTES = [*b"(+)", 0xE0, *range(0x80, 0xC0)]


class Scope(NamedTuple):
    """Which of the tables' rows a machine takes."""

    uses: frozenset[Use]
    auxiliaries: int  # The most in one word.
    replaced: Mapping[str, list[Suffix]] = {}  # States that have other rows than the tables give.
    cells: bool = False  # Whether a form must show its aspect and voice, as a paradigm's does.

    def rows(self, state: str) -> list[Suffix]:
        rows = self.replaced.get(state, suffixes()[state])
        speech = Use.SPOKEN in self.uses
        return [row for row in rows if row.use in self.uses and (speech or not row.spoken)]

    def after(self, reading: Reading, suffix: Suffix) -> Reading | None:
        following = tagged(reading, suffix.tags)
        shown = ("Aspect=Perf", "Aspect=Prog", "Voice=Pass") if self.cells else ()
        if following and all(following.has(tag) for tag in shown if reading.has(tag)):
            return following
        return None


WORDS = Scope(frozenset(Use), 4)
CELLS = Scope(frozenset({Use.USUAL, Use.VARIANT, Use.MARKED}), 1, cells=True)


class Exit(NamedTuple):
    """Where a root goes on."""

    states: tuple[str, ...]
    reading: Reading
    weight: float = 0
    suffixed: bool = False  # Whether the root's record has opened the bracket of its suffixes.


class Place(NamedTuple):
    state: str
    auxiliaries: int
    suffixed: bool


@cache
def before_auxiliary(state: str) -> bool:
    """Whether an auxiliary can still follow. Elsewhere their number is not worth remembering."""
    rows = suffixes()[state]
    return any(row.auxiliary or any(map(before_auxiliary, row.states)) for row in rows)


def changes(exits: Iterable[Exit], scope: Scope) -> Iterator[tuple[Reading, str, Reading | None]]:
    """Each reading that a word can reach, with tags that may come next and the reading they give.

    Where the word may end, the tags are `END` and the last reading is None.
    """
    seen = {(state, exit.reading) for exit in exits for state in exit.states}
    waiting = sorted(seen)
    while waiting:
        state, reading = waiting.pop()
        if state == END:
            yield reading, END, None
        for suffix in scope.rows(state):
            if following := scope.after(reading, suffix):
                yield reading, suffix.tags, following
                places = [(name, following) for name in suffix.states]
                waiting += [place for place in places if place not in seen]
                seen.update(places)


def one_arc(read: int, written: int) -> pynini.Fst:
    machine = pynini.Fst()
    machine.add_states(2)
    machine.set_start(0)
    machine.set_final(1)
    return machine.add_arc(0, pynini.Arc(read, written, 0, 1))


class Network:
    """Takes roots that end in `exit(...)`, and gives them their suffixes."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.exits: dict[Exit, int] = {}
        self.labels: dict[str | Reading, int] = {END: WORD_END}
        self._machine = pynini.Fst()
        self._states: dict[Place, int] = {}

    def exit(self, exit: Exit) -> pynini.Fst:
        """One arc that stands for all that can follow a root, so that roots compile as a list."""
        label = self.exits.setdefault(exit, FIRST_EXIT + len(self.exits))
        return one_arc(label, label)

    def label(self, tags: str | Reading) -> int:
        return 0 if tags in ("", "-") else self.labels.setdefault(tags, WORD_END + len(self.labels))

    def words(self, roots: Iterable[pynini.Fst]) -> "Wordforms":
        machine = self._machine = compact(union(roots))
        self._states = {}
        exits = list(self.exits)
        for state in list(machine.states()):
            arcs = list(machine.arcs(state))
            if arcs and arcs[-1].ilabel >= FIRST_EXIT:
                machine.delete_arcs(state)
                for arc in arcs:
                    if arc.ilabel < FIRST_EXIT:
                        machine.add_arc(state, arc)
                    else:
                        self._leave_root(state, exits[arc.ilabel - FIRST_EXIT])
        spelled = pynini.invert(sandhi()).arcsort("olabel") @ compact(machine)
        return Wordforms(compact(spelled + one_arc(0, WORD_END)), self)

    def _leave_root(self, state: int, exit: Exit) -> None:
        for name in exit.states:
            target = self._state(Place(name, 0, exit.suffixed))
            self._path(state, [(0, self.label(exit.reading))], exit.weight, target)

    def _state(self, place: Place) -> int:
        if place in self._states:
            return self._states[place]
        state: int = self._machine.add_state()
        self._states[place] = state
        if place.state == END and place.suffixed:
            self._path(state, [(0, ord(")"))], 0, self._state(Place(END, 0, False)))
        elif place.state == END:
            self._machine.set_final(state)
        for suffix in self.scope.rows(place.state):
            count = place.auxiliaries + suffix.auxiliary
            if count > self.scope.auxiliaries:
                continue
            opening = "(" if suffix.morphemes and not place.suffixed else ""
            texts = suffix.spelling.encode(), (opening + suffix.morphemes).encode()
            labels = [(0, self.label(suffix.tags)), *zip_longest(*texts, fillvalue=0)]
            weight = suffix.weight + MORPHEME * bool(suffix.morphemes)
            for name in suffix.states:
                suffixed = place.suffixed or bool(suffix.morphemes)
                target = self._state(Place(name, count * before_auxiliary(name), suffixed))
                self._path(state, labels, weight, target)
        return state

    def _path(self, source: int, labels: list[tuple[int, int]], weight: float, target: int) -> None:
        """The weight comes last, so that suffixes share their beginnings."""
        for pair in labels[:-1]:
            following = self._machine.add_state()
            self._machine.add_arc(source, pynini.Arc(*pair, 0, following))
            source = following
        self._machine.add_arc(source, pynini.Arc(*labels[-1], round(weight, 3), target))


class Wordforms:
    """Words as they are written, to their stems and the labels of their tags."""

    def __init__(self, machine: pynini.Fst, network: Network) -> None:
        self._machine, self._network = machine, network

    def parse(self, source: str = "lexicon") -> pynini.Fst:
        """A word to its records."""
        return self._tagged(self._machine, lambda reading: tags(*reading, source).encode())

    def analyze(self) -> pynini.Fst:
        """A word to `lemma⇥UPOS⇥FEATS`."""
        return self._tagged(self._lemmas(), _upos_and_feats)

    def inflect(self) -> pynini.Fst:
        """A lemma to `form⇥UPOS⇥FEATS`: the tags are written on the side of the form."""
        return self._tagged(self._lemmas(), _upos_and_feats, with_form=True)

    def _lemmas(self) -> pynini.Fst:
        lemma = lemma_of_stem().copy()
        for state in lemma.states():
            for label in self._network.labels.values():
                lemma.add_arc(state, pynini.Arc(label, label, 0, state))
        return compact(self._machine @ lemma.arcsort("ilabel"))

    def _tagged(
        self, words: pynini.Fst, text: Callable[[Reading], bytes], with_form: bool = False
    ) -> pynini.Fst:
        tracker, readings = self._tracker()
        machine = (words @ tracker).rmepsilon()
        if with_form:
            machine.invert()
        _write_readings(machine, [text(reading) for reading in readings])
        return machine.connect().arcsort("ilabel")

    def _tracker(self) -> tuple[pynini.Fst, list[Reading]]:
        """Copies a stem, follows the labels of its tags, and writes the number of the reading."""
        network, machine = self._network, pynini.Fst()
        start, final = machine.add_state(), machine.add_state()
        machine.set_start(start).set_final(final)
        free = pynini.Weight.one(machine.weight_type())
        states: dict[Reading, int] = {}

        def copying(state: int, labels: Iterable[int]) -> int:
            for label in labels:
                machine.add_arc(state, pynini.Arc(label, label, free, state))
            return state

        def state_of(reading: Reading) -> int:
            if reading not in states:
                states[reading] = copying(machine.add_state(), SUFFIX_BYTES)
            return states[reading]

        copying(start, BYTES)
        for root in dict.fromkeys(exit.reading for exit in network.exits):
            machine.add_arc(start, pynini.Arc(network.label(root), 0, free, state_of(root)))
        readings: list[Reading] = []
        for old, change, new in dict.fromkeys(changes(network.exits, network.scope)):
            if new is None:
                arc = pynini.Arc(WORD_END, WORD_END + len(readings), free, final)
                machine.add_arc(state_of(old), arc)
                readings.append(old)
            elif label := network.label(change):
                machine.add_arc(state_of(old), pynini.Arc(label, 0, free, state_of(new)))
        return machine.arcsort("ilabel"), readings


def _upos_and_feats(reading: Reading) -> bytes:
    return f"\t{reading.upos}\t{reading.feats}".encode()


def _write_readings(machine: pynini.Fst, texts: list[bytes]) -> None:
    """Turns each arc that bears a reading's number, on either side, into a path that writes it."""
    free = pynini.Weight.one(machine.weight_type())
    states = range(machine.num_states())
    writing: dict[bytes, int] = {b"": machine.add_state()}
    machine.set_final(writing[b""])

    def state_that_writes(text: bytes) -> int:
        if text not in writing:
            arc = pynini.Arc(0, text[0], free, state_that_writes(text[1:]))
            writing[text] = machine.add_state()
            machine.add_arc(writing[text], arc)
        return writing[text]

    for state in states:
        if any(max(arc.ilabel, arc.olabel) >= WORD_END for arc in machine.arcs(state)):
            arcs = list(machine.arcs(state))
            machine.delete_arcs(state)
            for arc in arcs:
                if (number := max(arc.ilabel, arc.olabel) - WORD_END) >= 0:
                    text = texts[number]
                    arc = pynini.Arc(0, text[0], arc.weight, state_that_writes(text[1:]))
                machine.add_arc(state, arc)
