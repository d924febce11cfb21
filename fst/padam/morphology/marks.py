"""Marks that are typed with a word and are no part of its spelling."""

from functools import cache
from unicodedata import category

import regex

from padam.engine.characters import Characters
from padam.grammar import defaults, grammar

BYTE_ORDER_MARK = "\ufeff"  # Where files were joined, it stands before a word.

is_bare = Characters(lambda one: not one.isascii() and category(one)[0] in "LM").only
"""Whether a text is all letters, and none of ASCII. Most words are, and so have no mark."""


@cache
def abbreviation_sign() -> regex.Pattern[str]:
    """Matches what any script writes after a letter in place of a full stop: डॉ॰, डॉ०."""
    signs = (grammar(code).about.get("abbreviation_sign") for code in defaults())
    return regex.compile("|".join(filter(None, signs)) or "(?!)")


def with_stops(text: str) -> str:
    """The text, of the same length, with a full stop for each sign of an abbreviation."""
    return abbreviation_sign().sub(".", text)


def unmarked(word: str) -> str:
    """The word without byte-order marks, unless it is nothing else."""
    return word.replace(BYTE_ORDER_MARK, "") or word


def as_listed(word: str) -> str:
    """The word with the marks that a lexicon would give it."""
    return word if is_bare(word) else with_stops(unmarked(word))
