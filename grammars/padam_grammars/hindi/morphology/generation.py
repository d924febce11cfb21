"""Generation: the analyser's tables, run from lemma to form."""

from collections import Counter
from functools import cache

import pynini

from padam.base.errors import unknown
from padam_grammars.hindi.morphology.closed import pronoun_cases
from padam_grammars.hindi.morphology.letters import LETTERS, as_letter, pattern
from padam_grammars.hindi.morphology.paradigms import TABLES, inflected, paradigms
from padam_grammars.hindi.morphology.verb_groups import MODEL, inflect_group, inflect_passive
from padam_grammars.records import cell, compact, generate_from, inflect_by, inflect_from
from padam_grammars.strings import any_of, any_text, cost, literal, mapping, union
from padam_grammars.tables import read_cells, read_table

# Each paradigm that an unlisted lemma may have costs this much more than the one before it.
NEXT_PARADIGM = 3.0


def inflect_guess() -> pynini.Fst:
    """An unlisted lemma takes the paradigms of the first row whose ending it has."""
    start = any_of(LETTERS + "-").plus
    left = start.copy().optimize()
    forms = []
    for row in read_table(TABLES / "unlisted.tsv", 2):
        endings, names = (cell.split() for cell in row.cells)
        ending = union(pattern(end) | literal(as_letter(end)) for end in endings) if endings else ""
        lemmas = compact(left @ (start.ques + ending))
        left = compact(pynini.difference(left, lemmas))
        for rank, name in enumerate(names):
            if name not in paradigms():
                raise row.error(unknown("paradigm", name, paradigms()))
            fitting = compact(lemmas @ paradigms()[name].lemmas())
            forms.append(inflected(fitting, name, "guess") + cost(rank * NEXT_PARADIGM))
    return inflect_from(compact(union(forms)))


def unimorph() -> pynini.Fst:
    rows = read_cells(TABLES / "unimorph.tsv", 3)
    return mapping(
        (";".join(sorted(tags.split(";"))), f"{upos}\t{feats}") for tags, upos, feats in rows
    )


def without_broken_verbs(inflect: pynini.Fst, generate: pynini.Fst) -> pynini.Fst:
    """Leaves to `inflect_guess` the derived verbs that lack a form, which a listed word has taken.

    तुलाना is such a verb: the analyser reads its stem तुला only as the noun, or as a form of तुलना.
    """
    verb = (cell() + literal("\tVERB\t") + cell()).optimize()
    cells = Counter(row.partition("\t")[0] for row in set((verb @ generate).paths().istrings()))
    broken = any_of(lemma for lemma, count in cells.items() if count < cells[MODEL])
    sound = pynini.difference(any_text(), broken)
    return sound @ inflect | broken @ inflect @ pynini.difference(any_text(), verb)


def members(standard: pynini.Fst) -> dict[str, pynini.Fst]:
    """`standard` takes each listed or derived form, in its standard spelling, to its records."""
    generate = generate_from(standard)
    inflect = inflect_by(generate)

    @cache
    def verb_forms(lemma: str) -> list[tuple[str, str]]:
        paths = (literal(lemma) @ inflect).paths().items()
        rows = (row.split("\t") for _, row, _ in sorted(paths, key=lambda p: (float(p[2]), p[1])))
        return [(form, feats) for form, upos, feats in rows if upos in ("VERB", "AUX")]

    return {
        "inflect": without_broken_verbs(inflect, generate) | pronoun_cases(),
        "inflect_guess": inflect_guess(),
        "inflect_group": inflect_group(verb_forms),
        "inflect_passive": inflect_passive(verb_forms),
        "unimorph": unimorph(),
        "generate": generate,
    }
