"""Every analysis of each word of a text, as rows."""

from collections.abc import Iterable, Iterator
from typing import Any

from padam.base.caching import default_size
from padam.base.records import Analysis
from padam.engine.lookup import Lookup
from padam.engine.rows import Rows
from padam.files.lines import whole_words
from padam.grammar import language_of
from padam.processing.annotator import Annotator
from padam.processing.lines import in_order
from padam.text.inputs import Text

_CACHED = 60_000  # A word's rows take about 500 bytes.


def written(annotator: Annotator, texts: Iterable[Text], guess: bool, jobs: int) -> Iterator[bytes]:
    if annotator.typed:
        from padam.processing import typed_analyses

        return typed_analyses.written(annotator, texts, guess, jobs)
    batches = (batch for _, blocks in texts for batch in whole_words(blocks))
    return in_order(_Rows(annotator, guess), batches, jobs, warm=True)


class _Rows:
    def __init__(self, annotator: Annotator, guess: bool) -> None:
        self._annotator, self._guess = annotator, guess
        self._tokenizer = annotator.new_tokenizer(join_hyphens=True)
        split, size = self._tokenizer.split_alone, default_size(_CACHED)
        self._rows = Rows(self._lookup_of, split, self._other_rows, guess, size)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Rows, (self._annotator, self._guess)

    def __call__(self, text: str) -> bytes:
        return self._rows(text)

    def _lookup_of(self, letter: str) -> "Lookup[Analysis] | None":
        """A run of one script's letters is one token, and is in that script's language."""
        is_native = self._annotator.read is str and language_of(letter)
        is_plain = is_native and self._tokenizer.is_plain(letter)
        return self._annotator.analyser(letter).lookup if is_plain else None

    def _other_rows(self, word: str) -> bytes:
        analyses = self._annotator.analyze(word, self._guess)
        rows = dict.fromkeys("\t".join((word, *analysis[:5])) for analysis in analyses)
        return "\n".join([*(rows or [word + "\t_" * 5]), ""]).encode()
