"""Finds a scheme's transducers: in the archives by its name, or compiled from a user's table."""

import os
from functools import cache, lru_cache
from typing import NamedTuple

from padam.base.errors import PadamError
from padam.engine import Archive, Transducer
from padam.grammar import Grammar, defaults, grammar, languages

READABLE = "readable"
SchemeName = str | os.PathLike[str]

_OWN = "table"  # The name of a user's scheme in its keys.


class Scheme(NamedTuple):
    name: str
    members: Grammar | Archive
    language: str | None = None  # The default language, if this is a native script.

    def member(self, key: str) -> Transducer:
        """One of `{}_to_letters`, `letters_to_{}`, `{}_faults` and `{}_facts`."""
        return self.members[key.format(self.name)]

    def facts(self, kind: str) -> list[str]:
        return [fact for fact, _ in self.member("{}_facts").paths(kind)]


@cache
def script_of(code: str) -> str:
    return grammar(code).about["script"]


@cache
def built_in() -> dict[str, Scheme]:
    """A scheme that several languages compile is taken from a script's default language."""
    found: dict[str, Scheme] = {}
    for code in dict.fromkeys([*defaults(), *languages()]):
        for key in grammar(code):
            if (name := key.removesuffix("_to_letters")) != key and name not in found:
                language = next((each for each in defaults() if script_of(each) == name), None)
                found[name] = Scheme(name, grammar(code), language)
    return found


def native_scheme(code: str) -> Scheme:
    """That of a language's script, which all the languages of the script share."""
    if script_of(code) not in built_in():
        grammar(code).require("schemes")
    return built_in()[script_of(code)]


def scheme_names() -> tuple[str, ...]:
    """The names of the built-in schemes. `readable` is a further source and target."""
    return tuple(sorted(built_in()))


def is_readable(name: SchemeName | None) -> bool:
    return isinstance(name, str) and name.lower() == READABLE


def find(name: SchemeName) -> Scheme:
    """The scheme with this name or, failing that, the table at this path."""
    if isinstance(name, str) and name.lower() in built_in():
        return built_in()[name.lower()]
    path = os.fspath(name)
    if os.path.isfile(path):
        status = os.stat(path)
        return _compile(path, (status.st_dev, status.st_ino, status.st_mtime_ns, status.st_size))
    if os.path.dirname(path) or os.path.splitext(path)[1]:
        raise PadamError(f"{path}: no such table")
    known = ", ".join(scheme_names())
    raise PadamError(
        f"unknown scheme {path!r}; the known ones are {known}, {READABLE}, or the path of a table"
    )


@lru_cache(maxsize=8)
def _compile(path: str, _version: tuple[int, ...]) -> Scheme:
    from pathlib import Path
    from tempfile import TemporaryDirectory

    from padam import compiler
    from padam.base.compiling import require
    from padam.files.sheets import read_sheet

    require("compile", "a scheme's own table")
    rows = read_sheet(path, ("letter", "spellings", "signs"), 2)
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        compiler.write_scheme(archive := Path(folder, "scheme.far"), path, rows, _OWN)
        return Scheme(_OWN, Archive(archive))
