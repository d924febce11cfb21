"""The compiled grammars that ship with padam, one set for each language."""

import os
import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property

import regex

from padam.base.errors import PadamError
from padam.base.places import DATA
from padam.engine import Archive, Transducer


class Grammar:
    """One language's transducers, by key. docs/languages.md lists them."""

    def __init__(self, code: str) -> None:
        self.code = code
        folder = os.path.join(DATA, code)
        names = sorted(name for name in os.listdir(folder) if name.endswith(".far"))
        archives = [Archive(os.path.join(folder, name)) for name in names]
        self._archive_of = {key: archive for archive in archives for key in archive}

    def __iter__(self) -> Iterator[str]:
        return iter(self._archive_of)

    def __contains__(self, key: str) -> bool:
        return key in self._archive_of

    def __getitem__(self, key: str) -> Transducer:
        if key not in self._archive_of:
            raise PadamError(f"the {self.code!r} grammars have no member {key!r}")
        return self._archive_of[key][key]

    def stored(self, key: str) -> memoryview:
        return self._archive_of[key].stored(key)

    @cached_property
    def about(self) -> dict[str, str]:
        return dict(self["about"].pairs())

    @cached_property
    def letters(self) -> regex.Pattern[str]:
        """Matches a run of the language's own script."""
        return regex.compile(rf"\p{{Script={self.about['unicode_script']}}}+")


@cache
def languages() -> tuple[str, ...]:
    """The codes of the languages whose grammars are compiled."""
    found = os.listdir(DATA) if os.path.isdir(DATA) else []
    codes = sorted(code for code in found if os.path.exists(os.path.join(DATA, code, "text.far")))
    if not codes:
        raise PadamError("the grammars are not compiled; run `python -m padam_grammars`")
    return tuple(codes)


@cache
def grammar(code: str) -> Grammar:
    if code not in languages():
        raise PadamError(f"unknown language {code!r}; padam knows {', '.join(languages())}")
    return Grammar(code)


@cache
def _searches() -> list[tuple[str, Callable[[str], object]]]:
    """`re` finds a letter several times faster than `regex`, once that has listed them."""
    plane = "".join(map(chr, range(0x10000)))
    letters = {code: grammar(code).letters.findall(plane) for code in languages()}
    ranges = {
        code: "".join(f"{run[0]}-{run[-1]}" for run in runs) for code, runs in letters.items()
    }
    return [(code, re.compile(f"[{found}]").search) for code, found in ranges.items()]


def language_of(text: str) -> str | None:
    """The language whose script has the most letters in the text, if any has one."""
    present = [code for code, search in _searches() if search(text)]
    if len(present) < 2:
        return present[0] if present else None
    return max(present, key=lambda code: sum(map(len, grammar(code).letters.findall(text))))


def detect(text: str) -> str:
    """The language of the text by its script; the first language for text in none of them."""
    return language_of(text) or languages()[0]
