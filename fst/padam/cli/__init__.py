"""The `padam` command. Each subcommand is a module with `EXAMPLE`, `add_options` and `run`."""

import argparse
import gc
import importlib
import io
import os
import sys
from collections.abc import Mapping, Sequence
from typing import NoReturn

from padam.base.errors import PadamError

COMMANDS = {
    "tag": "Split text into sentences and words, with lemmas, tags, features and groups",
    "analyze": "Give every analysis of each word, best first",
    "generate": "Inflect lemmas",
    "translit": "Convert between scripts and Roman schemes",
    "normalize": "Rewrite text in one spelling",
    "verbalize": "Write numbers and symbols as words",
    "phonemize": "Give the pronunciation in IPA",
    "ssml": "Write spoken text with breaks, as SSML",
    "apply": "Run lines through the transducers of any FAR archive",
    "export": "Write the archives for other systems",
    "build": "Compile your own tables of words",
    "learn suffixes": "Learn suffixes and new roots from raw text",
    "learn tengram": "Learn rules that choose a word's tag from a tagged corpus",
    "train": "Train a model on a CoNLL-U corpus",
    "evaluate": "Score a model against a CoNLL-U corpus",
}
INTERRUPTED, PIPE_CLOSED = 130, 141  # As a shell reports SIGINT and SIGPIPE.


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see `{self.prog} --help`)\n")


def _parser(name: str, description: str, epilog: str) -> _Parser:
    layout = argparse.RawDescriptionHelpFormatter
    return _Parser(name, None, description, epilog, formatter_class=layout, allow_abbrev=False)


def _choose(name: str, commands: Mapping[str, str], arguments: Sequence[str]) -> NoReturn:
    """Answers arguments that name no command: with help, the version, or an error."""
    from importlib.metadata import PackageNotFoundError, version

    listing = "\n".join(f"  {command:16}{does}" for command, does in commands.items())
    example = importlib.import_module(_module(f"{name} {next(iter(commands))}".split()[1:])).EXAMPLE
    epilog = f"commands:\n{listing}\n\nexample:\n  {example}"
    parser = _parser(name, "A finite-state toolkit for Hindi and Tamil.", epilog)
    parser.add_argument("command", metavar="COMMAND", choices=list(commands), help="see below")
    try:
        parser.add_argument("--version", action="version", version=f"padam {version('padam')}")
    except PackageNotFoundError:
        parser.add_argument("--version", action="version", version="padam (not installed)")
    parser.parse_args(arguments[:1])
    parser.error("the command must come first")


def _module(words: Sequence[str]) -> str:
    return f"padam.cli.{'_'.join(words)}"


def _run(arguments: list[str]) -> None:
    words = arguments[: 2 if arguments[:1] == ["learn"] else 1]
    name = " ".join(words)
    if name not in COMMANDS:
        if words[:1] != ["learn"]:
            _choose("padam", COMMANDS, arguments)
        learners = {key.split()[1]: does for key, does in COMMANDS.items() if " " in key}
        _choose("padam learn", learners, arguments[1:])
    command = importlib.import_module(_module(name.split()))
    parser = _parser(f"padam {name}", f"{COMMANDS[name]}.", f"example:\n  {command.EXAMPLE}")
    command.add_options(parser)
    options = parser.parse_intermixed_args(arguments[len(words) :])
    options.usage_error = parser.error
    command.run(options)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream, errors in ((sys.stdout, "strict"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")
    # The caches are many small objects without cycles, which the collector would scan in vain.
    gc.set_threshold(500_000, 50, 100)
    try:
        _run(list(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except (PadamError, OSError) as error:
        if isinstance(error, OSError):  # Python would try the failed write again on its way out.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return PIPE_CLOSED
        print("padam:", *str(error).splitlines(), file=sys.stderr)
        return 1
    return 0


def command() -> NoReturn:
    """`main` as a process, which need not free its caches object by object on the way out."""
    status = main()
    gc.freeze()
    sys.exit(status)
