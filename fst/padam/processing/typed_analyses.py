"""`analyze --script readable`: the analyses of each word as its sentence spells it."""

from collections.abc import Iterable, Iterator
from functools import partial

from padam.processing.annotator import Annotator
from padam.processing.lines import in_order
from padam.text.inputs import Text
from padam.text.sentences import Span


def written(annotator: Annotator, texts: Iterable[Text], guess: bool, jobs: int) -> Iterator[bytes]:
    """The native spelling is a last column."""
    batches = (spans for name, blocks in texts for spans in annotator.spans(blocks, "lines", name))
    return in_order(partial(_rows, annotator, guess), batches, jobs, warm=True)


def _rows(annotator: Annotator, guess: bool, spans: list[Span]) -> bytes:
    lines: list[str] = []
    for segment in map(annotator.segment, spans):
        analyser = annotator.analyser_of(segment)
        for form, native in zip(segment.forms, segment.native, strict=True):
            analyses = [one[:5] for one in analyser.analyze(native, guess=guess)] or [("_",) * 5]
            lines += dict.fromkeys("\t".join((form, *one, native)) + "\n" for one in analyses)
    return "".join(lines).encode()
