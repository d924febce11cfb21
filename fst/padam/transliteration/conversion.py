"""Runs text through a scheme's transducers, a word at a time.

No transducer looks past a space, so the words of a line convert as the whole line would.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from padam.base.caching import Cache
from padam.base.errors import PadamError, check_text
from padam.engine import Transducer
from padam.grammar import defaults, grammar
from padam.transliteration.schemes import (
    READABLE,
    Scheme,
    SchemeName,
    find,
    native_scheme,
    script_of,
)

Conversion = Callable[[str], str]

# NUL is no label, and a lone surrogate has no UTF-8, so these go round the transducers.
_NO_LABEL = re.compile("([\0\ud800-\udfff]+)")


def transliterate(
    text: str,
    source: SchemeName,
    target: SchemeName,
    *,
    strict: bool = False,
    lang: str | None = None,
) -> str:
    """The text in another scheme: `transliterate("लड़का", "deva", "itrans")` is `la.DakA`.

    A scheme is a name, or the path of a table. Whatever the source scheme does not spell passes
    through. So does an ill-formed sequence, unless `strict` makes it a `PadamError` with its line
    and column. `lang` says whose habits `readable` follows, unless the source is another script.
    """
    return _lines(line_converter(source, target, strict=strict, lang=lang), text)


class Transliterator:
    """`transliterate` with its schemes found once, for many texts. It is picklable."""

    def __init__(
        self,
        source: SchemeName,
        target: SchemeName,
        *,
        strict: bool = False,
        lang: str | None = None,
    ) -> None:
        self._convert = line_converter(source, target, strict=strict, lang=lang)
        self._schemes, self._options = (source, target), {"strict": strict, "lang": lang}

    def __call__(self, text: str) -> str:
        """A fault in a text of one line is placed by its column alone."""
        is_line = isinstance(text, str) and "\n" not in text
        return self._convert(text) if is_line else _lines(self._convert, text)

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Transliterator, **self._options), self._schemes  # type: ignore[arg-type]

    def __repr__(self) -> str:
        return f"<Transliterator {' to '.join(map(str, self._schemes))}>"


def _lines(convert: Conversion, text: str) -> str:
    check_text(text)
    converted: list[str] = []
    try:
        for line in text.split("\n"):
            converted.append(convert(line))
    except IllFormed as error:
        raise PadamError(f"line {len(converted) + 1}, {error}") from None
    return "\n".join(converted)


class IllFormed(PadamError):
    """A fault at some column of a line, which the caller can number."""


def line_converter(
    source: SchemeName, target: SchemeName, *, strict: bool = False, lang: str | None = None
) -> Conversion:
    if lang is not None:
        grammar(lang)  # Refuses an unknown language.
    scheme = find(source)
    convert = _readable(scheme, lang) if target == READABLE else between(scheme, find(target))
    return partial(_checked, _fault_marker(scheme), convert) if strict else convert


@lru_cache(maxsize=16)
def between(source: Scheme, target: Scheme) -> Conversion:
    if source == target:
        return str
    key = f"{source.name}_to_{target.name}"
    for side in (source, target):
        if key in side.members:
            return _word_by_word(side.members[key])
    return _word_by_word(source.member("{}_to_letters"), target.member("letters_to_{}"))


def _word_by_word(*transducers: Transducer) -> Conversion:
    def convert(word: str) -> str:
        if not word.isprintable() and len(pieces := _NO_LABEL.split(word)) > 1:
            pieces[::2] = map(converted, pieces[::2])
            return "".join(pieces)
        for transducer in transducers:
            result = transducer.best(word)
            if result is None:
                raise PadamError(f"the scheme's table cannot convert {word[:40]!r}")
            word = result
        return word

    converted = Cache(convert).__getitem__
    return lambda line: " ".join(map(converted, line.split(" ")))


def _readable(source: Scheme, lang: str | None) -> Conversion:
    from padam.speech.sounds import readable

    if lang and (source.language is None or script_of(lang) == source.name):
        code = lang
    else:
        named = (code for code in defaults() if source.name.endswith(f"_{script_of(code)}"))
        code = source.language or next(named, defaults()[0])
    grammar(code).require("readable")
    to_native = between(source, native_scheme(code))
    return lambda line: readable(to_native(line), code)


@lru_cache(maxsize=4)
def _fault_marker(scheme: Scheme) -> Conversion:
    return _word_by_word(scheme.member("{}_faults"))


def _checked(mark_faults: Conversion, convert: Conversion, line: str) -> str:
    at = mark_faults(line).find("\n")
    if at < 0:
        return convert(line)
    # A spelling such as ITRANS .N is named by its letter rather than by its dot.
    culprit = next(character for character in line[at:] if unicodedata.category(character) < "N")
    name = f"U+{ord(culprit):04X} {unicodedata.name(culprit, '')}".rstrip()
    word = line[max(at - 20, 0) : at].rpartition(" ")[2] + line[at : at + 20].partition(" ")[0]
    raise IllFormed(f"column {at + 1}: ill-formed sequence in {word!r}: stray {name}")
