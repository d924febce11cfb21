"""The options that several commands share."""

import io
import os
import sys
from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any, TypedDict

import click

import padam
from padam.cli.framework import Command

Function = Callable[..., None]


def count(value: str | int) -> int:
    """A positive whole number. One too large for the engine means as many as there are."""
    if not str(value).isdecimal() or not int(value):
        raise click.BadParameter(f"{value!r} is not a positive whole number")
    return min(int(value), sys.maxsize)


class Streams(TypedDict):
    """What every streaming function of the API takes."""

    files: list[Any]
    out: Any
    encoding: str | None
    jobs: int
    progress: bool


# For a shell to complete. What is wrong with a path is for the API to report.
FILE = click.Path(readable=False)

encoding = click.option(
    "--encoding", metavar="NAME", help="Of the files, if it is not UTF-8 or UTF-16."
)
lang = click.option(
    "--lang", type=click.Choice(padam.languages()), help="By default, the script decides."
)
text = click.option("-t", "--text", help="Read this text instead of files or standard input.")
jobs = click.option("--jobs", type=count, default=1, metavar="N", help="Cores to use.")
model = click.option(
    "--model",
    type=FILE,
    default="default",
    metavar="MODEL",
    help="default (non-commercial), open or rules (free for any use), or a folder from `train`.",
)
lexicon = click.option(
    "--lexicon",
    type=FILE,
    multiple=True,
    metavar="DIR",
    help="Add the words from `padam build` or `padam learn suffixes`; may be repeated.",
)
force = click.option(
    "--force",
    is_flag=True,
    help="Also replace files that padam did not write, or that were edited.",
)
keep_blank = click.option(
    "--keep-blank",
    is_flag=True,
    help="With --input lines, give a sentence for every line, to keep parallel files in step.",
)
script = click.option(
    "--script",
    metavar="SCHEME",
    help="Read Latin letters: readable, as people type, or a lossless scheme: iso, itrans, wx.",
)
_TOKEN_TYPES = click.Choice(["byte", "utf8", "symbols"])
token_type = click.option(
    "--token-type", type=_TOKEN_TYPES, help="What the labels are, where the archive cannot say."
)
output_token_type = click.option(
    "--output-token-type", type=_TOKEN_TYPES, help="The same for the output, if it differs."
)


speakable = click.option(
    "--speakable",
    is_flag=True,
    help="Leave nothing that a voice cannot say: Latin words become native, markup and emoji go.",
)


def own_readings(function: Function) -> Function:
    say = click.option(
        "--say",
        type=FILE,
        multiple=True,
        metavar="TABLE",
        help="Your own readings, in the columns written, spoken and, if you like, phonemes.",
    )
    rules = click.option(
        "--rules",
        type=FILE,
        multiple=True,
        metavar="ARCHIVE",
        help="Your own transducers, which apply before all else, in key order.",
    )
    return say(rules(function))


def check_keep_blank(keep_blank: bool, input: str) -> None:
    if keep_blank and input != "lines":
        raise click.UsageError("--keep-blank needs --input lines")


def command(example: str) -> Callable[[Function], click.Command]:
    return click.command(cls=Command, epilog=example)


def reads_text(function: Function) -> Function:
    """Adds a text command's options. The function gets `streams` for all of them but `lang`."""

    @click.argument("files", nargs=-1, type=FILE, metavar="[FILE]...")
    @text
    @lang
    @encoding
    @jobs
    @wraps(function)
    def run(files: Sequence[str], text: str | None, encoding: str, jobs: int, **rest: Any) -> None:
        function(streams(files, text, encoding, jobs), **rest)

    return run


def streams(files: Sequence[str], text: str | None, encoding: str | None, jobs: int) -> Streams:
    """Progress is shown only where it would not mix with the output."""
    given, progress = sources(files, text), not sys.stdout.isatty()
    return Streams(files=given, out=sys.stdout, encoding=encoding, jobs=jobs, progress=progress)


def sources(files: Sequence[str], text: str | None) -> list[Any]:
    if text is None:
        return list(files or ["-"])
    if files:
        raise click.UsageError("give files or -t, not both")
    try:
        typed = os.fsencode(text).decode("utf-8", "strict" if os.name != "nt" else "replace")
    except UnicodeError:
        raise padam.PadamError("-t: not UTF-8 text") from None
    return [_Typed(typed)]


class _Typed(io.StringIO):
    name = "-t"
