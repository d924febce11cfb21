import os
from functools import partial
from typing import Any

import click

import padam
from padam.cli import options


@options.command('padam apply archives/hi.far normalize analyze --nbest 3 -t "लड़कों"')
@click.argument("path", type=options.FILE, metavar="ARCHIVE")
@click.argument("names", nargs=-1, required=True, type=options.FILE, metavar="KEY... [FILE]...")
@options.text
@options.lang
@options.encoding
@options.jobs
@click.option(
    "--nbest", type=options.count, metavar="N", help="Write input⇥output⇥weight for the N best."
)
@click.option("--all", "every", is_flag=True, help="The same for every output.")
@options.token_type
@options.output_token_type
def command(
    path: str,
    names: tuple[str, ...],
    nbest: int | None,
    every: bool,
    token_type: str | None,
    output_token_type: str | None,
    lang: str,
    **given: Any,
) -> None:
    if nbest and every:
        raise click.UsageError("give --nbest or --all, not both")
    archive = padam.Archive(path, token_type=token_type, output_token_type=output_token_type)
    count = next((i for i, name in enumerate(names) if name not in archive), len(names))
    if count == 0 or (count < len(names) and not _is_input(names[count])):
        count += 1  # A mistyped key, which the archive reports.
    cascade = padam.Cascade(archive[key] for key in names[:count])
    cascade.paths("", 0)  # Labels that cannot be read are no fault of the first line.
    convert = partial(_ranked, cascade, nbest) if nbest or every else partial(_best, cascade)
    padam.convert_lines(convert, **options.streams(names[count:], **given))


def _is_input(name: str) -> bool:
    """Whether a name that is not a key was meant as a file."""
    return name == "-" or os.path.exists(name) or "." in name or os.sep in name


def _best(cascade: padam.Cascade, line: str) -> str:
    best = cascade.best(line)
    return "_" if best is None else best


def _ranked(cascade: padam.Cascade, limit: int | None, line: str) -> str:
    paths = cascade.paths(line, limit)
    return "\n".join(f"{line}\t{out}\t{weight:g}" for out, weight in paths) or f"{line}\t_\t_"
