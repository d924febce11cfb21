"""A lossless scheme as the tagger, the analyser and the generator need it: word by word."""

import os
import re
import unicodedata
from collections.abc import Iterable

from padam.base.errors import PadamError
from padam.transliteration.conversion import between
from padam.transliteration.schemes import (
    Scheme,
    SchemeName,
    built_in,
    find,
    is_readable,
    native_scheme,
)

_MORPHEME_BOUNDARY = "+"
_LETTER = r"\p{L}\p{M}"


class Romanizer:
    """`word_pattern` is a `regex` pattern for one word of the scheme: la.DakA, but not `thA.`."""

    def __init__(self, scheme: Scheme, native: Scheme) -> None:
        self.to_native = between(scheme, native)
        self.word_pattern = _word_pattern(scheme)
        self._write = between(native, scheme)
        self._virama = native.facts("virama")[0]

    def from_native(self, text: str) -> str:
        """Also writes morphemes that are cut inside a syllable: लड़क+ों is la.Dak+oM."""
        before, *pieces = text.split(_MORPHEME_BOUNDARY)
        written = self._write(before)
        for piece in pieces:
            cut = len(written)
            if piece and unicodedata.category(piece[0]).startswith("M"):
                whole = self._write(before + piece)
                apart = self._write(before)
                stem = _shared_length(apart, whole, self._write(before + self._virama))
                cut -= len(apart) - stem
                before, ending = before + piece, whole[stem:]
            else:
                before, ending = piece, self._write(piece)
            written = written[:cut] + _MORPHEME_BOUNDARY + ending
        return written


def _shared_length(*texts: str) -> int:
    differing = (at for at, found in enumerate(zip(*texts, strict=False)) if len(set(found)) > 1)
    return next(differing, min(map(len, texts)))


def romanizer(scheme: SchemeName, code: str) -> Romanizer:
    native = native_scheme(code)
    found = None if is_readable(scheme) else find(scheme)
    if found is None or (found != native and not found.facts("lossless")):
        lossless = ", ".join(name for name, known in built_in().items() if known.facts("lossless"))
        raise PadamError(
            f"{os.fspath(scheme)!r} cannot keep every word; the schemes that can are {lossless}"
        )
    return Romanizer(found, native)


def _any_of(spellings: Iterable[str]) -> str:
    longest_first = sorted(set(spellings), key=lambda spelling: (-len(spelling), spelling))
    return f"(?:{'|'.join(map(re.escape, longest_first)) or '(?!)'})"


def _word_pattern(scheme: Scheme) -> str:
    consonants, vowels = scheme.facts("consonant"), scheme.facts("vowel")
    first = [*consonants, *vowels, *scheme.facts("sign")]
    dependent = [*scheme.facts("nukta"), *scheme.facts("virama")]
    spellings = [*first, *dependent, *scheme.facts("mark"), *scheme.facts("joiner")]
    further = [_any_of([*spellings, "\u200c", "\u200d"])]
    further.append(f"{_any_of(scheme.facts('inner'))}(?={_any_of(consonants)})")
    for separator in filter(None, scheme.facts("separator")):
        # It belongs to the word only between what would merge: ka:i, but not patā:dillī.
        halves = {(whole[:at], whole[at:]) for whole in spellings for at in range(1, len(whole))}
        places = [(re.escape(left), re.escape(right)) for left, right in sorted(halves)]
        places.append((_any_of(consonants + dependent), _any_of(vowels + dependent)))
        mark = re.escape(separator)
        between_any = "|".join(f"(?<={left}){mark}{{1,2}}(?={right})" for left, right in places)
        further.append(f"(?={mark})(?:{between_any})")
    # A word is matched whole or not at all, so that xerox is not cut at letters that ISO lacks.
    signs = re.escape("".join(sorted({start[0] for start in first if not start[0].isalpha()})))
    word = f"{_any_of(first)}(?:{'|'.join(further)})*"
    return f"(?<![{_LETTER}{signs}])(?>{word})(?![{_LETTER}])"
