"""Tagged sentences from files or from many texts, as objects or in a format."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from functools import partial
from importlib import import_module
from itertools import count, islice, starmap

from padam.base.errors import PadamError, check_choice, check_count, check_text
from padam.document import Sentence
from padam.files.conllu import Annotated, read_conllu
from padam.formats import conllu
from padam.formats.notes import NO_NOTES, Notes
from padam.processing.annotator import Annotator, Untagged
from padam.processing.lines import in_order
from padam.processing.settings import Cut, cut_at
from padam.text.inputs import Text
from padam.text.layout import with_paragraphs
from padam.text.sentences import Span

_INPUTS = ("text", "lines", "conllu")
_WRITERS = {
    "table": ("plain", "write_table"),
    "groups": ("plain", "write_groups"),
    "conllu": ("conllu", "write"),
    "json": ("json", "write"),
    "html": ("html", "write"),
}
_NEW_DOCUMENT = re.compile(r"#\s*newdoc\b")
_BATCH_CHARACTERS, _BATCH_TEXTS = 20_000, 200  # Enough to be worth sending to a worker.

Numbered = tuple[int, Sequence[Untagged]]  # A batch, after the number of its first sentence.


def untagged(
    annotator: Annotator,
    texts: Iterable[Text],
    kind: str,
    keep_blank: bool = False,
    boundaries: bool = False,
) -> Iterator[Sequence[Untagged]]:
    """The sentences that each block of each text completes."""
    check_choice("input", kind, _INPUTS)
    cut = cut_at(kind == "lines", keep_blank)

    def read(text: Text) -> Iterator[Sequence[Span | Annotated]]:
        if kind == "conllu":
            return read_conllu(*text)
        find = partial(annotator.spans, cut=cut, name=text.name)
        return with_paragraphs(find, text.blocks) if boundaries else find(text.blocks)

    if boundaries:
        return (batch for text in texts for batch in _as_document(text, read(text)))
    return (batch for text in texts for batch in read(text))


def _as_document(
    text: Text, batches: Iterator[Sequence[Span | Annotated]]
) -> Iterator[Sequence[Untagged]]:
    """A file's first sentence opens a document, which has the file's name."""
    for first, *rest in islice(batches, 1):
        name = "_".join(text.name.encode(errors="replace").decode().split())
        mark = f"# newdoc id = {name}" if os.path.isfile(text.name) else "# newdoc"
        if isinstance(first, Span):
            first = first._replace(comments=(mark, *first.comments))
        elif not any(map(_NEW_DOCUMENT.match, first.comments)):
            first.comments.insert(0, mark)
        yield [first, *rest]
    yield from batches


def sentences(annotator: Annotator, batches: Iterable[Sequence[Untagged]]) -> Iterator[Sentence]:
    for first, batch in _with_numbers(batches):
        yield from annotator.tag(batch, first)


def written(
    annotator: Annotator,
    batches: Iterable[Sequence[Untagged]],
    style: str,
    explain: bool,
    survivors: int,
    jobs: int,
) -> Iterator[bytes]:
    check_choice("format", style, _WRITERS)
    check_count("survivors", survivors, least=0)
    module = import_module(f"padam.formats.{_WRITERS[style][0]}")
    work = partial(_written, annotator, getattr(module, _WRITERS[style][1]), explain, survivors)
    if style == "conllu":
        work = partial(_conllu, annotator, explain, survivors)
    header = getattr(module, "HEADER", "").encode()
    for text in in_order(work, _with_numbers(batches), jobs, warm=True):
        yield header + text
        header = b""
    yield header + getattr(module, "FOOTER", "").encode()


def _with_numbers(batches: Iterable[Sequence[Untagged]]) -> Iterator[Numbered]:
    first = 1
    for batch in batches:
        yield first, batch
        first += len(batch)


def _noted(
    annotator: Annotator, explain: bool, survivors: int, batch: Sequence[Untagged]
) -> Iterator[tuple[Sentence, Notes]]:
    notes = NO_NOTES
    for sentence in annotator.tag(batch):
        if explain or survivors:
            notes = Notes(
                annotator.explain(sentence) if explain else None,
                annotator.survivors(sentence, survivors) if survivors else None,
            )
        yield sentence, notes


def _written(
    annotator: Annotator,
    writer: Callable[[Sentence, Notes], str],
    explain: bool,
    survivors: int,
    numbered: Numbered,
) -> bytes:
    return "".join(starmap(writer, _noted(annotator, explain, survivors, numbered[1]))).encode()


def _conllu(annotator: Annotator, explain: bool, survivors: int, numbered: Numbered) -> bytes:
    """Plain text with nothing added needs no Python object for a word."""
    first, batch = numbered
    spans = [one for one in batch if isinstance(one, Span)]
    is_plain = not (explain or survivors or annotator.has_views or annotator.splits_words)
    if not is_plain or len(spans) < len(batch):
        texts = starmap(conllu.write, _noted(annotator, explain, survivors, batch))
        return b"".join(map(conllu.numbered, count(first), texts))
    written = []
    for run, joined, tagged in annotator.decide(spans):
        written.append(conllu.write_spans(first, run, joined, tagged))
        first += len(run)
    return b"".join(written)


def piped(
    annotator: Annotator, texts: Iterable[str], cut: Cut, jobs: int
) -> Iterator[list[Sentence]]:
    """A failure comes in its turn, after the sentences of all the texts before it."""
    if jobs == 1:
        yield from map(partial(_tag_one, annotator, cut), _checked(texts))
        return
    from padam.base.jobs import in_processes

    # A short list is still shared among all the workers.
    most = min(_BATCH_TEXTS, len(texts) // jobs + 1) if isinstance(texts, Sized) else _BATCH_TEXTS
    work = partial(_tag_several, annotator, cut)
    for results, error in in_processes(work, _batches(_checked(texts), most), jobs):
        yield from results
        if error:
            raise error


def _checked(texts: Iterable[str]) -> Iterator[tuple[int, str]]:
    for place, text in enumerate(texts):
        check_text(text, f"texts[{place}]")
        yield place, text


def _batches(texts: Iterator[tuple[int, str]], most: int) -> Iterator[list[tuple[int, str]]]:
    batch: list[tuple[int, str]] = []
    size = 0
    try:
        for placed in texts:
            batch.append(placed)
            size += len(placed[1])
            if size >= _BATCH_CHARACTERS or len(batch) >= most:
                yield batch
                batch, size = [], 0
    except Exception:
        yield batch
        raise
    yield batch


def _tag_one(annotator: Annotator, cut: Cut, placed: tuple[int, str]) -> list[Sentence]:
    try:
        return annotator.tag_text(placed[1], cut)
    except PadamError as error:
        raise PadamError(f"texts[{placed[0]}]: {error}") from None


def _tag_several(
    annotator: Annotator, cut: Cut, batch: list[tuple[int, str]]
) -> tuple[list[list[Sentence]], PadamError | None]:
    results = []
    try:
        for placed in batch:
            results.append(_tag_one(annotator, cut, placed))
    except PadamError as error:
        return results, error
    return results, None
