"""What every text command shares: its input options, and streaming from input to output."""

import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TypeVar

from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.files.reading import STANDARD_INPUT, name_of, read_blocks, whole_lines
from padam.grammar import languages
from padam.text.legacy import legacy_font

Batch = TypeVar("Batch")
Result = TypeVar("Result")


def positive(value: str) -> int:
    if not value.isdecimal() or int(value) < 1:
        raise ArgumentTypeError(f"{value!r} is not a positive whole number")
    return min(int(value), sys.maxsize)


def add_encoding_option(parser: ArgumentParser) -> None:
    parser.add_argument("--encoding", help="of the files, if it is not UTF-8 or UTF-16")


def add_language_option(parser: ArgumentParser) -> None:
    parser.add_argument("--lang", choices=languages(), help="by default, the script decides")


def add_input_options(parser: ArgumentParser, *, files: bool = True) -> None:
    if files:
        parser.add_argument("files", nargs="*", metavar="FILE", help="by default, standard input")
    parser.add_argument("-t", "--text", help="read this text instead of files")
    add_language_option(parser)
    add_encoding_option(parser)
    parser.add_argument("--jobs", type=positive, default=1, metavar="N", help="cores to use")


def add_model_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--model",
        default="default",
        help="default (non-commercial), rules (free for any use), or a folder from `padam train`",
    )


def add_lexicon_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--lexicon",
        action="append",
        default=[],
        metavar="DIR",
        help="add the words from `padam build` or `padam learn suffixes`; may be repeated",
    )


def add_word_options(parser: ArgumentParser) -> None:
    add_lexicon_option(parser)
    parser.add_argument(
        "--script", metavar="SCHEME", help="read and write a lossless scheme: iso, itrans, wx"
    )


def inputs(options: Namespace) -> Iterator[tuple[str, Iterator[str]]]:
    """Each input's name, and its text in blocks as they arrive."""
    if options.text is None:
        sources = options.files or [STANDARD_INPUT]
        for source in sources:  # A mistyped name should not wait for the files before it.
            if source != STANDARD_INPUT and not os.path.exists(source):
                raise PadamError(f"{source}: No such file or directory")
        for source in sources:
            yield name_of(source), _watched(name_of(source), read_blocks(source, options.encoding))
        return
    if options.files:
        options.usage_error("give files or -t, not both")
    try:
        text = os.fsencode(options.text).decode("utf-8", "strict" if os.name != "nt" else "replace")
    except UnicodeError:
        raise PadamError("-t: not UTF-8 text") from None
    yield "-t", _watched("-t", iter([text.replace("\r\n", "\n").replace("\r", "\n")]))


def _watched(name: str, blocks: Iterator[str]) -> Iterator[str]:
    """The blocks, with a warning about legacy fonts, and progress where it would not mix in."""
    characters = 0
    with Progress(shown=not sys.stdout.isatty()) as progress:
        for block in blocks:
            if not characters and (warning := legacy_font(block)):
                progress.stage(f"padam: warning: {name}: {warning}")
            characters += len(block)
            progress.update(f"{name}: {characters:,} characters")
            yield block


def in_order(
    work: Callable[[Batch], Result], batches: Iterable[Batch], jobs: int
) -> Iterator[Result]:
    """`work` on each batch. With several jobs, `work`, batches and results must be picklable."""
    if jobs == 1:
        return map(work, batches)
    from padam.base.jobs import in_processes

    return in_processes(work, batches, jobs)


def write(texts: Iterable[str | bytes]) -> None:
    """Writes each text at once, so that a program on the other end of a pipe gets its answer."""
    for text in texts:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode() if isinstance(text, str) else text)
        sys.stdout.buffer.flush()


def map_lines(options: Namespace, convert: Callable[[str], str]) -> None:
    """Writes `convert(line)` and a newline for each line of the input. It must be picklable."""
    write(in_order(partial(_convert_lines, convert), _numbered(options), options.jobs))


def _numbered(options: Namespace) -> Iterator[tuple[str, int, list[str]]]:
    for name, blocks in inputs(options):
        first = 1
        for lines in whole_lines(blocks):
            yield name, first, lines
            first += len(lines)


def _convert_lines(convert: Callable[[str], str], batch: tuple[str, int, list[str]]) -> str:
    name, first, lines = batch
    converted: list[str] = []
    try:
        for line in lines:
            converted.append(convert(line))
    except PadamError as error:
        raise PadamError(f"{name}:{first + len(converted)}: {error}") from None
    return "\n".join([*converted, ""])
