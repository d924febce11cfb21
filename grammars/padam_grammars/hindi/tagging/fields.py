"""Patterns such as `*/head*` as acceptors, for the grammars that read labels and tags as text."""

import re
from functools import cache
from string import ascii_letters, digits

import pynini

from padam_grammars.records import compact
from padam_grammars.strings import any_of, literal, union

# All that tokens, labels, tags and features are written with.
CHARACTERS = ascii_letters + digits + "/+-._=|,:[]"


@cache
def any_word() -> pynini.Fst:
    return any_of(CHARACTERS).plus.optimize()


def _piece(piece: str) -> pynini.Fst:
    if piece == "*":
        return any_word().ques
    if piece == "?":
        return any_of(CHARACTERS)
    if piece.startswith("[!"):
        return any_of(set(CHARACTERS) - set(piece[2:-1]))
    return any_of(piece[1:-1]) if piece.startswith("[") else literal(piece)


@cache
def field(patterns: str) -> pynini.Fst:
    """The texts that fit any of these patterns, which spaces part."""
    alternatives = []
    for pattern in patterns.split(" "):
        machine = literal("")
        for piece in re.findall(r"\[[^]]+]|[*?]|[^*?[]+", pattern):
            machine += _piece(piece)
        alternatives.append(machine)
    return compact(union(alternatives))
