"""Streams batches from files to a file, in order, on one core or several."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TypeVar

from padam.base.errors import PadamError, check_count
from padam.files.reading import File, Files, whole_lines
from padam.files.writing import writer
from padam.text.inputs import Text, texts

Batch = TypeVar("Batch")
Result = TypeVar("Result")


def in_order(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int
) -> Iterator[Result]:
    """`work` on each batch. With several jobs, `work`, batches and results must be picklable."""
    check_count("jobs", jobs)
    if jobs == 1:
        return map(work, batches)
    from padam.base.jobs import as_they_arrive

    return as_they_arrive(work, batches, jobs)


def write_all(results: Iterable[bytes], out: File) -> None:
    with writer(out) as write:
        for result in results:
            write(result)


def convert_lines(
    convert: Callable[[str], str],
    files: Files,
    out: File,
    *,
    encoding: str | None = None,
    jobs: int = 1,
    progress: bool = False,
) -> None:
    """Writes `convert(line)` for each line, as in `convert_lines(hindi.verbalize, "a", "b")`.

    An error gains the file and the line. With several jobs, `convert` must be picklable.
    """
    batches = _numbered(texts(files, encoding, progress))
    write_all(in_order(partial(_converted, convert), batches, jobs), out)


def _numbered(given: Iterable[Text]) -> Iterator[tuple[str, int, list[str]]]:
    for name, blocks in given:
        first = 1
        for lines in whole_lines(blocks):
            yield name, first, lines
            first += len(lines)


def _converted(convert: Callable[[str], str], batch: tuple[str, int, list[str]]) -> bytes:
    name, first, lines = batch
    converted: list[str] = []
    try:
        for line in lines:
            converted.append(convert(line))
    except PadamError as error:
        raise PadamError(f"{name}:{first + len(converted)}: {error}") from None
    return "\n".join([*converted, ""]).encode()
