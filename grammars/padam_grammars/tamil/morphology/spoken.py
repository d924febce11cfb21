"""Spoken roots: the stems that only speech has, and its sound changes in listed roots."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

import pynini

from padam_grammars.lexicon import Entry
from padam_grammars.strings import any_of, any_text, literal, replace, union
from padam_grammars.tables import read_cells
from padam_grammars.tamil.morphology.letters import CONSONANTS
from padam_grammars.tamil.morphology.network import Exit, Network
from padam_grammars.tamil.morphology.paradigms import (
    TABLES,
    Stem,
    Use,
    spoken_copies,
    stems,
)
from padam_grammars.tamil.morphology.readings import Reading, colloquial
from padam_grammars.tamil.morphology.roots import reading, weight

END_OF_ROOT = "$"
# A root that is listed as it is spoken comes before a changed one: சாத்து, சாற்று.
CHANGED = 0.2


def context(patterns: str) -> pynini.Fst:
    """What a cell of spoken-sounds.tsv stands for."""
    consonant = any_of(CONSONANTS)
    classes = {"C": consonant, "A": consonant + any_of([*CONSONANTS, "ை", END_OF_ROOT])}
    machines = []
    for pattern in patterns.split():
        machine = literal("")
        for symbol in pattern.strip("-"):
            machine = machine + (classes[symbol] if symbol in classes else literal(symbol))
        machines.append(machine)
    return union(machines)


@cache
def sound_change() -> pynini.Fst:
    """One change in a root that stands between ^ and $."""
    changes = (
        context(before) + replace(written, spoken) + context(after)
        for written, spoken, before, after in read_cells(TABLES / "spoken-sounds.tsv", 4)
    )
    return (any_text() + union(changes) + any_text()).optimize()


def pronunciations(lemmas: Iterable[str]) -> dict[str, set[str]]:
    """The lemmas that speech changes, each with what one change or two make of it."""
    once = any_of(f"^{lemma}{END_OF_ROOT}" for lemma in lemmas) @ sound_change()
    found = defaultdict(set)
    for machine in (once, once @ sound_change()):
        for lemma, spoken, _ in machine.paths().items():
            found[lemma[1:-1]].add(spoken[1:-1])
    return found


def spoken_stems(entry: Entry) -> Iterator[Stem]:
    """Each of an entry's stems, as it goes on in speech."""
    for stem in stems(entry.paradigm, entry.lemma):
        if stem.use == Use.SPOKEN:
            yield stem
        elif stem.use == Use.USUAL:
            # A last ம் takes no spoken plural, but gives way to it: மரங்க.
            states = (s for s in stem.states if s != "plural" or "increment" not in stem.states)
            yield stem._replace(states=spoken_copies(states))


def changed_roots(network: Network, entries: Iterable[Entry]) -> Iterator[pynini.Fst]:
    """Nouns and verbs whose root has changed: எடத்துல, குடுத்தேன். A name keeps its sounds."""
    common = [entry for entry in entries if reading(entry).upos in ("NOUN", "VERB")]
    changed = pronunciations(entry.lemma for entry in common)
    alike: dict[tuple[Stem, Reading, float], list[pynini.Fst]] = defaultdict(list)
    for entry in common:
        for spoken in sorted(changed.get(entry.lemma, ())):
            for stem in spoken_stems(entry):
                if stem.states and spoken.endswith(stem.old):
                    body = replace(
                        spoken.removesuffix(stem.old), entry.lemma.removesuffix(stem.old)
                    )
                    alike[stem, colloquial(reading(entry)), weight(entry)].append(body)
    for (stem, root, cost), bodies in alike.items():
        exit = network.exit(Exit(stem.states, root, cost + Use.SPOKEN.value + CHANGED))
        yield union(bodies) + replace(stem.new, stem.old) + exit
