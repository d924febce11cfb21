"""Ornamental and accented letters and foreign digits as plain ones: 𝐒𝐚𝐥𝐞, Ｈｉ, café, ٤٥."""

import re
import unicodedata
from functools import cache

import regex

from padam.base.caching import Cache
from padam.grammar import defaults, grammar, languages_in
from padam.speech.changes import Change
from padam.speech.speakable.stage import whole_words

_COMMON = regex.compile(r"[\p{Latin}\p{Common}\p{Inherited}\p{Nd}\p{Cf}]")
# The grammars read these in their context: m², 2½, 5 µg.
_READ_LATER = regex.compile(r"[\s…⁰¹²³⁴-⁹⁻¼-¾⅐-⅞™℠µ₨]")
_LETTER = regex.compile(r"LATIN (?:LETTER )?(SMALL|CAPITAL) (?:\w+ )*?([A-Z]|AE|OE)(?: WITH .*)?$")
_LATIN_MARK = regex.compile(r"[\u0300-\u036f\ufe00-\ufe0f\p{Cf}]")
# What Unicode's decompositions miss, or give wrongly for speech: º is typed for a degree.
_LIKENESSES = dict(zip("ºßþðəØø✕˚´ʼ′″", ("°", "ss", "th", "d", "a", *"Oo×°''’”"), strict=True))
_LIKENESSES |= {"№": "No.", "🔟": "10,"}


@cache
def _unusual() -> re.Pattern[str]:
    """Any character but ASCII and the letters of padam's languages."""
    letters = "".join(grammar(code).about["letters"][1:-1] for code in defaults())
    return re.compile(f"[^\\0-\\x7f{letters}]")


def plain_letters(text: str) -> list[Change]:
    changes = [
        Change(*found.span(), _PLAIN[found[0]])
        for found in _unusual().finditer(text)
        if _PLAIN[found[0]] != found[0] and not _belongs_to_other_script(text, found.start())
    ]
    return whole_words(text, changes) if changes else []


def _belongs_to_other_script(text: str, at: int) -> bool:
    """An accent after a letter that padam does not read is part of its word."""
    before = text[max(at - 1, 0) : at]
    foreign = before.isalpha() and not (_PLAIN[before].isascii() or languages_in(before))
    return foreign and bool(_LATIN_MARK.match(text[at])) and text[at].isprintable()


def _plain(character: str) -> str:
    if character in _LIKENESSES:
        return _LIKENESSES[character]
    if _LATIN_MARK.match(character):
        return ""
    if _READ_LATER.match(character) or not _COMMON.match(character):
        return character
    if unicodedata.category(character) in ("Nd", "Nl", "No"):
        value = unicodedata.numeric(character, 0.5)
        return str(int(value)) if value.is_integer() else character
    plain = _LATIN_MARK.sub("", unicodedata.normalize("NFKD", character))
    if plain.isascii() and plain.strip() and unicodedata.category(character) != "Sm":
        return plain
    if letter := _LETTER.search(unicodedata.name(plain[:1] or character, "")):
        return letter[2] if letter[1] == "CAPITAL" else letter[2].lower()
    return unicodedata.normalize("NFKC", character).strip() or character


_PLAIN: Cache[str, str] = Cache(_plain)
