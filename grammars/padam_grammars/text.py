"""The `text` part of a language, from its tables."""

import string
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import pynini

from padam.files.rows import Row
from padam_grammars.strings import any_of, any_text, mapping, rewrite
from padam_grammars.tables import read_table

COMMON = Path(__file__).parent  # Its tables hold for every language.
ROLES = ("quotative", "joins", "says", "cancels", "opens", "article")


def text_members(
    folder: Path, one_word: pynini.Fst | None = None, **about: str
) -> dict[str, pynini.Fst]:
    """`folder` holds the language's tables, any of which may be left out."""
    fonts = _rows([folder], "legacy_fonts.tsv", 2)
    return {
        "about": mapping(about.items()),
        "abbreviation": _abbreviations(folder),
        "continuation": _continuations(folder),
        "one_word": pynini.Fst() if one_word is None else one_word.optimize(),
        "latin_abbreviation": _latin_abbreviations(folder),
        "legacy_font": mapping(row.cells for row in fonts),
        "lemma_fold": _lemma_fold(folder),
        "unshown": _unshown(folder),
    }


def _rows(folders: list[Path], name: str, columns: int, optional: int = 0) -> Iterator[Row]:
    for folder in folders:
        if (folder / name).exists():
            yield from read_table(folder / name, columns, optional)


def _abbreviations(folder: Path) -> pynini.Fst:
    rows = list(_rows([folder], "abbreviations.tsv", 2))
    for row in rows:
        if row.cells[1] not in ("always", "initial", "title"):
            raise row.error(f"expected 'always', 'initial' or 'title', found {row.cells[1]!r}")
    return mapping(row.cells for row in rows)


def _continuations(folder: Path) -> pynini.Fst:
    """A row has a role, words, and the endings that each of them takes; - is no ending."""
    roles: dict[str, str] = {}
    for row in _rows([folder], "continuations.tsv", 3, optional=1):
        role, stems, endings = row.cells
        if role not in ROLES:
            raise row.error(f"expected one of {', '.join(ROLES)}, found {role!r}")
        for stem, ending in product(stems.split(), endings.split() or ["-"]):
            word = stem + ending.strip("-")
            if roles.setdefault(word, role) != role:
                raise row.error(f"{word} already has the role {roles[word]!r}")
    return mapping(roles.items())


def _latin_abbreviations(folder: Path) -> pynini.Fst:
    """A title such as Dr, or an initial."""
    titles = (row.cells[0] for row in _rows([COMMON, folder], "latin_abbreviations.tsv", 1))
    return any_of([*titles, *string.ascii_uppercase])


def _lemma_fold(folder: Path) -> pynini.Fst:
    folds = [row.cells for row in _rows([folder], "lemma_folds.tsv", 2, optional=1)]
    return rewrite(mapping(folds)) if folds else any_text()


def _unshown(folder: Path) -> pynini.Fst:
    """A language's own row for a feature replaces the common one."""
    meanings = {}
    for row in _rows([COMMON, folder], "unshown.tsv", 3, optional=1):
        feature, kind, value = row.cells
        if kind not in ("unmarked", "implied", "any"):
            raise row.error(f"expected 'unmarked', 'implied' or 'any', found {kind!r}")
        meanings[feature] = f"{kind}\t{value}"
    return mapping(meanings.items())
