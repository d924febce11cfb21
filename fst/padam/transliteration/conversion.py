"""Runs text through a scheme's transducers, a word at a time.

No transducer looks past a space, so the words of a line convert as the whole line would.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import TYPE_CHECKING, Any

from padam.base.caching import Cache
from padam.base.errors import PadamError, check_count, check_text
from padam.engine import Transducer
from padam.grammar import defaults, grammar
from padam.transliteration.schemes import (
    READABLE,
    Scheme,
    SchemeName,
    built_in,
    find,
    is_readable,
    native_scheme,
    script_of,
)

if TYPE_CHECKING:
    from padam.transliteration.typed.conversion import FromTyped

Conversion = Callable[[str], str]

NATURAL = "_natural"  # Ends the key of a member that spells as readers of its target expect.

# NUL is no label, and a lone surrogate has no UTF-8, so these go round the transducers.
_NO_LABEL = re.compile("([\0\ud800-\udfff]+)")


def transliterate(
    text: str,
    source: SchemeName,
    target: SchemeName,
    *,
    strict: bool = False,
    lang: str | None = None,
    keep_english: bool = False,
    natural_n: bool = False,
) -> str:
    """The text in another scheme: `transliterate("लड़का", "deva", "itrans")` is `la.DakA`.

    A scheme is a name, or the path of a table. Whatever the source scheme does not spell passes
    through. So does an ill-formed sequence, unless `strict` makes it a `PadamError` with its line
    and column. `lang` says whose habits `readable` follows, unless the source is another script.
    From `readable`, `keep_english` leaves English words in Latin letters. From `deva` to `tamil`,
    `natural_n` writes ன inside a word.
    """
    convert = line_converter(
        source, target, strict=strict, lang=lang, keep_english=keep_english, natural_n=natural_n
    )
    return _lines(convert, text)


class Transliterator:
    """`transliterate` with its schemes found once, for many texts. It is picklable."""

    def __init__(
        self,
        source: SchemeName,
        target: SchemeName,
        *,
        strict: bool = False,
        lang: str | None = None,
        keep_english: bool = False,
        natural_n: bool = False,
    ) -> None:
        self._schemes = source, target
        self._options: dict[str, Any] = {"strict": strict, "lang": lang}
        self._options |= {"keep_english": keep_english, "natural_n": natural_n}
        self._convert = line_converter(source, target, **self._options)

    def __call__(self, text: str) -> str:
        """A fault in a text of one line is placed by its column alone."""
        is_line = isinstance(text, str) and "\n" not in text
        return self._convert(text) if is_line else _lines(self._convert, text)

    def candidates(self, word: str, n: int = 5) -> list[tuple[str, float]]:
        """From `readable`, the `n` best spellings of a word, each with minus its log probability.

        Given several words, it varies the last one, and those before it are its context.
        """
        from padam.transliteration.typed.conversion import FromTyped

        check_text(word, "word")
        check_count("n", n)
        if not isinstance(self._convert, FromTyped):
            raise PadamError(f"only {READABLE} has candidates; any other source has one answer")
        return self._convert.candidates(word, n)

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Transliterator, **self._options), self._schemes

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
    source: SchemeName,
    target: SchemeName,
    *,
    strict: bool = False,
    lang: str | None = None,
    keep_english: bool = False,
    natural_n: bool = False,
) -> Conversion:
    if lang is not None:
        grammar(lang)  # Refuses an unknown language.
    if is_readable(source):
        return _typed(target, lang, keep_english, natural_n)
    if keep_english:
        raise PadamError(f"English words can be told and kept only if the source is {READABLE}")
    scheme = find(source)
    convert = _from(scheme, target, lang, natural_n)
    return partial(_checked, _fault_marker(scheme), convert) if strict else convert


def _from(source: Scheme, target: SchemeName, lang: str | None, natural_n: bool) -> Conversion:
    if natural_n:
        return _natural(source, target)
    return _readable(source, lang) if is_readable(target) else between(source, find(target))


def _natural(source: Scheme, target: SchemeName) -> Conversion:
    scheme = source if is_readable(target) else find(target)
    if (key := f"{source.name}_to_{scheme.name}{NATURAL}") not in scheme.members:
        keys = (key for each in built_in().values() for key in each.members)
        pairs = {
            key.removesuffix(NATURAL).replace("_", " ") for key in keys if key.endswith(NATURAL)
        }
        raise PadamError(f"a natural n is written only from {' or '.join(sorted(pairs))}")
    return _word_by_word(scheme.members[key])


def _typed(
    target: SchemeName, lang: str | None, keep_english: bool, natural_n: bool
) -> "FromTyped":
    from padam.transliteration.typed.conversion import FromTyped

    code = lang or (None if is_readable(target) else _language(find(target)))
    onward = cache(lambda each: _from(native_scheme(each), target, each, natural_n))
    onward(code or defaults()[0])  # A wrong target is reported before any text is read.
    return FromTyped(code, keep_english, onward)


def _language(scheme: Scheme) -> str | None:
    named = (code for code in defaults() if scheme.name.endswith(f"_{script_of(code)}"))
    return scheme.language or next(named, None)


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
        code = _language(source) or defaults()[0]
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
