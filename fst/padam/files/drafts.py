"""Drafts: files that take their places in a folder all together, or not at all."""

import os
import shutil
import signal
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from padam.base.errors import PadamError
from padam.files.locks import locked
from padam.files.reading import Source
from padam.files.storage import MANIFEST

PREFIX = ".padam-draft-"
_STALE_SECONDS = 2 * 24 * 3600  # Where no lock can tell whether a draft's process lives.
_TURN_SECONDS = 30  # The longest wait for another run to finish with the same folder.


@contextmanager
def replacing(folder: Source, finish: Callable[[Path], None] | None = None) -> Iterator[Path]:
    """Gives an empty folder to fill, whose files take their place in `folder` if all goes well.

    Other files in `folder` stay. Enter this before long work: it fails at once on a bad path.
    `finish` has the last look at the draft, while no other run can change `folder`.
    """
    target, draft = Path(os.path.realpath(folder)), None
    try:
        if target.exists() and not target.is_dir():
            raise PadamError(f"{folder}: not a folder")
        target.parent.mkdir(parents=True, exist_ok=True)
        for home in (target, target.parent):
            _clear_stale(home)
        # Inside an existing folder, since that may be a mount, or stand in a read-only parent.
        with _scratch(target if target.exists() else target.parent) as scratch:
            draft = scratch / "new"
            draft.mkdir()
            yield draft
            with locked(target.parent, _TURN_SECONDS):
                if finish:
                    finish(draft)
                with _uninterrupted():
                    _move_in(draft, target, scratch / "old")
    except BrokenPipeError:
        raise
    except OSError as error:
        path = Path(os.fsdecode(error.filename or folder))
        if draft and path.is_relative_to(draft):
            path = Path(folder, path.relative_to(draft))
        elif any(part.startswith(PREFIX) for part in path.parts):
            path = Path(folder)
        raise PadamError(f"{path}: {error.strerror or error}; nothing was replaced") from None


def files_in(draft: Path) -> list[str]:
    """The names of a draft's files, with the folders that they are in. The manifest comes last."""
    names = (path.relative_to(draft).as_posix() for path in draft.rglob("*") if path.is_file())
    return sorted(names, key=lambda name: (name == MANIFEST, name))


@contextmanager
def _scratch(home: Path) -> Iterator[Path]:
    """A new folder that is locked for as long as it is in use, and then removed."""
    while True:
        with ExitStack() as stack:
            with _uninterrupted():
                scratch = Path(tempfile.mkdtemp(prefix=PREFIX, dir=home))
                is_free = stack.enter_context(locked(scratch)) is not False
                stack.callback(_remove, scratch)
            if is_free and scratch.exists():  # Else another run took it for a stale one.
                yield scratch
                return


def _remove(scratch: Path) -> None:
    with _uninterrupted():
        shutil.rmtree(scratch, ignore_errors=True)


def _clear_stale(home: Path) -> None:
    """Removes the drafts of runs that were killed."""
    with suppress(OSError):
        for scratch in home.glob(f"{PREFIX}*"):
            with suppress(OSError), locked(scratch) as is_free:
                is_old = time.time() - scratch.stat().st_mtime > _STALE_SECONDS
                if is_free or (is_free is None and is_old):
                    shutil.rmtree(scratch)


def _move_in(draft: Path, target: Path, aside: Path) -> None:
    if not target.exists():
        draft.rename(target)
        return
    aside.mkdir()
    with ExitStack() as undo:
        for number, name in enumerate(files_in(draft)):
            place, earlier = target / name, aside / str(number)
            if not place.parent.exists():
                place.parent.mkdir()
                undo.callback(place.parent.rmdir)
            if place.is_dir():
                raise PadamError(f"{place}: is a folder")
            if os.path.lexists(place):
                _keep(place, earlier)
                undo.callback(os.replace, earlier, place)
                os.replace(draft / name, place)
            else:
                os.replace(draft / name, place)
                undo.callback(place.unlink)
        undo.pop_all()


def _keep(path: Path, earlier: Path) -> None:
    """A second name where there can be one, so that a reader never finds the file missing."""
    try:
        os.link(path, earlier, follow_symlinks=False)
    except (OSError, NotImplementedError):
        os.replace(path, earlier)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds back Ctrl-C and termination for a few renames or removals."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    names = ("SIGINT", "SIGTERM", "SIGHUP")
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    caught: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in numbers
        if signal.getsignal(number) is not None  # One that was set from C cannot be put back.
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in caught[:1]:
            signal.raise_signal(number)
