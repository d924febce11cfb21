"""Writes phrases as SSML 1.1. Whatever the text holds, the document is well-formed."""

import re
from collections.abc import Sequence
from functools import cache

import regex

from padam.grammar import grammar, languages_in
from padam.speech.phrases import Phrase

FOOTER = "</speak>\n"

# XML forbids most of these even as references. Each is a space to a listener.
_BLANK = re.compile("[\\s\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
# espeak-ng takes what follows [[ for its own phoneme codes, and says nothing. A comment
# parts the brackets without changing the text.
_DOUBLE_BRACKET = re.compile(r"\[(?=\[)")


def header(code: str) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="{code}">\n'
    )


def sentence_element(phrases: Sequence[Phrase]) -> str:
    """One line: the phrases of a sentence, each with the break after it."""
    code = phrases[0].lang
    body = " ".join(
        f'{_content(phrase.spoken, code)} <break strength="{phrase.strength}"/>'
        for phrase in phrases
    )
    return f'<s xml:lang="{code}">{body}</s>\n'


def _content(text: str, code: str) -> str:
    text = _DOUBLE_BRACKET.sub("[<!---->", _BLANK.sub(" ", text).translate(_ESCAPES))
    for other in languages_in(text):
        if not grammar(code).shares_script(other):
            text = _runs(other).sub(rf'<lang xml:lang="{other}">\g<0></lang>', text)
    return text


@cache
def _runs(code: str) -> regex.Pattern[str]:
    """Matches words in a row that are in a language's script."""
    letters = grammar(code).letters.pattern
    return regex.compile(rf"{letters}(?:[ \p{{Cf}}]+{letters})*")
