"""Generation beyond the written paradigms: unlisted lemmas, speech, endings, UniMorph's names."""

from collections import defaultdict
from collections.abc import Iterator

import pynini

from padam_grammars.records import compact
from padam_grammars.strings import any_of, delete, insert, mapping, replace, union
from padam_grammars.tables import read_cells
from padam_grammars.tamil.morphology import roots
from padam_grammars.tamil.morphology.guesser import unlisted
from padam_grammars.tamil.morphology.network import CELLS, Exit, Network, Scope
from padam_grammars.tamil.morphology.paradigms import (
    SPOKEN_AUXILIARY,
    TABLES,
    Stem,
    Use,
    root_reading,
    stems,
    suffixes,
)
from padam_grammars.tamil.morphology.readings import Reading, colloquial
from padam_grammars.tamil.morphology.spoken import spoken_stems

# Stands for the part of a lemma that no ending touches.
ANY_ROOT = "கடல"
# Of a cell's spoken forms, that of an earlier row comes first, and that of a written stem last.
LATER_ROW = 0.01
LATER_STEM = 0.1
WRITTEN_STEM = 1.0
RARER_PARADIGM = 2.0


def inflect_guess() -> pynini.Fst:
    network = Network(CELLS)
    return network.words(unlisted(network)).inflect()


def spoken_roots(network: Network) -> Iterator[pynini.Fst]:
    """Each stem of each listed lemma, at the states of speech."""
    alike: dict[tuple[Stem, Reading, float], list[str]] = defaultdict(list)
    for entry in roots.lexicon():
        rarer = RARER_PARADIGM * bool(entry.weight)
        own = [stem for stem in spoken_stems(entry) if stem.use == Use.SPOKEN]
        for stem in (stem for stem in spoken_stems(entry) if stem.states and not stem.heard):
            rank = LATER_STEM * own.index(stem) if stem in own else WRITTEN_STEM
            key = stem, colloquial(roots.reading(entry)), roots.weight(entry) + rank + rarer
            alike[key].append(entry.lemma.removesuffix(stem.old))
    for (stem, reading, weight), bodies in alike.items():
        exit = network.exit(Exit(stem.states, reading, weight))
        yield any_of(bodies) + replace(stem.new, stem.old) + exit


def inflect_colloquial() -> pynini.Fst:
    """The spoken paradigm of a listed lemma. Some of its forms are the written ones: வந்தேன்."""
    cells = {
        state: [row._replace(rank=LATER_ROW * n) for n, row in enumerate(rows) if not row.heard]
        for state, rows in suffixes().items()
    }
    network = Network(Scope(CELLS.uses, SPOKEN_AUXILIARY, cells, cells=True))
    closed = [
        *roots.closed_class(network, roots.SPOKEN),
        *roots.closed_class(network, "pronouns", spoken_weight=WRITTEN_STEM),
    ]
    return network.words([*spoken_roots(network), *closed]).inflect()


def endings() -> pynini.Fst:
    """A regular paradigm's name to `lemma ending⇥form ending⇥UPOS⇥FEATS`, for its usual forms."""
    network = Network(CELLS._replace(uses=frozenset({Use.USUAL, Use.MARKED}), auxiliaries=0))
    lemmas = []
    for paradigm, meaning, lemma_endings in read_cells(TABLES / "endings.tsv", 3):
        for ending in lemma_endings.split():
            for stem in stems(paradigm, ANY_ROOT + ending):
                if stem.use in network.scope.uses:
                    exit = network.exit(Exit(stem.states, root_reading(paradigm, meaning)))
                    lemmas.append(
                        replace(stem.of(ANY_ROOT + ending), f"{paradigm} {ending}") + exit
                    )
    rows = set()
    for key, cell, _ in network.words(lemmas).inflect().paths().items():
        paradigm, _, ending = key.partition(" ")
        rows.add((paradigm, f"{ending}\t{cell.removeprefix(ANY_ROOT)}"))
    return compact(union(delete(name) + insert(cell) for name, cell in sorted(rows)))


def unimorph() -> pynini.Fst:
    """UniMorph's tags, alone or sorted and joined by `;`, to `UPOS⇥FEATS`."""
    rows = read_cells(TABLES / "unimorph.tsv", 3)
    return mapping(
        (";".join(sorted(key.split(";"))), f"{upos}\t{feats}") for key, upos, feats in rows
    )
