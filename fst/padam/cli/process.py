"""The command as a process: its standard streams and its signals."""

import errno
import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

INTERRUPTED, PIPE_CLOSED = 130, 141  # As a shell reports SIGINT and SIGPIPE.
_ENDING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
_OUTPUT_FAULTS = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT, errno.EIO)


class Terminated(KeyboardInterrupt):
    """Unwinds as Ctrl-C does, so that drafts and workers are cleared away."""

    def __init__(self, number: int) -> None:
        self.status = 128 + number


@contextmanager
def signals_as_exceptions() -> Iterator[None]:
    """A signal that is ignored, as under nohup, stays so."""

    def terminate(number: int, _frame: object) -> None:
        raise Terminated(number)

    taken = []
    with suppress(ValueError):  # Only the main thread has signals.
        for number in _ENDING:
            if signal.getsignal(number) == signal.SIG_DFL:
                signal.signal(number, terminate)
                taken.append(number)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


def prepare_streams() -> None:
    """Makes both write UTF-8. A closed one gets a stand-in, or a file would take its place."""
    if sys.stdout is None:
        sys.stdout = _stand_in(1, os.O_RDONLY)  # So that writing to it fails.
    if sys.stderr is None:
        sys.stderr = _stand_in(2, os.O_WRONLY)
    for stream, errors in ((sys.stdout, "strict"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors=errors, newline="\n")


def _stand_in(number: int, mode: int) -> io.TextIOWrapper:
    handle = os.open(os.devnull, mode)
    if handle < number:  # Standard input is closed too.
        handle = os.dup(handle)
    return open(handle, "w", encoding="utf-8")


def discard_output() -> None:
    """Else Python would try a failed write again on its way out."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def describe(error: OSError) -> str:
    """The API names the files that it fails on, so a write with no name is to standard output."""
    if error.filename:
        return f"{error.filename}: {error.strerror}"
    if error.errno == errno.EBADF:
        return "standard output is closed"
    return f"standard output: {error.strerror}" if error.errno in _OUTPUT_FAULTS else str(error)
