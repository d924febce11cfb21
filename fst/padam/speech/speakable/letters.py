"""Ornamental and accented letters and foreign digits as plain ones: 𝐒𝐚𝐥𝐞, Ｈｉ, café, ٤٥."""

import unicodedata

import regex

from padam.base.caching import Cache
from padam.grammar import languages_in
from padam.speech.changes import Change
from padam.speech.speakable.stage import whole_words

# Superscripts and fractions stay, since the grammars read m² and 2½ in their context.
_UNUSUAL = regex.compile(
    r"(?V1)[[\p{Latin}\p{Common}\p{Inherited}\p{Nd}\p{Cf}]--[\p{ASCII}\s।॥₹‘’“”–—…⁰¹²³⁴-⁹⁻¼-¾⅐-⅞™℠µ]]"
)
_LETTER = regex.compile(r"LATIN (?:LETTER )?(SMALL|CAPITAL) (?:\w+ )*?([A-Z]|AE|OE)(?: WITH .*)?$")
_LATIN_MARK = regex.compile(r"[\u0300-\u036f\ufe00-\ufe0f\p{Cf}]")
# What Unicode's decompositions miss, or give wrongly for speech: º is typed for a degree.
_LIKENESSES = dict(zip("ºßþðəØø✕˚´ʼ′″", ("°", "ss", "th", "d", "a", *"Oo×°''’”"), strict=True))
_LIKENESSES |= {"№": "No.", "₨": "₨", "🔟": "10,"}


def plain_letters(text: str) -> list[Change]:
    changes = [
        Change(*found.span(), _PLAIN[found[0]])
        for found in _UNUSUAL.finditer(text)
        if _PLAIN[found[0]] != found[0] and not _belongs_to_other_script(text, found.start())
    ]
    return whole_words(text, changes) if changes else []


def _belongs_to_other_script(text: str, at: int) -> bool:
    """An accent or a joiner after a letter that padam does not read is part of its word."""
    before = text[max(at - 1, 0) : at]
    foreign = before.isalpha() and not (_PLAIN[before].isascii() or languages_in(before))
    return foreign and bool(_LATIN_MARK.match(text[at]))


def _plain(character: str) -> str:
    if character in _LIKENESSES:
        return _LIKENESSES[character]
    if _LATIN_MARK.match(character):
        return ""
    if languages_in(character):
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
