"""Text in one spelling."""

import re
from functools import cache, partial

from padam.base.caching import Cache
from padam.grammar import grammar, languages

_SPACES = re.compile(r"([ \n\0])")


def normalize(text: str, code: str | None = None) -> str:
    """Without a language, each word is spelled by the rules of its own script."""
    return "".join(map(_spellings(code).__getitem__, _SPACES.split(text)))


@cache
def _spellings(code: str | None) -> Cache[str, str]:
    return Cache(partial(_respell, (code,) if code else languages()))


def _respell(codes: tuple[str, ...], word: str) -> str:
    for code in codes:
        if len(codes) == 1 or grammar(code).letters.search(word):
            respelled = grammar(code)["normalize"].best(word)
            word = word if respelled is None else respelled
    return word
