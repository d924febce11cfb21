"""Finds the sentences of text with markup.

They are found, and then tagged, in a copy that has spaces for the marks. So a stop inside a link's
address ends no sentence, a star parts no phrase, and all offsets are those of the text itself.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple, get_args

import regex

from padam.speech.changes import Change, Stage, applied
from padam.speech.phrases import Phrase
from padam.speech.phrasing import Strength
from padam.speech.speakable.markup import UNITS, ends_in_picture, marks, stands_alone
from padam.speech.speakable.stage import GAPS, PAUSE, closed_up
from padam.text.sentences import Span

_LONGEST_PARAGRAPH = 100_000  # Characters. A longer one is cut at a line break, to bound memory.
_LINE = regex.compile(r"[^\n]*\n")
_LAST_MARKS = ("।", "॥", "?", "!", ":")
_SHORTEST_WRAPPED = 45  # Characters. A shorter line was ended by its writer, as in a message.
_OPENING = regex.compile(r"(?r)\S*")
_SENTENCE_END = regex.compile(r"\p{Sentence_Terminal}(?!\d)")
_STOP = regex.compile(r"\.(?!\d)")


class Marked(NamedTuple):
    """A sentence with spaces for its markup, and the same as it is written."""

    span: Span
    written: str


def masked(text: str, steps: Stage) -> str:
    """The text with spaces for its marks, and for the stops that `steps` read, as in Pvt. Ltd."""
    if found := list(marks(text)):
        text = _without(text, found)
    stops = [
        Change(*stop.span(), " ")
        for change in steps.changes(text)
        if "." not in change.spoken
        for stop in _STOP.finditer(text, change.start, change.end)
    ]
    return applied(text, stops) if stops else text


def _without(text: str, found: list[Change]) -> str:
    pauses = [gap for gap in closed_up(text, found) if gap.spoken.startswith(PAUSE)]
    blanks = [
        Change(start, end, ("" if spoken in GAPS else spoken).ljust(end - start))
        for start, end, spoken, _ in found
    ]
    blanked = applied(text, blanks)
    inner_stops = [
        Change(*stop.span(), PAUSE)
        for unit in UNITS.finditer(text)
        for stop in _SENTENCE_END.finditer(blanked, *unit.span())
    ]
    blanked = applied(blanked, inner_stops)
    return applied(blanked, [Change(gap.start, gap.start + 1, PAUSE) for gap in pauses])


def marked_lines(spans: Iterable[Span], mask: Callable[[str], str]) -> list[Marked]:
    """For spans that are each a whole line."""
    return [
        Marked(span._replace(text=mask(span.text).rstrip(" ") or span.text), span.text)
        for span in spans
    ]


def marked_sentences(
    blocks: Iterable[str], mask: Callable[[str], str], find: Callable[[str], list[Span]]
) -> Iterator[list[Marked]]:
    """The sentences that each block completes. A heading or a list's item is one of its own."""
    offset, lang = 0, None
    for paragraphs in _paragraphs(blocks):
        sentences = []
        for paragraph in paragraphs:
            for span, written in _sentences(paragraph, mask(paragraph), find):
                lang = span.lang or lang
                sentences.append(
                    Marked(span._replace(start=offset + span.start, lang=lang), written)
                )
            offset += len(paragraph)
        if sentences:
            yield sentences


def audible(phrases: Iterable[Phrase]) -> list[Phrase]:
    """The phrases that say something. One that does not hands its break to the one before."""
    kept: list[Phrase] = []
    for phrase in phrases:
        if any(map(str.isalpha, phrase.spoken)):
            kept.append(phrase)
        elif kept:
            last = kept[-1]
            strength = max(last.strength, phrase.strength, key=get_args(Strength).index)
            spoken = last.spoken + phrase.spoken
            kept[-1] = last._replace(end=phrase.end, spoken=spoken, strength=strength)
    return kept


def _sentences(text: str, blanked: str, find: Callable[[str], list[Span]]) -> Iterator[Marked]:
    """Each takes in the marks around it. Marks alone stay, since --say may read 👍."""
    if not blanked.strip():
        blanked = text
    spans = find(blanked)
    starts = [len(text) - len(text.lstrip())]
    for last, span in pairwise(spans):
        opening = _OPENING.match(text, last.start + len(last.text), span.start)
        starts.append(opening.start() if opening else span.start)
    for span, start, end in zip(spans, starts, [*starts[1:], len(text)], strict=False):
        written = text[start:end].rstrip()
        yield Marked(span._replace(text=blanked[start:end].rstrip(), start=start), written)


def _paragraphs(blocks: Iterable[str]) -> Iterator[list[str]]:
    """The runs of lines that no sentence can leave."""
    paragraph = rest = ""
    for block in blocks:
        done: list[str] = []
        whole, newline, rest = (rest + block).rpartition("\n")
        lines = _LINE.findall(whole + newline)
        if len(rest) > _LONGEST_PARAGRAPH:
            whole, space, rest = rest.rpartition(" ")
            lines, rest = ([*lines, whole + space], rest) if space else ([*lines, rest], "")
        for line in lines:
            if alone := stands_alone(line):
                done.append(paragraph)
                paragraph = ""
            paragraph += line
            if alone or _is_last(line.rstrip()) or len(paragraph) > _LONGEST_PARAGRAPH:
                done.append(paragraph)
                paragraph = ""
        yield done
    yield [paragraph, rest] if stands_alone(rest) else [paragraph + rest]


def _is_last(line: str) -> bool:
    return len(line) < _SHORTEST_WRAPPED or line.endswith(_LAST_MARKS) or ends_in_picture(line)
