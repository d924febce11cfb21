"""The tables of a language's `speakable` part, and the edges of a Latin word in its text."""

import string
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import pynini

from padam.base.errors import PadamError, unknown
from padam_grammars.spoken.matching import after, not_before
from padam_grammars.spoken.vocabulary import Vocabulary, spellings
from padam_grammars.spoken.written import digit, indic, latin, opening
from padam_grammars.strings import any_of, insert, literal
from padam_grammars.tables import read_cells

SLOT = "{}"
CURRENCIES = "₹$£€"


class Wording:
    """`spoken` are the tables of the language's `verbalize` part."""

    def __init__(self, folder: Path) -> None:
        self._folder, self.spoken = folder, Vocabulary(folder.parent / "verbalize")
        self._roles = {row[0]: row[1] for row in self.table("words", 2)}

    def table(self, name: str, columns: int, optional: int = 0) -> list[tuple[str, ...]]:
        return read_cells(self._folder / f"{name}.tsv", columns, optional)

    def __getitem__(self, role: str) -> str:
        if role not in self._roles:
            raise PadamError(f"{self._folder / 'words.tsv'}: {unknown('role', role, self._roles)}")
        return self._roles[role]

    def any(self, role: str) -> pynini.Fst:
        return any_of(spellings(self[role]))

    def around(self, role: str, inner: pynini.Fst) -> pynini.Fst:
        """Puts what `inner` writes in the slot of a role's words: {} से कम."""
        first, last = self[role].split(SLOT)
        return insert(first) + inner + insert(last)


def cased(words: Iterable[str]) -> list[str]:
    """Each word as it is listed, with a capital, and in capitals."""
    ways = ((word, word[0].upper() + word[1:], word.upper()) for word in words)
    return sorted({form for forms in ways for form in forms})


@cache
def native() -> pynini.Fst:
    return any_of(indic("LM"))


@cache
def capital() -> pynini.Fst:
    return any_of(string.ascii_uppercase)


@cache
def small() -> pynini.Fst:
    return any_of(string.ascii_lowercase)


@cache
def token_start() -> pynini.Fst:
    """Where a word begins, but not within a web or mail address: example.com/jan."""
    marks = any_of([*"\"'“‘,;!।–—"]) | (native() | literal(" ")) + any_of("-:/.")
    return (opening() | after(marks, native(), latin() + literal(":"))).optimize()


@cache
def token_end() -> pynini.Fst:
    """Where a Latin word ends, but not within an address. A native suffix may follow."""
    return not_before(latin(), digit(), any_of(".@_") + latin())
