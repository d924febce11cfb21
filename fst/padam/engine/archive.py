"""The archives that padam itself compiles, whose labels are known to be text."""

import os
from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING

from padam.base.errors import PadamError, unknown
from padam.engine.packed.reading import SUFFIX, Pack
from padam.engine.transducer import Transducer

if TYPE_CHECKING:
    from padam.engine.far import Far


class Archive:
    """Transducers by key, each read when it is first asked for.

    If the FAR that `path` names has been packed, the packed archive beside it is read instead.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = os.fspath(path)
        self._file: Far | Pack
        self._keys: Collection[str]
        if not os.path.exists(self.path) and os.path.exists(packed_path(self.path)):
            self.path = packed_path(self.path)
        if self.path.endswith(SUFFIX):
            self._file = pack = Pack(self.path)
            self._keys = pack.entries
        else:
            from padam.engine import far  # Most runs read none, and start sooner.

            self._file = standard = far.Far(self.path)
            self._keys = standard.spans
        self._loaded: dict[str, Transducer] = {}

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __contains__(self, key: str) -> bool:
        return key in self._keys

    def __getitem__(self, key: str) -> Transducer:
        if key not in self._loaded:
            if key not in self:
                raise PadamError(f"{self.path}: {unknown('key', key, self)}")
            self._loaded[key] = self._file.transducer(key)
        return self._loaded[key]

    def stored(self, key: str) -> memoryview:
        """A member in OpenFst's format, to be written into another archive."""
        return self._file.stored(key)


def packed_path(path: str | os.PathLike[str]) -> str:
    return os.path.splitext(path)[0] + SUFFIX
