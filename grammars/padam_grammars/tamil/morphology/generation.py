"""Generation beyond the lexicon: unlisted lemmas, endings for the learner, UniMorph's names."""

import pynini

from padam_grammars.records import compact
from padam_grammars.strings import delete, insert, mapping, replace, union
from padam_grammars.tables import read_cells
from padam_grammars.tamil.morphology.guesser import unlisted
from padam_grammars.tamil.morphology.network import CELLS, Exit, Network
from padam_grammars.tamil.morphology.paradigms import TABLES, Use, root_reading, stems

# Stands for the part of a lemma that no ending touches.
ANY_ROOT = "கடல"


def inflect_guess() -> pynini.Fst:
    network = Network(CELLS)
    return network.words(unlisted(network)).inflect()


def endings() -> pynini.Fst:
    """A regular paradigm's name to `lemma ending⇥form ending⇥UPOS⇥FEATS`, for its usual forms."""
    network = Network(CELLS._replace(uses=frozenset({Use.USUAL, Use.MARKED}), auxiliaries=0))
    roots = []
    for paradigm, meaning, lemma_endings in read_cells(TABLES / "endings.tsv", 3):
        for ending in lemma_endings.split():
            for stem in stems(paradigm, ANY_ROOT + ending):
                if stem.use in network.scope.uses:
                    exit = network.exit(Exit(stem.states, root_reading(paradigm, meaning)))
                    roots.append(replace(stem.of(ANY_ROOT + ending), f"{paradigm} {ending}") + exit)
    rows = set()
    for key, cell, _ in network.words(roots).inflect().paths().items():
        paradigm, _, ending = key.partition(" ")
        rows.add((paradigm, f"{ending}\t{cell.removeprefix(ANY_ROOT)}"))
    return compact(union(delete(name) + insert(cell) for name, cell in sorted(rows)))


def unimorph() -> pynini.Fst:
    """UniMorph's tags, alone or sorted and joined by `;`, to `UPOS⇥FEATS`."""
    rows = read_cells(TABLES / "unimorph.tsv", 3)
    return mapping(
        (";".join(sorted(key.split(";"))), f"{upos}\t{feats}") for key, upos, feats in rows
    )
