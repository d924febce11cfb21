"""Finds words by the names that categories.tsv and labels.tsv give them.

A description is read as a linguist would read it:

    oblique pronoun                 a space narrows: words that are both
    title, initial                  a comma lists: words that are either
    masculine/genderless name       a slash lists within one place
    non-instrumental case-marker    non- excludes

Every part of a description must fit some word, so a slip cannot silently disable a rule.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from fnmatch import translate
from functools import cache, reduce
from itertools import product
from pathlib import Path
from typing import NamedTuple

import pynini

from padam.base.errors import PadamError, unknown
from padam.files.rows import Row
from padam_grammars.hindi.tagging.fields import any_word, field
from padam_grammars.hindi.tagging.mistakes import grammar_error
from padam_grammars.hindi.tagging.tokens import TABLES, core, cores, marked_tokens
from padam_grammars.records import compact
from padam_grammars.strings import union
from padam_grammars.tables import read_table

NOT = "non-"
DESCRIBED = "= "


class Definition(NamedTuple):
    row: Row
    example: str
    # Patterns, or a description after `DESCRIBED`.
    words: str
    # Whether the patterns are for a whole labelled word, or for its token alone.
    labelled: bool


def _combinations(description: str) -> list[tuple[str, ...]]:
    """Each set of names that a word may have all of, to fit the description."""
    return [
        names
        for alternative in description.split(",")
        for names in product(*(place.split("/") for place in alternative.split()))
    ]


def read_definitions(path: Path, *, labelled: bool = False) -> dict[str, Definition]:
    definitions: dict[str, Definition] = {}
    for row in read_table(path, 3):
        name, example, words = row.cells
        if name in definitions:
            raise row.error(f"{name!r} is already defined on line {definitions[name].row.line}")
        if words.startswith(DESCRIBED):
            for names in _combinations(words.removeprefix(DESCRIBED)):
                for used in (used.removeprefix(NOT) for used in names):
                    if used not in definitions:
                        raise row.error(unknown("category", used, definitions))
        definitions[name] = Definition(row, example, words, labelled)
    return definitions


class Categories:
    """Some words, each a token or `token/GROUP/role`, and the names for sets of them."""

    def __init__(self, words: Iterable[str], definitions: dict[str, Definition]) -> None:
        self.words, self.definitions = list(words), definitions
        self._all = frozenset(self.words)
        self._by_token: dict[str, list[str]] = defaultdict(list)
        for word in self.words:
            self._by_token[word.partition("/")[0]].append(word)
        self._named: dict[str, frozenset[str]] = {}
        self._described: dict[str, frozenset[str]] = {}
        self._acceptors: dict[str, pynini.Fst] = {}

    def __call__(self, description: str, row: Row | None = None) -> list[str]:
        """The words that fit, in their order. A mistake is reported at the row or the grammar."""
        found = self.fitting(description, row)
        return [word for word in self.words if word in found]

    def fits(self, word: str, description: str) -> bool:
        return word in self.fitting(description)

    def fitting(self, description: str, row: Row | None = None) -> frozenset[str]:
        if description not in self._described:
            found = (self._having(names, description, row) for names in _combinations(description))
            self._described[description] = frozenset().union(*found)
        return self._described[description]

    def checked(self) -> "Categories":
        """These categories, if each pattern and description that defines one fits some word."""
        for name, (row, _, words, labelled) in self.definitions.items():
            if words.startswith(DESCRIBED):
                self._called(name)
                continue
            for pattern in words.split(" "):
                if not _matching(pattern, self.words if labelled else self._by_token):
                    raise row.error(f"the pattern {pattern!r} of {name!r} matches no token")
        return self

    def acceptor(self, description: str) -> pynini.Fst:
        """The words that fit, over bytes. It stays small by reading only what the patterns test."""
        self.fitting(description)
        return compact(
            union(
                reduce(pynini.intersect, map(self._acceptor, names))
                for names in _combinations(description)
            )
        )

    def _having(self, names: tuple[str, ...], description: str, row: Row | None) -> frozenset[str]:
        def error(cause: str, quoted: str) -> PadamError:
            return row.error(cause) if row else grammar_error(cause, quoted)

        if not names:
            raise error("a description has an empty part", description)
        found = self._all
        for term in names:
            name = term.removeprefix(NOT)
            if name not in self.definitions:
                raise error(unknown("category", name, self.definitions), term)
            if not (called := self._called(name)):
                raise error(f"{name!r} matches no token that this grammar reads", term)
            found = found & called if term == name else found - called
        if not found:
            together = " ".join(names)
            raise error(f"{together!r} matches no token", together)
        return found

    def _called(self, name: str) -> frozenset[str]:
        if name not in self._named:
            row, _, words, labelled = self.definitions[name]
            if words.startswith(DESCRIBED):
                self._named[name] = self.fitting(words.removeprefix(DESCRIBED), row)
            elif labelled:
                self._named[name] = _matching(words, self.words)
            else:
                tokens = _matching(words, self._by_token)
                self._named[name] = frozenset().union(*(self._by_token[one] for one in tokens))
        return self._named[name]

    def _acceptor(self, term: str) -> pynini.Fst:
        if term not in self._acceptors:
            if term.startswith(NOT):
                machine = pynini.difference(any_word(), self._acceptor(term.removeprefix(NOT)))
            elif (words := self.definitions[term].words).startswith(DESCRIBED):
                machine = self.acceptor(words.removeprefix(DESCRIBED))
            else:
                machine = field(words)
            self._acceptors[term] = machine
        return self._acceptors[term]


def _matching(patterns: str, texts: Iterable[str]) -> frozenset[str]:
    return frozenset(filter(re.compile("|".join(map(translate, patterns.split(" ")))).match, texts))


@cache
def token_categories() -> Categories:
    """Of every token, with and without a user's marks."""
    return Categories(marked_tokens(), read_definitions(TABLES / "categories.tsv")).checked()


@cache
def core_categories() -> Categories:
    """Of the words of the group grammars, which see no details such as a noun's meaning."""
    return Categories(cores(), token_categories().definitions)


def labelled_categories(words: Iterable[str]) -> Categories:
    """Of every token under each label that its core has among these `core/GROUP/role` words."""
    detailed = defaultdict(list)
    for token in marked_tokens():
        detailed[core(token)].append(token)
    labelled = [
        f"{token}/{label}"
        for stem, _, label in (word.partition("/") for word in words)
        for token in detailed[stem]
    ]
    labels = read_definitions(TABLES / "labels.tsv", labelled=True)
    for name in labels.keys() & token_categories().definitions.keys():
        raise labels[name].row.error(f"{name!r} is already defined in categories.tsv")
    return Categories(labelled, token_categories().definitions | labels).checked()
