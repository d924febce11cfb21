"""Tags text for the speech front-end, and gives its phrases or its SSML."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from padam.base.errors import PadamError
from padam.document import Sentence
from padam.processing.annotator import Annotator, Cut
from padam.processing.lines import in_order
from padam.speech.phrases import Phrase, phrases, spoken_spans
from padam.speech.sounds import phonemize
from padam.speech.ssml import FOOTER, header, sentence_element
from padam.text.inputs import Text
from padam.text.sentences import Span


def speak(
    annotator: Annotator, text: str, syllables: bool, stress: bool, symbols: str
) -> list[Phrase]:
    def say(word: str, code: str) -> str:
        native = annotator.read(word)
        return phonemize(native, code, syllables=syllables, stress=stress, symbols=symbols)

    say("", annotator.language(""))  # A wrong option is reported whatever the text.
    spans = [span for batch in annotator.spans([text]) for span in batch]
    return [
        phrase._replace(text=text[phrase.start : phrase.end])
        for sentence in _tagged(annotator, spans)
        for phrase in phrases(sentence, say)
    ]


def ssml(annotator: Annotator, texts: Iterable[Text], cut: Cut, jobs: int = 1) -> Iterator[str]:
    """One document for all the texts."""
    batches = (spans for name, blocks in texts for spans in annotator.spans(blocks, cut, name))
    opened = False
    try:
        for code, elements in in_order(partial(_elements, annotator, cut), batches, jobs):
            start, opened = "" if opened else header(code), True
            yield start + elements
    except (PadamError, KeyboardInterrupt):
        if opened:  # What was written is still a whole document.
            yield FOOTER
        raise
    yield FOOTER if opened else header(annotator.language("")) + FOOTER


def _tagged(annotator: Annotator, spans: Iterable[Span]) -> list[Sentence]:
    return annotator.tag(spoken_spans(spans, annotator.language))


def _elements(annotator: Annotator, cut: Cut, spans: Sequence[Span]) -> tuple[str, str]:
    """The language of the first sentence, and the elements of all."""
    sentences = _tagged(annotator, spans) if cut == "text" else annotator.tag(spans)
    return sentences[0].lang, "".join(sentence_element(phrases(one)) for one in sentences)
