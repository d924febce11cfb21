import os
from argparse import ArgumentParser, Namespace
from functools import cache, partial

from padam.cli.inputs import add_input_options, map_lines, positive
from padam.engine import Archive, Cascade, Transducer
from padam.files.reading import STANDARD_INPUT

EXAMPLE = 'padam apply archives/hi.far normalize analyze --nbest 3 -t "लड़कों"'


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument("archive", metavar="ARCHIVE")
    parser.add_argument(
        "names",
        nargs="+",
        metavar="KEY",
        help="members to compose, in order; then any files to read",
    )
    add_input_options(parser, files=False)
    many = parser.add_mutually_exclusive_group()
    many.add_argument(
        "--nbest", type=positive, metavar="N", help="write input⇥output⇥weight for the N best"
    )
    many.add_argument(
        "--all", dest="nbest", action="store_const", const=-1, help="the same for every output"
    )


def run(options: Namespace) -> None:
    archive = Archive(options.archive)
    count = next((i for i, name in enumerate(options.names) if name not in archive), None)
    keys, options.files = options.names[:count], options.names[count:] if count is not None else []
    if not keys or (options.files and not _is_input(options.files[0])):
        archive[options.files[0]]  # Raises, with the nearest key.
    _machine(options.archive, tuple(keys))
    map_lines(options, partial(_apply, options.archive, tuple(keys), options.nbest))


def _is_input(name: str) -> bool:
    """Whether a name that is not a key was meant as a file."""
    return name == STANDARD_INPUT or os.path.exists(name) or "." in name or os.sep in name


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
