"""Cuts a sentence of spoken words into utterances that a voice can take at once."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple
from unicodedata import category

from padam.speech.voices import Pause, Piece, Voice

OWN = "\ufffc"  # Stands in a text for a word whose phonemes a user gave.
COMMA = ","

_TOKEN = re.compile(f"{OWN}|[^\\s{OWN}]+")
_MARKS = ("", COMMA, ".", "!", "?")  # Of several in one place, the latest here is kept: क्या?!
_STRENGTHS = ("x-weak", "weak", "medium", "strong")
# A cut leaves at least this share of the limit on either side, so that no word stands alone.
_SHORTEST = 1 / 8

Breaks = Callable[[], Mapping[int, str]]  # The strength of the phrase break before an offset.


class Word(NamedTuple):
    symbols: str
    mark: str  # The punctuation after it.
    start: int  # Of the token that it is part of.


def words_of(text: str, voice: Voice, own: Iterator[str], unsaid: list[str]) -> list[Word]:
    """A sentence's words. `own` has the phonemes for each OWN, and `unsaid` gains what is lost."""
    words: list[Word] = []
    final = ""
    for token in _TOKEN.finditer(text):
        pieces: Sequence[Piece]
        pieces = voice.adopt(next(own)) if token[0] == OWN else voice.pieces[token[0]]
        for piece in pieces:
            if isinstance(piece, str):
                words.append(Word(piece, "", token.start()))
                final = ""
            elif not isinstance(piece, Pause):
                unsaid.append(piece.text)
            elif words:
                symbols, mark, start = words[-1]
                words[-1] = Word(symbols, max(mark, piece.inside, key=_MARKS.index), start)
                final = max(final, piece.final, key=_MARKS.index)
    if words:
        words[-1] = words[-1]._replace(mark=final)
    return words


def utterances(words: Sequence[Word], limit: int, breaks: Breaks) -> list[str]:
    """A cut that falls where no punctuation does gets a comma, so that the pitch does not drop."""
    whole = _joined(words)
    if len(whole) <= limit:
        return [whole] if whole else []
    words = [part for word in words for part in _parts(word, limit - 1)]
    ends = [0, *accumulate(len(word.symbols) + len(word.mark) + 1 for word in words)]
    found, first, breaks = [], 0, cache(breaks)
    while ends[-1] - ends[first] - 1 > limit:
        cut = _best_cut(words, ends, first, limit, breaks)
        found.append(_joined(words[first:cut]) + ("" if words[cut - 1].mark else COMMA))
        first = cut
    return [*found, _joined(words[first:])]


def _joined(words: Sequence[Word]) -> str:
    return " ".join([symbols + mark for symbols, mark, _ in words])


def _best_cut(
    words: Sequence[Word], ends: Sequence[int], first: int, limit: int, breaks: Breaks
) -> int:
    """The first word of the next utterance: after the strongest break, in parts of like length."""
    left, shortest = ends[-1] - ends[first], limit * _SHORTEST
    even = ends[first] + left / -(-left // limit)
    reach = range(first + 1, min(first + limit, len(words)))
    fitting = [at for at in reach if ends[at] - ends[first] - bool(words[at - 1].mark) <= limit]
    fair = [at for at in fitting if ends[first] + shortest <= ends[at] <= ends[-1] - shortest]
    cuts = sorted(fair or fitting, key=lambda at: abs(ends[at] - even))
    marked = max(cuts, key=lambda at: _MARKS.index(words[at - 1].mark))
    if words[marked - 1].mark or len(cuts) == 1:
        return marked

    def strength(at: int) -> int:
        if words[at].start == words[at - 1].start:  # Inside a token: माता-पिता.
            return -2
        found = breaks().get(words[at].start)
        return _STRENGTHS.index(found) if found in _STRENGTHS else -1

    return max(cuts, key=strength)


def _parts(word: Word, longest: int) -> Iterator[Word]:
    """A word that is too long for an utterance is cut, though not before a mark such as ː or ʰ."""
    symbols = word.symbols
    while len(symbols) > longest:
        letters = (at for at in range(longest, 0, -1) if category(symbols[at]) not in ("Lm", "Mn"))
        cut = next(letters, longest)
        yield Word(symbols[:cut], "", word.start)
        symbols = symbols[cut:]
    yield word._replace(symbols=symbols)
