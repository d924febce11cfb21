"""The `padam` command. Each subcommand is a module with a `command`, loaded when it is named."""

import gc
import os
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

import click

import padam
from padam.cli import process
from padam.cli.framework import Tasks

TASKS = {
    "Words and sentences": {
        "tag": "Split text into sentences, with lemmas, tags and groups",
        "analyze": "Give every analysis of each word, best first",
        "generate": "Inflect lemmas",
    },
    "Scripts and spelling": {
        "translit": "Convert between scripts and Roman schemes",
        "normalize": "Rewrite text in one spelling",
    },
    "Speech": {
        "verbalize": "Write numbers and symbols as words",
        "deverbalize": "Write spoken numbers, dates and sums in digits",
        "phonemize": "Give the pronunciation in IPA",
        "ssml": "Write spoken text with breaks, as SSML",
    },
    "Archives": {
        "export": "Write the archives for other systems",
        "apply": "Run lines through the transducers of any FAR archive",
        "inspect": "List the members of an archive, or describe or draw one",
    },
    "Your own words and models": {
        "build": "Compile your own tables of words",
        "learn suffixes": "Learn suffixes and new roots from raw text",
        "learn tengram": "Learn rules that choose a word's tag from a tagged corpus",
        "train": "Train a model on a CoNLL-U corpus",
        "evaluate": "Score a model against a CoNLL-U corpus",
    },
}
COMMANDS = {name: does for commands in TASKS.values() for name, does in commands.items()}
_COMPLETE = "_PADAM_COMPLETE"


def main(arguments: Sequence[str] | None = None) -> int:
    process.prepare_streams()
    # The caches are many small objects without cycles, which the collector would scan in vain.
    gc.set_threshold(500_000, 50, 100)
    try:
        with process.signals_as_exceptions(), warnings.catch_warnings():
            warnings.simplefilter("always", padam.PadamWarning)
            warnings.showwarning = _show_warning
            status = _run(list(sys.argv[1:] if arguments is None else arguments))
            sys.stdout.flush()
    except KeyboardInterrupt as stop:
        return stop.status if isinstance(stop, process.Terminated) else process.INTERRUPTED
    except padam.PadamError as error:
        fault = str(error)
    except MemoryError:
        fault = "out of memory"  # It is said once the exception has let go of what it holds.
    except OSError as error:
        process.discard_output()
        if isinstance(error, BrokenPipeError):
            return process.PIPE_CLOSED
        fault = process.describe(error)
    else:
        return status
    _say(f"padam: {fault}")
    return 1


def _run(arguments: list[str]) -> int:
    """Without click's own `main`, which gives status 1 for Ctrl-C and for a closed pipe."""
    group = Tasks(TASKS)
    if instruction := os.environ.get(_COMPLETE):
        from click.shell_completion import shell_complete

        return shell_complete(group, {}, "padam", _COMPLETE, instruction)
    try:
        with group.make_context("padam", arguments) as context:
            group.invoke(context)
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.UsageError as error:
        name = error.ctx.command_path if error.ctx else "padam"
        message = " ".join(error.format_message().split()).removesuffix(".")
        _say(f"{name}: {message[:1].lower()}{message[1:]} (see `{name} --help`)")
        raise SystemExit(2) from None
    return 0


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    _say(f"padam: warning: {message}")


def _say(message: str) -> None:
    """One line on standard error, in place of any line of progress."""
    erase = "\r\x1b[K" if sys.stderr.isatty() else ""
    with suppress(OSError):
        print(erase + " ".join(message.splitlines()), file=sys.stderr, flush=True)


def command() -> NoReturn:
    """`main` as a process, which need not free its caches object by object on the way out."""
    status = main()
    gc.freeze()
    sys.exit(status)
