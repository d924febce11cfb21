"""Text to utterances: its words as they are said, in sentences, in a voice's symbols."""

from functools import cached_property, partial
from itertools import pairwise

from padam.base.errors import warn
from padam.grammar import grammar
from padam.processing.annotator import Annotator
from padam.processing.settings import Settings
from padam.speech.reading import Reader, Readers
from padam.speech.utterances import OWN, utterances, words_of
from padam.speech.voices import voice
from padam.text.sentences import Span

_MOST_NAMED = 5  # In one warning.
_LONGEST_NAMED = 40


class Voicer:
    def __init__(self, code: str | None, readers: Readers) -> None:
        self._code, self._readers = code, readers

    @cached_property
    def _annotator(self) -> Annotator:
        """On the rules, whatever the pipeline's model, so that utterances are free for any use."""
        return Annotator(Settings(self._code, "rules", "chunks", "ud", (), None, None))

    def utterances(self, text: str, name: str) -> list[str]:
        # A wrong voice is reported whatever the text.
        default = voice(name, self._code or self._annotator.language(text))
        pieces = self._readers.pieces(text, self._code, speakable=True)
        own = iter([phonemes for _, phonemes in pieces if phonemes is not None])
        spoken = "".join(said.replace(OWN, " ") if ipa is None else OWN for said, ipa in pieces)
        found: list[str] = []
        unsaid: list[str] = []
        # A heading or a list's item has no stop, so each line ends a sentence, as a blank one does.
        for spans in self._annotator.spans([spoken.replace("\n", "\n\n")]):
            for span in spans:
                code = span.lang or default.code
                speaking = (
                    default if grammar(code).shares_script(default.code) else voice(name, code)
                )
                words = words_of(span.text, speaking, own, unsaid)
                found += utterances(words, speaking.limit, partial(self._breaks, span))
        if unsaid:
            warn(f"the voice {name!r} cannot say {_listed(unsaid)}; left out of the phonemes")
        return found

    def _breaks(self, span: Span) -> dict[int, str]:
        from padam.speech.phrases import phrases

        if "tagging" not in grammar(self._code or span.lang or self._readers.fallback).parts:
            return {}
        found = phrases(self._annotator.tag([span._replace(start=0)])[0], Reader([]))
        return {after.start: one.strength for one, after in pairwise(found)}


def _listed(texts: list[str]) -> str:
    distinct = list(dict.fromkeys(texts))
    named = ", ".join(repr(text[:_LONGEST_NAMED]) for text in distinct[:_MOST_NAMED])
    more = len(distinct) - _MOST_NAMED
    return f"{named} and {more} more" if more > 0 else named
