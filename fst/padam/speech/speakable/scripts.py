"""Words in a script that padam cannot pronounce. They stay in the text, but have no phonemes."""

import unicodedata
from functools import cache

import regex

from padam.base.errors import warn
from padam.grammar import grammar, languages
from padam.speech.changes import Change, applied
from padam.speech.speakable.stage import SPACE, closed_up

_SCRIPTS = {"CJK": "Han", "IDEOGRAPHIC": "Han"}  # Where a letter's name does not begin with it.


@cache
def _foreign_word() -> regex.Pattern[str]:
    pairs = (
        pair for code in languages("sounds") for pair in grammar(code)["sound_letters"].pairs()
    )
    letter = rf"[\p{{L}}--[A-Za-z{''.join(letter for letter, _ in pairs)}]]"
    return regex.compile(rf"(?V1){letter}(?:{letter}|[\p{{M}}\p{{Cf}}])*")


def pronounceable(text: str) -> str:
    """The text less its words in a third script, with a warning for each."""
    words = list(_foreign_word().finditer(text))
    for word in dict.fromkeys(found[0] for found in words):
        name = unicodedata.name(word[0], "unknown").split()[0]
        script = _SCRIPTS.get(name, name.title())
        warn(f"{word!r} is in the {script} script, which padam cannot pronounce; it is left out")
    return applied(text, closed_up(text, (Change(*found.span(), SPACE) for found in words)))
