"""Folders that padam writes: whole or not at all, and marked with their kind and format."""

import json
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from padam.base.errors import PadamError
from padam.files.reading import Source

MANIFEST = "manifest.json"


def read_manifest(folder: Source, kind: str, newest: int) -> dict[str, Any]:
    """The manifest of a folder of this kind, in a format from 1 to `newest`."""
    path = Path(folder, MANIFEST)
    if not path.parent.is_dir():
        raise PadamError(f"{folder}: no such folder")
    try:
        manifest = json.loads(path.read_bytes())
    except OSError as error:
        raise PadamError(f"{folder}: not a padam {kind}: {MANIFEST}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise PadamError(f"{path}: damaged: {error}") from None
    if not isinstance(manifest, dict) or manifest.get("kind") != kind:
        raise PadamError(f"{folder}: not a padam {kind}")
    version = manifest.get("format")
    if not isinstance(version, int) or version < 1:
        raise PadamError(f"{path}: damaged: it has no format version")
    if version > newest:
        raise PadamError(
            f"{folder}: this {kind} has format version {version}, which is newer than the "
            f"{newest} that this padam reads; upgrade padam"
        )
    return manifest


def write_manifest(folder: Path, kind: str, version: int, **fields: Any) -> None:
    manifest = {"kind": kind, "format": version, **fields}
    text = json.dumps(manifest, ensure_ascii=False, indent=1)
    (folder / MANIFEST).write_text(f"{text}\n", encoding="utf-8")


@contextmanager
def replacing(folder: Source) -> Iterator[Path]:
    """Gives an empty folder to fill, whose files take their place in `folder` if all goes well.

    Other files in `folder` stay. Enter this before long work: it fails at once on a bad path.
    """
    target = Path(folder).resolve()
    try:
        if target.exists() and not target.is_dir():
            raise PadamError(f"{folder}: not a folder")
        target.parent.mkdir(parents=True, exist_ok=True)
        # Inside an existing folder, since that may be a mount, or stand in a read-only parent.
        home = target if target.exists() else target.parent
        with tempfile.TemporaryDirectory(prefix=".padam-draft-", dir=home) as scratch:
            draft = Path(scratch, "new")
            draft.mkdir()
            yield draft
            with _uninterrupted():
                _move_in(draft, target, Path(scratch))
    except OSError as error:
        if isinstance(error, BrokenPipeError):
            raise
        raise PadamError(f"{error.filename or folder}: {error.strerror}") from None


def _move_in(draft: Path, target: Path, scratch: Path) -> None:
    if not target.exists():
        draft.rename(target)
        return
    for path in sorted(draft.iterdir(), key=lambda path: path.name == MANIFEST):
        if (target / path.name).is_dir():
            shutil.move(target / path.name, scratch / f"old-{path.name}")
        os.replace(path, target / path.name)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds back Ctrl-C and termination for the few renames that finish a folder."""
    if not hasattr(signal, "pthread_sigmask") or threading.active_count() > 1:
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
