"""Finds sentences in text that arrives in blocks."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, partial
from itertools import chain, pairwise
from typing import Any, NamedTuple

import regex

from padam.grammar import language_of, languages_in
from padam.morphology.marks import unmarked
from padam.text.continuations import REACH, Undecided, goes_on, is_title
from padam.text.patterns import lazy
from padam.text.tokens import EMOTICON, Tokenizer

LONGEST_SENTENCE = 4000  # Characters. A longer one is cut at a line break or a space.

_STOPS = r"\p{Sentence_Terminal}|…"  # The bar is typed for a danda.
_MARK = lazy(rf"[{_STOPS}\n]")
_STOP = lazy(rf"[{_STOPS}]+")
_ELLIPSIS = lazy(r"\.{2,}|…")
_CLOSERS = lazy(
    rf"[{_STOPS}\p{{Pe}}\p{{Pf}}]*(?:[\"']+(?![\p{{L}}\p{{N}}]))?[{_STOPS}\p{{Pe}}\p{{Pf}}]*"
    rf"(?:[^\S\n]+[{_STOPS}\p{{Pe}}\p{{Pf}}]+(?!\S))*"
)
_LOOSE_QUOTE = lazy(r"[^\S\n]+([\"'])(?!\S)")
_TIGHT_QUOTE = lazy(r"([\"'])(?=[\p{L}\p{N}])|[“‘](?!\S)")
_DANDA = r"(?:[^\P{Sentence_Terminal}.?!]|\|)"
_NUMBERED = rf"(?<={_DANDA})[^\S\n]{{0,3}}\d{{1,4}}(?:[-.,]\d{{1,4}}){{0,2}}[^\S\n]{{0,3}}"
_VERSE_NUMBER = lazy(rf"{_NUMBERED}{_DANDA}+")
_OPEN_VERSE_NUMBER = lazy(rf"{_NUMBERED}\Z")
_EMOJI = rf"(?:(?![©®])(?=[\p{{Extended_Pictographic}}\p{{Regional_Indicator}}])\X|{EMOTICON})++"
# After a space, one that touches a word is that word's: 👉यहाँ.
_FEELINGS = lazy(rf"{_EMOJI}|[^\S\n]+{_EMOJI}(?![\p{{L}}\p{{N}}])")
_SPACE = lazy(r"[\s\x1c-\x1f]*")  # All that `str.split` takes for white space.
_CHUNK = lazy(r"[^\s\x1c-\x1f]*")
_CHUNK_BACK = lazy(r"(?r)[^\s\x1c-\x1f]*")
_FIRST_LETTER = lazy(r"[^\s\x1c-\x1f\p{L}]{0,20}(\p{L})")
_LINE_END = lazy(r"[^\S\n]*(?:\n|\Z)")
_SETTLED = lazy(r"[^\S\n]*\n|\s*\S+\s")
_LIST_NUMBER = lazy(r"\ufeff?\d{1,3}\.")


@cache
def _plain_sentence() -> re.Pattern[str]:
    """The usual case in one quick match: one stop, at the end, then a new line or a new word."""
    stops = "".join(_STOP.findall("".join(map(chr, range(0x2100)))))
    dandas = "".join(stop for stop in stops if not stop.isascii() and stop != "…")
    # As the ranges between them, which compile ten times as fast as all that they leave out.
    bounds = pairwise([-1, *sorted(map(ord, f"{stops}\n")), 0x2100])
    others = "".join(rf"\u{a + 1:04x}-\u{b - 1:04x}" for a, b in bounds if b - a > 1)
    line = rf"[{others}]{{0,{LONGEST_SENTENCE - 1}}}"
    stop = rf"\.|[{dandas}?!](?:[\"”’](?=\n))?"
    after = r"\n\s*|\s+(?=[\"“‘(]?[^\W\dxXℹ])"  # Not ॥ १ ॥, nor an emoji.
    return re.compile(rf"({line}(?P<wrapped>\n(?=\S){line}){{0,8}}(?P<stop>{stop}))(?:{after})")


class Span(NamedTuple):
    text: str
    start: int  # In the whole input.
    space_after: bool
    lang: str | None = None  # By its script; with none, that of the sentence before.
    comments: tuple[str, ...] = ()  # For CoNLL-U.


class _Spans(list[Span]):
    """Goes to a worker as plain tuples, which pickle several times as fast as named ones."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _named, (list(map(tuple, self)),)


def _named(rows: list[tuple[Any, ...]]) -> list[Span]:
    return list(map(partial(tuple.__new__, Span), rows))


def find_sentences(
    blocks: Iterable[str], tokenizer: Tokenizer, lines: bool = False
) -> Iterator[list[Span]]:
    """The sentences that each block completes. How the text is cut into blocks changes nothing.

    With `lines`, each line is one. Otherwise a line break alone is a space, and a blank line ends
    a sentence.
    """
    text, start, offset, lang = "", 0, 0, None
    match_plain = _plain_sentence().match
    for block in chain(blocks, [None]):
        text += block or ""
        spans, present = _Spans(), languages_in(text)
        start = _skip(_SPACE, text, start)
        while start < len(text):
            plain = None if lines else match_plain(text, start)
            try:
                if plain and _is_sentence(plain, len(present) > 1, tokenizer, block is None):
                    if lang is None or present != [lang]:  # Or else the sentence has no other.
                        lang = language_of(plain[1]) or lang
                    spans.append(Span(plain[1], offset + start, True, lang))
                    start = plain.end()
                    continue
                end = _end(text, start, tokenizer, lines, block is None)
            except Undecided:
                break
            if block is not None and _may_move(text, end):
                break
            sentence = text[start:end].rstrip()
            end = start + len(sentence)
            lang = language_of(sentence) or lang
            spans.append(Span(sentence, offset + start, not text[end : end + 1].strip(), lang))
            start = _skip(_SPACE, text, end)
        done = max(start - REACH, 0)  # A quotation may have opened some sentences ago.
        text, start, offset = text[done:], start - done, offset + done
        if spans:
            yield spans


