"""Every analysis of each word of a text, as rows."""

from collections.abc import Iterable, Iterator
from typing import Any

from padam.base.caching import Cache
from padam.files.lines import whole_words
from padam.processing.annotator import Annotator
from padam.processing.lines import in_order
from padam.text.inputs import Text


def written(annotator: Annotator, texts: Iterable[Text], guess: bool, jobs: int) -> Iterator[bytes]:
    batches = (batch for _, blocks in texts for batch in whole_words(blocks))
    return in_order(_Rows(annotator, guess), batches, jobs)


class _Rows:
    def __init__(self, annotator: Annotator, guess: bool) -> None:
        self._annotator, self._guess = annotator, guess
        self._tokenizer = annotator.new_tokenizer(join_hyphens=True)
        self._chunks: Cache[str, bytes] = Cache(self._rows)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Rows, (self._annotator, self._guess)

    def __call__(self, text: str) -> bytes:
        return b"".join(map(self._chunks.__getitem__, text.split()))

    def _rows(self, chunk: str) -> bytes:
        rows: list[str] = []
        for word in self._tokenizer.split_alone(chunk):
            analyses = self._annotator.analyze(word, self._guess)
            found = ["\t".join((word, *analysis[:5])) for analysis in analyses]
            rows += dict.fromkeys(found) or [word + "\t_" * 5]
        return "\n".join([*rows, ""]).encode()
