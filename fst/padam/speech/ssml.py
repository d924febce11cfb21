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


ENGLISH = "en"  # What words in Latin letters are taken for.
# The name of a tag or an entity that the input holds is no word: <b>, &amp;.
_LATIN_WORD = r"(?<!<[/?!]?|&#?|[\p{Latin}\d])\d*\p{Latin}[\p{Latin}\p{Inherited}\d]*"
_LATIN_RUNS = regex.compile(rf"{_LATIN_WORD}(?:[ '’.,:/@_+\-]+(?:& )?{_LATIN_WORD})*")


def header(code: str) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="{code}">\n'
    )


def sentence_element(phrases: Sequence[Phrase], romanized: bool = False) -> str:
    """One line: the phrases of a sentence, each with the break after it.

    In `romanized` text, Latin letters are the language's own.
    """
    own = code = phrases[0].lang
    if not (romanized or any(languages_in(phrase.text) for phrase in phrases)):
        code = ENGLISH if any(_LATIN_RUNS.search(phrase.spoken) for phrase in phrases) else own
    body = " ".join(
        f'{_content(phrase.spoken, own, code, romanized)} <break strength="{phrase.strength}"/>'
        for phrase in phrases
    )
    return f'<s xml:lang="{code}">{body}</s>\n'


def _content(text: str, own: str, code: str, romanized: bool) -> str:
    """Words that are not in `code`, the language of their element, stand in one of their own."""
    text = _BLANK.sub(" ", text)
    patterns = {} if romanized else {ENGLISH: _LATIN_RUNS}
    for other in languages_in(text):
        patterns[own if grammar(own).shares_script(other) else other] = _runs(other)
    patterns.pop(code, None)
    runs = [(run.span(), lang) for lang, each in patterns.items() for run in each.finditer(text)]
    pieces, done = [], 0
    for (start, end), lang in sorted(runs):
        start = max(start, done)  # A few marks belong to two scripts.
        pieces.append(_escaped(text[done:start]))
        pieces.append(f'<lang xml:lang="{lang}">{_escaped(text[start:end])}</lang>')
        done = max(end, done)
    return "".join([*pieces, _escaped(text[done:])])


def _escaped(text: str) -> str:
    return _DOUBLE_BRACKET.sub("[<!---->", text.translate(_ESCAPES))


@cache
def _runs(code: str) -> regex.Pattern[str]:
    """Matches words in a row that are in a language's script."""
    letters = grammar(code).letters.pattern
    return regex.compile(rf"{letters}(?:[ \p{{Cf}}]+{letters})*")
