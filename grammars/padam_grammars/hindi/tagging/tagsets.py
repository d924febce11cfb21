"""The tags that are printed: the treebank's, and those of traditional grammar."""

from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

import pynini
from pynini.lib import pynutil

from padam_grammars.hindi.tagging.fields import field
from padam_grammars.hindi.tagging.tokens import AGREEMENTS, TABLES, analyses, spelled_out
from padam_grammars.records import compact
from padam_grammars.strings import cost, delete, insert, union
from padam_grammars.tables import read_table

# A row's weight is its place in the table, so the best path is the first row that fits.
ROW = 0.125


def _rows(table: Path, columns: int, class_column: int) -> Iterator[tuple[str, ...]]:
    """The cells of each row, if its UPOS and its class are some word's."""
    tags = {upos for upos, _, _ in analyses()}
    classes = {word_class for _, _, word_class in analyses()}
    for row in read_table(table, columns):
        for pattern, known in ((row.cells[0], tags), (row.cells[class_column], classes)):
            if not any(fnmatchcase(name, pattern) for name in known):
                raise row.error(f"{pattern!r} matches no analysis")
        yield row.cells


def _column(pattern: str, printed: str) -> pynini.Fst:
    return field(pattern) if printed == "=" else pynutil.delete(field(pattern)) + insert(printed)


def _each_agreement(role: str, feats: str) -> Iterator[tuple[str, str]]:
    bundles = [agreement.code for agreement in AGREEMENTS]
    cases = list(dict.fromkeys(agreement.case_code for agreement in AGREEMENTS))
    for name, codes in (("{agreement}", bundles), ("{case}", cases)):
        if name in role:
            for code in codes:
                yield role.replace(name, code), feats.replace(name, spelled_out(code))
            return
    yield role, feats


def tags(table: Path = TABLES / "tags.tsv") -> pynini.Fst:
    """`UPOS⇥FEATS⇥class⇥role` to `UPOS⇥XPOS⇥FEATS`."""
    rules = []
    for place, row in enumerate(_rows(table, 7, class_column=2)):
        upos, feats, word_class, roles, new_upos, xpos, new_feats = row
        start = _column(upos, new_upos) + "\t" + insert(f"{xpos}\t")
        between = delete("\t") + pynutil.delete(field(word_class)) + delete("\t")
        if new_feats == "=":
            rest = field(feats) + between + pynutil.delete(field(roles))
        else:
            printed = (_column(*pair) for pair in _each_agreement(roles, new_feats))
            rest = pynutil.delete(field(feats)) + between + union(printed)
        rules.append(compact(start + rest + cost(place * ROW)))
    return union(rules).rmepsilon()


def tagset_hindi(table: Path = TABLES / "tagset-hindi.tsv") -> pynini.Fst:
    """`UPOS⇥XPOS⇥FEATS⇥class` to Gupta's acronym."""
    rules = []
    for place, (*patterns, tag) in enumerate(_rows(table, 5, class_column=3)):
        upos, xpos, feats, word_class = map(field, patterns)
        word = upos + "\t" + xpos + "\t" + feats + "\t" + word_class
        rules.append(compact(pynutil.delete(word) + insert(tag, place * ROW)))
    return union(rules).rmepsilon()
