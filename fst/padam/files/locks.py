"""Locks on folders, which the system lets go however their process ends."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

_SECONDS_BETWEEN = 0.05


@contextmanager
def locked(folder: Path, seconds: float = 0) -> Iterator[bool | None]:
    """True if this process has the lock, False if another kept it, None where there are no locks.

    Windows has none on folders, and nor have some network file systems.
    """
    with ExitStack() as held:
        yield _take(folder, time.monotonic() + seconds, held)


def _take(folder: Path, deadline: float, held: ExitStack) -> bool | None:
    if sys.platform == "win32":
        return None
    import fcntl

    try:
        handle = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
    except OSError:
        return None
    held.callback(os.close, handle)
    while True:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            if time.monotonic() >= deadline:
                return False
            time.sleep(_SECONDS_BETWEEN)
        except OSError:
            return None
        else:
            return True
