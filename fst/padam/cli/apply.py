import os
from functools import cache, partial
from typing import Any

import click

import padam
from padam.cli import options
from padam.engine import Archive, Cascade, Transducer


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
def command(
    path: str, names: tuple[str, ...], nbest: int | None, every: bool, lang: str, **given: Any
) -> None:
    if nbest and every:
        raise click.UsageError("give --nbest or --all, not both")
    archive = Archive(path)
    count = next((i for i, name in enumerate(names) if name not in archive), len(names))
    keys, files = names[:count], names[count:]
    if not keys or (files and not _is_input(files[0])):
        archive[files[0]]  # Raises, with the nearest key.
    _machine(path, keys)
    convert = partial(_apply, path, keys, -1 if every else nbest)
    padam.convert_lines(convert, **options.streams(files, **given))


def _is_input(name: str) -> bool:
    """Whether a name that is not a key was meant as a file."""
    return name == "-" or os.path.exists(name) or "." in name or os.sep in name


@cache
def _machine(path: str, keys: tuple[str, ...]) -> Transducer | Cascade:
    archive = Archive(path)
    return archive[keys[0]] if len(keys) == 1 else Cascade([archive[key] for key in keys])


def _apply(path: str, keys: tuple[str, ...], nbest: int | None, line: str) -> str:
    machine = _machine(path, keys)
    if nbest:
        paths = machine.paths(line, nbest)
        return "\n".join(f"{line}\t{out}\t{weight:g}" for out, weight in paths) or f"{line}\t_\t_"
    best = machine.best(line)
    return "_" if best is None else best
