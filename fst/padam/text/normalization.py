"""Text in one spelling."""

import re
from functools import cache, partial

from padam.base.caching import Cache
from padam.grammar import grammar, languages_in

_SPACES = re.compile(r"([ \n\0])")


def normalize(text: str, code: str | None = None) -> str:
    """Without a language, each word is spelled by the rules of its own script, if it has any."""
    return "".join(map(_spellings(code).__getitem__, _SPACES.split(text)))


@cache
def _spellings(code: str | None) -> Cache[str, str]:
    if code:
        grammar(code).require("morphology")
    return Cache(partial(_respell, code))


def _respell(code: str | None, word: str) -> str:
    if _SPACES.fullmatch(word):
        return word
    for each in [code] if code else languages_in(word):
        if "morphology" in grammar(each).parts:
            respelled = grammar(each)["normalize"].best(word)
            word = word if respelled is None else respelled
    return word
