"""The compiled grammars that ship with padam, one set for each language."""

import os
import re
from collections.abc import Iterator
from functools import cache, cached_property

from padam.base.contract import PARTS, Lacking, part_of
from padam.base.errors import PadamError, check_choice
from padam.base.places import DATA, SHARED
from padam.engine import Archive, Transducer
from padam.engine.archive import packed_path
from padam.engine.characters import Characters
from padam.engine.packed.reading import SUFFIX

_COMPILE = "run `python -m padam_grammars`"


class Grammar:
    """One language's transducers, by key. docs/languages.md lists them."""

    def __init__(self, code: str) -> None:
        self.code = code
        self.parts = _parts(code)
        self._text = self._open("text")
        self.about = dict(self._text["about"].pairs())
        if "letters" not in self.about:
            raise PadamError(f"the {code!r} grammars are out of date; {_COMPILE}")

    def _open(self, part: str) -> Archive:
        return Archive(os.path.join(DATA, self.code, f"{part}.far"))

    @cached_property
    def _archive_of(self) -> dict[str, Archive]:
        archives = (self._text if part == "text" else self._open(part) for part in self.parts)
        return {key: archive for archive in archives for key in archive}

    def __str__(self) -> str:
        return f"{self.about['name']} ({self.code})"

    def __iter__(self) -> Iterator[str]:
        return iter(self._archive_of)

    def __contains__(self, key: str) -> bool:
        return key in self._archive_of

    def __getitem__(self, key: str) -> Transducer:
        if key not in self._archive_of:
            if part := part_of(key):
                self.require(part)
            raise Lacking(f"{self} has no member {key!r}" + f" in its {part!r} part" * bool(part))
        return self._archive_of[key][key]

    def require(self, *parts: str) -> None:
        if lacking := [f"no {part!r} part" for part in parts if part not in self.parts]:
            raise Lacking(f"{self} has {' and '.join(lacking)}")

    def look_up(self, key: str, text: str) -> str | None:
        """The best output of a member of `text`; None too if the language leaves that one out."""
        return self._text[key].best(text) if key in self._text else None

    def stored(self, key: str) -> memoryview:
        return self._archive_of[key].stored(key)

    @cached_property
    def letters(self) -> re.Pattern[str]:
        """Matches a run of the language's own script."""
        return re.compile(f"{self.about['letters']}+")

    def shares_script(self, code: str) -> bool:
        return self.about["letters"] == grammar(code).about["letters"]


def _parts(code: str) -> tuple[str, ...]:
    folder = os.path.join(DATA, code)
    names = map(os.path.splitext, os.listdir(folder) if os.path.isdir(folder) else ())
    return tuple(sorted({name for name, suffix in names if suffix in (SUFFIX, ".far")}))


@cache
def languages(part: str | None = None) -> tuple[str, ...]:
    """The codes of the languages whose grammars are compiled, or of those that have this part."""
    if part is not None:
        check_choice("part", part, sorted(PARTS))
        return tuple(code for code in languages() if part in grammar(code).parts)
    found = os.listdir(DATA) if os.path.isdir(DATA) else []
    codes = sorted(code for code in found if "text" in _parts(code))
    if not codes:
        raise PadamError(f"the grammars are not compiled; {_COMPILE}")
    return tuple(codes)


@cache
def grammar(code: str) -> Grammar:
    if code not in languages():
        raise PadamError(f"unknown language {code!r}; padam knows {', '.join(languages())}")
    return Grammar(code)


@cache
def shared(part: str) -> Archive:
    """The members that this part of every language uses."""
    path = os.path.join(DATA, SHARED, f"{part}.far")
    if not (os.path.exists(packed_path(path)) or os.path.exists(path)):
        raise PadamError(f"the shared {part!r} grammars are not compiled; {_COMPILE}")
    return Archive(path)


@cache
def defaults() -> tuple[str, ...]:
    """The default language of each script. The first also takes text that is in no script."""
    stated = [each for each in map(grammar, languages()) if "default" in each.about]
    scripts = {each.about["letters"] for each in stated}
    if len(scripts) < len(stated) or sum("fallback" in each.about for each in stated) != 1:
        raise PadamError(f"the compiled grammars disagree on the default languages; {_COMPILE}")
    return tuple(each.code for each in sorted(stated, key=lambda one: "fallback" not in one.about))


def _languages_with(letter: str) -> tuple[str, ...]:
    return tuple(code for code in defaults() if grammar(code).letters.match(letter))


_LANGUAGES = Characters(_languages_with)


def languages_in(text: str) -> list[str]:
    """The default language of each script that has a letter in the text."""
    present = sum(_LANGUAGES.among(text), ())
    return [code for code in defaults() if code in present] if present[1:] else list(present)


def language_of(text: str) -> str | None:
    """The default language of the script that has the most letters in the text, if any has one."""
    present = languages_in(text)
    if len(present) < 2:
        return present[0] if present else None
    return max(present, key=lambda code: sum(map(len, grammar(code).letters.findall(text))))


def detect(text: str) -> str:
    """The language of the text by its script, or else the one that takes text in no script."""
    return language_of(text) or defaults()[0]
