"""Streams batches from files to a file, in order, on one core or several."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TypeVar

from padam.base.errors import PadamError, check_count
from padam.files.lines import Lines, whole_lines
from padam.files.reading import File, Files
from padam.files.writing import writer
from padam.text.inputs import texts

Batch = TypeVar("Batch")
Result = TypeVar("Result")


def in_order(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int, warm: bool = False
) -> Iterator[Result]:
    """`work` on each batch. With several jobs, `work`, batches and results must be picklable.

    `warm` suits work whose first batch is mostly loading, which the workers can then share.
    """
    check_count("jobs", jobs)
    if jobs == 1:
        return map(work, batches)
    from padam.base.jobs import as_they_arrive

    return as_they_arrive(work, batches, jobs, warm)


def write_all(results: Iterable[bytes], out: File) -> None:
    with writer(out) as write:
        for result in results:
            write(result)


def convert_lines(
    convert: Callable[[str], str],
    files: Files,
    out: File,
    *,
    in_parts: bool = False,
    encoding: str | None = None,
    jobs: int = 1,
    progress: bool = False,
) -> None:
    """Writes `convert(line)` for each line, as in `convert_lines(hindi.verbalize, "a", "b")`.

    A line of over a million characters is refused or, with `in_parts`, converted a part at a time.
    An error gains the file and the line. With several jobs, `convert` must be picklable.
    """
    given = texts(files, encoding, progress)
    batches = (batch for text in given for batch in whole_lines(*text, in_parts))
    write_all(in_order(partial(_converted, convert), batches, jobs), out)


def each_line(convert: Callable[[str], str], batch: Lines) -> list[str]:
    converted: list[str] = []
    try:
        for line in batch.lines:
            converted.append(convert(line))
    except PadamError as error:
        part = f" after character {batch.skipped:,}:" if batch.skipped and not converted else ""
        raise PadamError(f"{batch.name}:{batch.first + len(converted)}:{part} {error}") from None
    return converted


def _converted(convert: Callable[[str], str], batch: Lines) -> bytes:
    return ("\n".join(each_line(convert, batch)) + batch.ending).encode()
