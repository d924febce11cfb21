"""Inflection as suffix replacement: नदी has ियाँ for ी in its direct plural."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pynini

from padam.base.errors import unknown
from padam_grammars import lexicon
from padam_grammars.hindi.morphology.letters import CONSONANTS, NUKTA, as_letter, pattern
from padam_grammars.hindi.morphology.spelling import words_of
from padam_grammars.records import any_but, compact, features, marked, tags
from padam_grammars.strings import any_text, delete, insert, mapping, replace, union
from padam_grammars.tables import read_cells, read_table

FOLDER = Path(__file__).parents[1]
TABLES = FOLDER / "paradigms"


class Cell(NamedTuple):
    lemma_ending: str
    form_ending: str  # A + starts each morpheme.
    feats: str
    weight: float


class Paradigm(NamedTuple):
    name: str
    word_class: str
    upos: str
    meanings: tuple[str, ...]
    lemma_endings: tuple[str, ...]
    # The cells of the lemmas that have each ending. A lemma takes its longest.
    cells: dict[str, list[Cell]]

    def fits(self, lemma: str) -> bool:
        endings = "|".join(self.lemma_endings).replace("C", f"[{CONSONANTS}{NUKTA}]")
        return bool(re.search(f"(?:{endings})$", lemma))

    def lemmas(self) -> pynini.Fst:
        """All that could be its lemmas."""
        return (any_text() + union(map(pattern, self.lemma_endings))).optimize()


@cache
def paradigms() -> dict[str, Paradigm]:
    classes = {name: rest for name, *rest in read_cells(TABLES / "classes.tsv", 3)}
    index = {name: rest for name, *rest in read_cells(TABLES / "index.tsv", 5, optional=3)}
    own: dict[str, list[Cell]] = {name: [] for name in index}
    for table in ("nouns.tsv", "adjectives.tsv", "verbs.tsv"):
        for row in read_table(TABLES / table, 5, optional=1):
            name, old, new, feats, weight = row.cells
            if name not in index:
                raise row.error(unknown("paradigm", name, index))
            own[name].append(Cell(old, new, feats, float(weight or 0)))
            if as_letter(old) != old:
                # ए has room for the candrabindu, as its sign has not: कारवें, but कुएँ.
                letters = as_letter(new).replace("एं", "एँ")
                own[name].append(Cell(as_letter(old), letters, feats, float(weight or 0)))

    def cells(name: str, ending: str) -> dict[str, list[Cell]]:
        """By their features. A longer ending replaces a shorter, and a paradigm its model."""
        model = index[name][3]
        found = cells(model, ending) if model else {}
        for start in range(len(ending), -1, -1):
            these = [cell for cell in own[name] if cell.lemma_ending == ending[start:]]
            found |= {c.feats: [same for same in these if same.feats == c.feats] for c in these}
        return found

    def paradigm(name: str) -> Paradigm:
        word_class, endings, shared, model = index[name]
        upos, meanings = classes[word_class]
        shapes = [cell.lemma_ending for cell in own[name] or own[model]]
        table = {
            shape: [
                cell._replace(feats=features(shared, cell.feats))
                for same in cells(name, shape).values()
                for cell in same
            ]
            for shape in shapes
            # आदमी has only the cells in which it differs, and रेडियो has all.
            if shape or not any(shapes) or "C" in endings
        }
        fitting = [written for ending in endings.split() for written in (ending, as_letter(ending))]
        fitting = list(dict.fromkeys(fitting)) or [""]
        return Paradigm(name, word_class, upos, tuple(meanings.split()), tuple(fitting), table)

    return {name: paradigm(name) for name in index}


def requirements() -> dict[str, lexicon.Paradigm]:
    """What each paradigm asks of a row of the lexicon."""
    return {
        name: lexicon.Paradigm(paradigm.fits, _requirement(paradigm), paradigm.meanings)
        for name, paradigm in paradigms().items()
    }


def _requirement(paradigm: Paradigm) -> str:
    endings = " or ".join(paradigm.lemma_endings).replace("Cन", "C + न").replace("C", "a consonant")
    return f"end in {endings}" if endings else "may end in anything"


@cache
def segmented() -> pynini.Fst:
    """A word to the stem of its record, by way of its morphemes: सुंदर+ता."""
    return (any_but("+") | replace("+", "(+)")).star.optimize()


@cache
def unsegmented() -> pynini.Fst:
    return (any_but("+") | delete("+")).star.optimize()


def stems(morphemes: pynini.Fst) -> pynini.Fst:
    """Given an acceptor of words cut at +, each word to its stem in a record."""
    return pynini.invert(unsegmented()) @ morphemes @ segmented()


def without(ending: str, words: pynini.Fst) -> pynini.Fst:
    """The words that have this ending, less the ending."""
    if not ending:
        return words
    return (words @ (any_text() + delete(ending))).project("output").rmepsilon()


def ending(shape: str, cell: Cell, tail: str) -> pynini.Fst:
    """What follows the part of a lemma that all forms share. It reads first and then writes."""
    kept = shape.removesuffix(cell.lemma_ending)
    form = (kept + cell.form_ending).replace("+", "")
    # Where the ending is itself a suffix, one cut serves both: दोस्त+ी, दोस्त+ियाँ.
    cut = cell.form_ending.removeprefix("+") if kept.endswith("+") else cell.form_ending
    stem = kept.replace("+", "(+)") + marked(cell.lemma_ending, cut)
    return delete(form) + insert(stem + tail, cell.weight)


def cells_of(paradigm: Paradigm, shape: str, word_class: str) -> Iterator[Cell]:
    """Only persons are called to: भाइयो."""
    person = word_class.startswith("noun.person")
    return (cell for cell in paradigm.cells[shape.lstrip("+")] if person or "Voc" not in cell.feats)


@cache
def _endings(name: str, shape: str, upos: str, word_class: str, source: str) -> pynini.Fst:
    cells = cells_of(paradigms()[name], shape, word_class)
    return compact(
        union(ending(shape, cell, tags(upos, cell.feats, word_class, source)) for cell in cells)
    )


def by_shape(lemmas: pynini.Fst, paradigm: Paradigm) -> Iterator[tuple[str, pynini.Fst]]:
    """Each ending that has cells of its own, with what precedes it in these lemmas."""
    shapes = [*paradigm.cells, *(f"+{shape}" for shape in paradigm.cells if len(shape) == 1)]
    for shape in sorted(shapes, key=len, reverse=True):
        bases = without(shape, lemmas)
        if bases.num_states():
            yield shape, bases
            lemmas = pynini.difference(lemmas, words_of(bases + shape))


def inflected(
    lemmas: pynini.Fst, name: str, word_class: str, upos: str = "", source: str = "lexicon"
) -> pynini.Fst:
    """Each form of these lemmas, which may be cut at +, to its records."""
    paradigm = paradigms()[name]
    forms = []
    for shape, bases in by_shape(lemmas, paradigm):
        rest = _endings(name, shape, upos or paradigm.upos, word_class, source)
        forms.append(stems(bases) + rest)
    return union(forms)


def endings() -> pynini.Fst:
    """A paradigm's name to `lemma ending⇥form ending⇥UPOS⇥FEATS`, for each of its cells."""
    rows = []
    for name, paradigm in paradigms().items():
        for shape in paradigm.cells:
            # A learner may give any word a paradigm whose ending it has, so the ending is in full.
            whole = [
                end for end in paradigm.lemma_endings if end.endswith(shape) and "C" not in end
            ]
            for lemma in whole or [shape]:
                for cell in cells_of(paradigm, shape, paradigm.word_class):
                    form = lemma.removesuffix(cell.lemma_ending) + cell.form_ending.replace("+", "")
                    rows.append((name, f"{lemma}\t{form}\t{paradigm.upos}\t{cell.feats}"))
    return mapping(rows)
