"""The speech front-end of a pipeline: spoken words, phonemes, phrases and SSML.

Each method imports what it needs, so that a command starts quickly.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from padam.base.errors import PadamError
from padam.document import Sentence
from padam.grammar import grammar
from padam.processing.annotator import Annotator, Cut
from padam.processing.lines import in_order
from padam.processing.settings import Notation, Settings
from padam.speech.reading import Readers
from padam.text.inputs import Text
from padam.text.sentences import Span

if TYPE_CHECKING:
    from padam.speech.phrases import Phrase


class FrontEnd:
    def __init__(self, settings: Settings, annotator: Annotator | None = None) -> None:
        self._settings, self._annotator = settings, annotator or Annotator(settings)
        self._readers = Readers(settings.say, settings.rules)

    def __reduce__(self) -> tuple[Any, ...]:
        return FrontEnd, (self._settings,)

    def verbalize(self, text: str, speakable: bool) -> str:
        return self._readers.verbalize(text, self._annotator.code, speakable)

    def phonemize(self, text: str, speakable: bool, notation: Notation) -> str:
        from padam.speech.sounds import pronounce

        code = self._annotator.code
        if self._settings.script:
            text = " ".join(map(self._annotator.read, text.split(" ")))
        grammar(self._annotator.language(text)).require("sounds")
        phonemes = partial(pronounce, code=code, **notation._asdict())
        return self._readers.pronounce(text, code, speakable, phonemes)

    def speak(self, text: str, speakable: bool, notation: Notation) -> list["Phrase"]:
        from padam.speech.phrases import phrases
        from padam.speech.sounds import phonemize

        def say(word: str, code: str) -> str:
            return phonemize(self._annotator.read(word), code, **notation._asdict())

        say("", self._annotator.language(""))  # A wrong option is reported whatever the text.
        spans = [span for batch in self._annotator.spans([text]) for span in batch]
        return [
            phrase._replace(text=text[phrase.start : phrase.end])
            for sentence in self._tagged(spans, "text", speakable)
            for phrase in phrases(sentence, self._readers(sentence.lang, speakable), say)
        ]

    def ssml(self, texts: Iterable[Text], cut: Cut, speakable: bool, jobs: int) -> Iterator[str]:
        """One document for all the texts."""
        from padam.speech.ssml import FOOTER, header

        find, work = self._annotator.spans, partial(self._elements, cut, speakable)
        batches = (spans for name, blocks in texts for spans in find(blocks, cut, name))
        opened = False
        try:
            for code, elements in in_order(work, batches, jobs):
                start, opened = "" if opened else header(code), True
                yield start + elements
        except (PadamError, KeyboardInterrupt):
            if opened:  # What was written is still a whole document.
                yield FOOTER
            raise
        yield FOOTER if opened else header(self._annotator.language("")) + FOOTER

    def _tagged(self, spans: Sequence[Span], cut: Cut, speakable: bool) -> list[Sentence]:
        from padam.speech.phrases import spoken_spans

        if cut == "text":
            language = self._annotator.language
            spans = spoken_spans(spans, lambda text: self._readers(language(text), speakable))
        return self._annotator.tag(spans)

    def _elements(self, cut: Cut, speakable: bool, spans: Sequence[Span]) -> tuple[str, str]:
        """The language of the first sentence, and the elements of all."""
        from padam.speech.phrases import phrases
        from padam.speech.ssml import sentence_element

        sentences = self._tagged(spans, cut, speakable)
        said = (phrases(one, self._readers(one.lang, speakable)) for one in sentences)
        return sentences[0].lang, "".join(map(sentence_element, said))
