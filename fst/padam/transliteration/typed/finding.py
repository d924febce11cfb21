"""Finds the Latin words of a text, and what stands around them."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

import regex

from padam.speech.english.letters import LETTER, plain
from padam.text.tokens import EMOTICON
from padam.transliteration.typed.classes import NUMBER, OTHER, PAUSE, QUESTION

LONGEST_WORD = 48  # A longer run of letters is no word, and stays as it is.

_ENDINGS = (
    "com|org|net|edu|gov|in|io|co|ly|info|app|ai|tv|lk|uk"
    "|pdf|txt|csv|docx?|xlsx?|pptx?|jpe?g|png|gif|mp[34]|html?|zip|apk|exe|py|js"
)
# Each repetition that may fail is bounded, or a long line would take quadratic time.
_KEPT = rf"""
    (?i:https?://|ftp://|file://|www\.)\S+
  | (?<![A-Za-z\d]) (?:
        [A-Za-z\d][\w.+-]{{0,63}}@[A-Za-z\d][\w-]*(?:\.[\w-]+)*         # Mail, and ram@okbank
      | [A-Za-z\d][\w.-]{{0,63}}\.(?:{_ENDINGS})(?![A-Za-z\d])(?:/\S*)?
      | @\w+(?:\.\w+)* | \#\w+
      | [A-Za-z\d]{{1,63}}(?:_+[A-Za-z\d]+)+
      | [A-Za-z]:\\\S* | (?<!\S)[~.]{{0,2}}(?:/[\w.-]{{1,63}}){{2,}}
      | {EMOTICON} )
  | (?<=\w)@\w+
  | \x1b\[[\d;]{{0,30}}[A-Za-z] | [µμ][A-Za-z]{{1,3}}(?![A-Za-z])       # A terminal's colour; µg
  | </?[A-Za-z][\w-]{{0,20}}(?:\ [^<>\n=]{{1,40}}=[^<>\n]{{0,500}})?\ ?/?> | &[A-Za-z]{{2,8}};
"""
# 5th, MP3, 5G, a7f3e
_CODE = r"""
    \d+(?i:st|nd|rd|th)(?![A-Za-z])
  | (?<![A-Za-z\d]) (?: (?:[A-Z]{1,4}\d+|\d+[A-Z]{1,2})[A-Z\d]*+(?![a-z])
                      | \d*+[A-Za-z]++\d++[A-Za-z]++\d[A-Za-z\d]* )
"""
_WORD = rf"(?:{LETTER}[\u0300-\u036f\u00ad]*)++"
_TOKEN = regex.compile(
    rf"""(?P<kept>{_KEPT}) | (?P<number>{_CODE}|\d+(?:[.,:]\d+)*)
    | (?P<latin>{_WORD}(?:['’]{_WORD})*) | (?P<native>[[\p{{L}}\p{{M}}]--{LETTER}]+)
    | (?P<pause>[,;:()]) | (?P<stop>[\p{{Sentence_Terminal}}|\n\t])""",
    regex.V1 | regex.VERBOSE,
)
_NUMBER_BEFORE = re.compile(r"\d ?\Z")
_NUMBER_AFTER = re.compile(r"\.? ?(?=\d)")
_SYMBOL = re.compile(r"[A-Za-z]{1,3}|[^aeiou]+")


class Token(NamedTuple):
    start: int
    end: int
    text: str  # A Latin word in ASCII, a native word, or the class of anything else.
    is_latin: bool = False


def sentences(text: str, is_unit: Callable[[str, str], bool]) -> Iterator[list[Token]]:
    """`is_unit` says whether a word is read with the number in a sample: km in "2 km"."""
    tokens: list[Token] = []
    for found in _TOKEN.finditer(text):
        kind, (start, end) = found.lastgroup, found.span()
        if kind == "stop":
            if tokens and not _is_initial(tokens[-1], text, start):
                yield [*tokens, Token(start, end, QUESTION)] if found[0] == QUESTION else tokens
                tokens = []
        elif kind == "latin" and end - start <= LONGEST_WORD:
            word = plain(found[0])
            if not any(is_unit(word, sample) for sample in _with_numbers(word, text, start, end)):
                tokens.append(Token(start, end, word, True))
        else:
            names = {"native": found[0], "number": NUMBER, "pause": PAUSE}
            tokens.append(Token(start, end, names.get(kind or "", OTHER)))
    if tokens:
        yield tokens


def _is_initial(token: Token, text: str, stop: int) -> bool:
    return token.start + 1 == token.end == stop and text[stop] == "." and token.text.isupper()


def _with_numbers(word: str, text: str, start: int, end: int) -> Iterator[str]:
    """A lone letter is a unit only where it touches its number: "2h", but "mere paas 2 h"."""
    before = _NUMBER_BEFORE.search(text, max(start - 2, 0), start)
    after = _NUMBER_AFTER.match(text, end)
    if (before or after) and _SYMBOL.fullmatch(word):
        if before and (len(word) > 1 or len(before[0]) == 1):
            yield f"2{before[0][1:]}{word}"
        if after and len(word) > 1:
            yield f"{word}{after[0]}2"