def _is_sentence(plain: re.Match[str], is_mixed: bool, words: Tokenizer, is_whole: bool) -> bool:
    """What the pattern cannot tell. In mixed text, a line break may end a sentence."""
    sentence, wrapped, stop = plain.groups()
    if len(sentence) > LONGEST_SENTENCE or (wrapped and is_mixed):
        return False
    if stop == ".":
        return _stop_is_own(sentence, words)
    if stop not in ("?", "!"):
        return True
    start, end = plain.span(1)
    return not goes_on(plain.string, start, end - 1, end, words, is_whole)


def _stop_is_own(sentence: str, tokenizer: Tokenizer) -> bool:
    """Whether the last full stop is a token, and ends neither an abbreviation nor a list number."""
    words = sentence.rsplit(None, 1)
    return len(words) > 1 and tokenizer.chunks[words[1]][-1] == "."


def _may_move(text: str, end: int) -> bool:
    """Whether more text could change where a sentence ends."""
    if len(text) - end > LONGEST_SENTENCE:
        return False
    return not _SETTLED.match(text, end) or bool(_OPEN_VERSE_NUMBER.match(text, end))


def _skip(pattern: regex.Pattern[str], text: str, start: int, limit: int | None = None) -> int:
    match = pattern.match(text, start, limit)
    return match.end() if match else start


def _end(text: str, start: int, tokenizer: Tokenizer, lines: bool, is_whole: bool) -> int:
    limit = min(start + LONGEST_SENTENCE, len(text))
    if lines and (end := text.find("\n", start, limit)) >= 0:
        return end
    at = start
    while not lines and (mark := _MARK.search(text, at, limit)):
        if mark[0] == "\n":
            if _breaks_at_line_end(text, start, mark.start()):
                return mark.start()
            at = mark.end()
            continue
        if not mark[0].isascii() and mark[0] != "…":  # A danda is never part of a word.
            ends, at = True, mark.end()
        else:
            ends, at = _stop_in_chunk(text, start, mark.start(), limit, tokenizer)
        if ends and at == len(text) and is_whole:
            return at
        if ends:
            stop, at = at - 1, _closed(text, start, at, limit)
            if not goes_on(text, start, stop, at, tokenizer, is_whole):
                return at
    if limit == len(text):
        return limit
    cuts = (text.rfind(space, start + LONGEST_SENTENCE // 4, limit) for space in "\n \t")
    return next((cut for cut in cuts if cut > 0), limit)


def _breaks_at_line_end(text: str, start: int, at: int) -> bool:
    """At a blank line, or where the next line is in another language."""
    following = _skip(_SPACE, text, at)
    if text.find("\n", at + 1, following) >= 0:
        return True
    letter = _FIRST_LETTER.match(text, following)
    language = language_of(letter[1]) if letter else None
    return language is not None and language_of(text[start:at]) not in (None, language)


def _stop_in_chunk(
    text: str, start: int, mark: int, limit: int, tokenizer: Tokenizer
) -> tuple[bool, int]:
    """Whether a token around the mark ends the sentence, and where it, or else the chunk, ends."""
    before = _CHUNK_BACK.match(text, start, mark)
    at = before.start() if before else mark
    for token in tokenizer.chunks[text[at : _skip(_CHUNK, text, mark, limit)]]:
        begin, at = at, at + len(token)
        if at <= mark:  # The sentence has gone on past this one.
            continue
        token = unmarked(token)
        if _ELLIPSIS.fullmatch(token):
            if _LINE_END.match(text, _skip(_CLOSERS, text, at, limit)):
                return True, at
        elif _STOP.fullmatch(token):
            if not _LIST_NUMBER.fullmatch(text, start, at):
                return True, at
        elif (
            (kind := tokenizer.abbreviation(token)) in ("initial", "title")
            and begin > start
            and not _keeps_stop(kind, text[start:begin], text[at:limit], tokenizer)
        ):
            return True, at
    return False, at


def _keeps_stop(kind: str | None, before: str, after: str, tokenizer: Tokenizer) -> bool:
    """An initial does so among abbreviations, and a title also before a name."""
    last = "".join(tokenizer.chunks[chunk][-1] for chunk in before.rsplit(None, 1)[-1:])
    first = "".join(tokenizer.chunks[c][0] for c in after.partition("\n")[0].split(None, 1)[:1])
    if tokenizer.abbreviation(last) or tokenizer.abbreviation(first):
        return True
    return kind == "title" and is_title(last, first, tokenizer)


def _closed(text: str, start: int, end: int, limit: int) -> int:
    """The end of a sentence with the further stops, brackets, quotes, verse number and emoji."""
    end = _skip(_CLOSERS, text, end, limit)
    while more := _VERSE_NUMBER.match(text, end, limit) or _FEELINGS.match(text, end, limit):
        end = _skip(_CLOSERS, text, more.end(), limit)
    tight = _TIGHT_QUOTE.match(text, end, limit)
    if tight and (not tight[1] or text.count(tight[1], start, end) % 2):
        return tight.end()
    quote = _LOOSE_QUOTE.match(text, end, limit)
    if quote and (text.count(quote[1], start, end) % 2 or _LINE_END.match(text, quote.end())):
        return quote.end()
    return end
