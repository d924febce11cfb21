"""The speech front-end of a pipeline: spoken words, phonemes, phrases and SSML.

Each method imports what it needs, so that a command starts quickly.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from padam.base.errors import PadamError
from padam.grammar import detect, grammar, languages_in
from padam.processing.lines import in_order
from padam.processing.settings import Cut, Notation, Settings
from padam.speech.reading import Readers
from padam.text.inputs import Text

if TYPE_CHECKING:
    from padam.processing.annotator import Annotator
    from padam.processing.voicing import Voicer
    from padam.speech.phrases import Phrase
    from padam.speech.speakable.layout import Marked
    from padam.text.sentences import Span


class FrontEnd:
    def __init__(
        self, settings: Settings, code: str | None, annotator: Callable[[], Annotator] | None = None
    ) -> None:
        """`annotator` gives the pipeline's own, which only phrases and Roman schemes need."""
        self._settings, self._code, self._shared = settings, code, annotator
        self._in_scheme = bool(settings.script) and not settings.is_typed
        to_native = self._annotator.read if self._in_scheme else None
        typed = self._annotator.typed if settings.is_typed else None
        self._readers = Readers(settings.say, settings.rules, to_native, typed)

    def __reduce__(self) -> tuple[Any, ...]:
        return FrontEnd, (self._settings, self._code)

    @cached_property
    def _annotator(self) -> Annotator:
        from padam.processing.annotator import Annotator

        return self._shared() if self._shared else Annotator(self._settings)

    @cached_property
    def _voicer(self) -> Voicer:
        from padam.processing.voicing import Voicer

        return Voicer(self._code, self._readers)

    def _in_own_script(self, text: str) -> str:
        if not self._in_scheme:
            return text
        return " ".join(map(self._annotator.read, text.split(" ")))

    def utterances(self, text: str, voice: str) -> list[str]:
        return self._voicer.utterances(self._in_own_script(text), voice)

    def verbalize(self, text: str, speakable: bool) -> str:
        return self._readers.verbalize(text, self._code, speakable)

    def phonemize(self, text: str, speakable: bool, notation: Notation) -> str:
        from padam.speech.sounds import pronounce

        code, text = self._code, self._in_own_script(text)
        grammar(code or detect(text)).require("sounds")
        phonemes = partial(pronounce, code=code, **notation._asdict())
        if speakable:
            phonemes = partial(_pronounce_all, code, notation)
        return self._readers.pronounce(text, code, speakable, phonemes)

    def speak(self, text: str, speakable: bool, notation: Notation) -> list[Phrase]:
        from padam.speech.sounds import phonemize

        options = notation._asdict()

        def say(word: str, code: str) -> str:
            word = self._annotator.read(word) if self._in_scheme else word
            if speakable:
                return _pronounce_all(code, notation, word)
            return phonemize(word, code, **options)

        say("", self._annotator.language(""))  # A wrong option is reported whatever the text.
        spans = [span for batch in self._spans([text], "text", speakable) for span in batch]
        return [
            phrase._replace(text=text[phrase.start : phrase.end])
            for sentence in self._phrases(spans, "text", speakable, say)
            for phrase in sentence
        ]

    def ssml(self, texts: Iterable[Text], cut: Cut, speakable: bool, jobs: int) -> Iterator[str]:
        """One document for all the texts."""
        from padam.speech.ssml import FOOTER, header

        find, work = self._spans, partial(self._elements, cut, speakable)
        batches = (spans for name, blocks in texts for spans in find(blocks, cut, speakable, name))
        opened = False
        try:
            for code, elements in filter(None, in_order(work, batches, jobs)):
                start, opened = "" if opened else header(code), True
                yield start + elements
        except (PadamError, KeyboardInterrupt):
            if opened:  # What was written is still a whole document.
                yield FOOTER
            raise
        yield FOOTER if opened else header(self._annotator.language("")) + FOOTER

    def _spans(
        self, blocks: Iterable[str], cut: Cut, speakable: bool, name: str = "the text"
    ) -> Iterator[Sequence[Span | Marked]]:
        """The sentences that each block completes."""
        if not speakable:
            return self._annotator.spans(blocks, cut, name)
        from padam.speech.speakable import mask
        from padam.speech.speakable.layout import marked_lines, marked_sentences

        def blanked(text: str) -> str:
            return mask(text, self._annotator.language(text))

        def find(text: str) -> list[Span]:
            return self._rejoined(span for spans in self._annotator.spans([text]) for span in spans)

        if cut == "text":
            return marked_sentences(blocks, blanked, find)
        return (marked_lines(spans, blanked) for spans in self._annotator.spans(blocks, cut, name))

    def _rejoined(self, spans: Iterable[Span]) -> list[Span]:
        from padam.speech.phrases import spoken_spans

        return spoken_spans(spans, lambda text: self._readers(self._annotator.language(text)))

    def _phrases(
        self,
        found: Sequence[Span | Marked],
        cut: Cut,
        speakable: bool,
        say: Callable[[str, str], str] | None = None,
    ) -> list[list[Phrase]]:
        """The phrases of each sentence."""
        from padam.speech.phrases import phrases
        from padam.text.sentences import Span

        tag = self._annotator.tag
        if not speakable:
            spans = [one for one in found if isinstance(one, Span)]
            sentences = tag(self._rejoined(spans) if cut == "text" else spans)
            return [phrases(one, self._readers(one.lang), say) for one in sentences]
        from padam.speech.speakable.layout import audible

        marked = [one for one in found if not isinstance(one, Span)]
        said = [
            phrases(one, self._readers(one.lang, True), say, written)
            for one, (_, written) in zip(tag(span for span, _ in marked), marked, strict=True)
        ]
        if cut == "every line":
            return [audible(one) or [one[-1]._replace(spoken="")] for one in said]
        return list(filter(None, map(audible, said)))

    def _elements(
        self, cut: Cut, speakable: bool, found: Sequence[Span | Marked]
    ) -> tuple[str, str] | None:
        """The language of the first sentence, and the elements of all; None if nothing is said."""
        from padam.speech.ssml import sentence_element

        said = self._phrases(found, cut, speakable)
        element = partial(sentence_element, romanized=bool(self._settings.script))
        return (said[0][0].lang, "".join(map(element, said))) if said else None


def _pronounce_all(code: str | None, notation: Notation, text: str) -> str:
    """Words of padam's other languages are pronounced too, and those of a third script left out."""
    from padam.speech.sounds import pronounce
    from padam.speech.speakable.scripts import pronounceable

    said = pronounce(pronounceable(text), code, **notation._asdict())
    return pronounce(said, **notation._asdict()) if code and languages_in(said) else said
