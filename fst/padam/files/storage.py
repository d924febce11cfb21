"""The manifest that marks a folder of padam's with its kind and its format."""

import json
from pathlib import Path
from typing import Any

from padam.base.errors import PadamError
from padam.files.durable import write_file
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
    write_file(folder / MANIFEST, [f"{text}\n".encode()])
