"""A command's folder of results. padam replaces only what it wrote, and nobody has changed since.

The manifest's `checksums` has the SHA-256 of each file, and of the rest of the manifest itself.
"""

import hashlib
import json
import os
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from padam.base.errors import PadamError
from padam.files.drafts import files_in, replacing
from padam.files.durable import checksum
from padam.files.reading import Source
from padam.files.storage import MANIFEST, read_manifest, write_manifest

Fields = dict[str, Any]

CHECKSUMS = "checksums"
ADVICE = "name another folder, or give --force to replace it"


class Results:
    """The folder `out`, for results of one kind. With `force`, any file may be replaced."""

    def __init__(self, out: Source, kind: str, version: int, force: bool = False) -> None:
        self._out, self._kind, self._version, self._force = out, kind, version, force
        self._unchanged: Collection[str] = ()

    def earlier(self) -> Fields:
        """The manifest of the result that the folder holds, if it holds one of this kind."""
        if not os.path.lexists(Path(self._out, MANIFEST)):
            return {}
        try:
            return read_manifest(self._out, self._kind, self._version)
        except PadamError as error:
            if self._force:
                return {}
            raise PadamError(f"{error}; its {MANIFEST} would be lost, so {ADVICE}") from None

    @contextmanager
    def draft(
        self,
        names: Iterable[str],
        unchanged: Collection[str],
        fields: Fields,
        update: Callable[[Fields], None] | None = None,
    ) -> Iterator[Path]:
        """Gives an empty folder to write the named files in, or at once refuses to replace them.

        `unchanged` are the files that count as padam's where the manifest has no checksums.
        `fields` go into the new manifest, and may be filled in meanwhile. `update` is called
        last, with the manifest that is about to be replaced, which another run may have written.
        """
        self._unchanged = unchanged
        self._check(names)
        with replacing(self._out, partial(self._finish, fields, update)) as draft:
            yield draft

    def _finish(self, fields: Fields, update: Callable[[Fields], None] | None, draft: Path) -> None:
        names = files_in(draft)
        self._check(names)  # Training takes minutes, in which much can happen.
        earlier = self.earlier()
        if update:
            update(earlier)
        staying = {
            name: recorded or checksum(Path(self._out, name))
            for name, recorded in self._own(earlier).items()
            if name not in (*names, MANIFEST) and Path(self._out, name).is_file()
        }
        sums = dict(sorted((staying | {name: checksum(draft / name) for name in names}).items()))
        fields = {**fields, CHECKSUMS: sums}
        sums[MANIFEST] = _own_checksum({"kind": self._kind, "format": self._version, **fields})
        write_manifest(draft, self._kind, self._version, **fields)

    def _own(self, manifest: Fields) -> dict[str, str | None]:
        """The files that padam wrote, each with its checksum if one was recorded."""
        if isinstance(sums := manifest.get(CHECKSUMS), dict):
            return {name: str(recorded) for name, recorded in sums.items()}
        return dict.fromkeys([*self._unchanged, MANIFEST] if manifest else ())

    def _check(self, names: Iterable[str]) -> None:
        manifest = self.earlier()
        own = self._own(manifest)
        for name in (*names, MANIFEST):
            path = Path(self._out, name)
            if "/" in name and os.path.lexists(path.parent):
                if not path.parent.is_dir():
                    raise PadamError(
                        f"{path.parent}: not a folder; move it, or name another folder"
                    )
                if not (manifest or self._force) and any(path.parent.iterdir()):
                    raise PadamError(
                        f"{path.parent}: padam did not write what it holds; "
                        "name another folder, or give --force to write in it"
                    )
            if path.is_dir():
                raise PadamError(f"{path}: is a folder; move it, or name another folder")
            if self._force or not os.path.lexists(path):
                continue
            if name not in own:
                is_sure = CHECKSUMS in manifest or not manifest
                cause = "padam did not write it" if is_sure else "it may have been edited"
                raise PadamError(f"{path}: it would be overwritten, and {cause}; {ADVICE}")
            if own[name] and own[name] != _present_checksum(path, manifest):
                raise PadamError(f"{path}: it has changed since padam wrote it; {ADVICE}")


def _present_checksum(path: Path, manifest: Fields) -> str | None:
    if path.name == MANIFEST:
        return _own_checksum(manifest)
    try:
        return checksum(path) if path.is_file() else None
    except OSError as error:
        raise PadamError(f"{path}: {error.strerror}") from None


def _own_checksum(manifest: Fields) -> str:
    others = {name: value for name, value in manifest[CHECKSUMS].items() if name != MANIFEST}
    text = json.dumps({**manifest, CHECKSUMS: others}, sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()
