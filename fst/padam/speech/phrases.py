"""From tagged sentences to phrases, spoken words and phonemes, each with offsets into the text."""

from collections.abc import Callable, Iterable, Sequence
from operator import itemgetter
from typing import NamedTuple, TypeVar

import regex

from padam.base.caching import Cache
from padam.base.loans import shown
from padam.document import Sentence
from padam.grammar import grammar, language_of
from padam.morphology.marks import unmarked
from padam.speech.changes import Change, Stage
from padam.speech.phrasing import SENTENCE, SILENT, Strength, Word, breaks, said_words
from padam.text.sentences import LONGEST_SENTENCE, Span
from padam.text.visargas import with_visargas

_SPOKEN_WORD = regex.compile(rf"[^\s/{SILENT}]+")


class SpokenWord(NamedTuple):
    """`text` is said for the input from `start` to `end`. The words for a number share its span."""

    text: str
    start: int
    end: int
    phonemes: str  # A word in none of padam's scripts stays as it is.


class Phrase(NamedTuple):
    """`text` is the input from `start` to `end`, and `spoken` the same with numbers as words."""

    text: str
    start: int
    end: int
    lang: str
    spoken: str
    words: list[SpokenWord]
    strength: Strength  # Of the break after it: x-weak, weak, medium, or strong for a sentence.

    @property
    def phonemes(self) -> str:
        return " ".join(word.phonemes for word in self.words)


Spanned = TypeVar("Spanned", Change, SpokenWord)


def spoken_spans(spans: Iterable[Span], reader_of: Callable[[str], Stage]) -> list[Span]:
    """The sentences, less any cut that fell within what is read as one: example.com/a?b=1."""
    whole: list[Span] = []
    for span in spans:
        joined = _rejoined(whole[-1], span, reader_of) if whole else None
        if joined:
            whole[-1] = joined
        else:
            whole.append(span)
    return whole


def _rejoined(first: Span, second: Span, reader_of: Callable[[str], Stage]) -> Span | None:
    cut = len(first.text)
    gap = second.start - first.start - cut
    if gap > 1 or cut > LONGEST_SENTENCE or first.text[-1] not in ".?":
        return None
    text = first.text + " " * gap + second.text
    changes = reader_of(text).changes(text)
    crossed = any(change.start < cut < change.end for change in changes)
    return Span(text, first.start, second.space_after, first.lang) if crossed else None


def phrases(
    sentence: Sentence,
    reader: Stage,
    say: Callable[[str, str], str] | None = None,
    marked: str | None = None,
) -> list[Phrase]:
    """The phrases of one sentence. Without `say`, which gives phonemes, they list no words.

    `marked` is its text with the markup, if it was tagged with spaces for that.
    """
    origin, whole = sentence.start, marked or sentence.text
    changes = [change.moved(origin) for change in reader.changes(whole)]
    cuts = breaks(sentence, changes)
    if marked:  # The marks that open a word go with it.
        opening = {change.end: change.start for change in changes if not change.spoken}
        cuts = [(opening.get(cut, cut), strength) for cut, strength in cuts]
    words = (
        [
            SpokenWord(shown(text), start, end, own or say(*_TO_SAY[text, sentence.lang]))
            for text, start, end, own in _words(said_words(sentence), changes)
        ]
        if say
        else []
    )

    found, start = [], origin
    for cut, strength in (*cuts, (origin + len(whole), SENTENCE)):
        written = whole[start - origin : cut - origin]
        start += len(written) - len(written.lstrip())
        text = written.strip()
        spoken = with_visargas(_replaced(text, start, _take(changes, cut)), sentence.lang)
        end = start + len(text)
        found.append(Phrase(text, start, end, sentence.lang, spoken, _take(words, cut), strength))
        start = cut
    return found


def _said_in(word: str, code: str) -> str:
    """The sentence's language, unless the word is in the script of another that has sounds."""
    other = language_of(word)
    if other is None or other == code or grammar(code).shares_script(other):
        return code
    return other if "sounds" in grammar(other).parts else code


_TO_SAY: Cache[tuple[str, str], tuple[str, str]] = Cache(
    lambda word: (unmarked(word[0]), _said_in(*word))
)


def _take(items: list[Spanned], before: int) -> list[Spanned]:
    """Removes and returns the first items, those that start before an offset."""
    count = next((i for i, item in enumerate(items) if item.start >= before), len(items))
    taken, items[:count] = items[:count], []
    return taken


def _replaced(text: str, start: int, changes: Sequence[Change]) -> str:
    for change in reversed(changes):
        text = (
            text[: max(change.start - start, 0)] + shown(change.spoken) + text[change.end - start :]
        )
    return text.strip()


def _words(
    written: Sequence[Word], changes: Sequence[Change]
) -> list[tuple[str, int, int, str | None]]:
    """Each word that is said, with its span and any phonemes that a user gave it."""
    if not changes:
        return [(text, start, end, None) for text, start, end in written]
    words = [
        (text, start, end, phonemes)
        for start, end, spoken, phonemes in changes
        for text in ([spoken] if phonemes else _SPOKEN_WORD.findall(spoken))
    ]
    changed = {offset for change in changes for offset in range(change.start, change.end)}
    for word in written:
        if changed.isdisjoint(range(word.start, word.end)):
            words.append((word.text, word.start, word.end, None))
        else:  # MP3 leaves MP.
            left = (" " if at in changed else each for at, each in enumerate(word.text, word.start))
            for piece in _SPOKEN_WORD.finditer("".join(left)):
                words.append((piece[0], word.start + piece.start(), word.start + piece.end(), None))
    return sorted(words, key=itemgetter(1))
