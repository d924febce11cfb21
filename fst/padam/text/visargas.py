"""A colon that is typed for a letter, as in पुन: for पुनः."""

from functools import cache

import regex

from padam.grammar import grammar
from padam.morphology.analysis import Analyser
from padam.text.tokens import Tokenizer

_WITH_COLON = regex.compile(r"(?<!\S)\S*[\p{L}\p{M}]:\S*")


def with_visargas(text: str, code: str) -> str:
    """The text with that letter in each word that takes its colon in. पता: keeps a colon."""
    if ":" not in text or "morphology" not in grammar(code).parts:
        return text
    analyser, tokenizer = _readers(code)

    def respelled(token: str) -> str:
        spelled = analyser.spell(token) if ":" in token else token
        return token if ":" in spelled else spelled

    return _WITH_COLON.sub(lambda chunk: "".join(map(respelled, tokenizer.chunks[chunk[0]])), text)


@cache
def _readers(code: str) -> tuple[Analyser, Tokenizer]:
    analyser = Analyser(grammar(code))
    return analyser, Tokenizer(lambda _: analyser, code)
