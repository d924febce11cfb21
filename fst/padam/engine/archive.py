"""The archives that padam itself compiles, whose labels are known to be text."""

import os
from collections.abc import Iterator

from padam.base.errors import PadamError, unknown
from padam.engine.far import Far
from padam.engine.transducer import Transducer


class Archive:
    """The transducers of a FAR, by key. Each is read when it is first asked for."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = os.fspath(path)
        self._far = Far(self.path)
        self._loaded: dict[str, Transducer] = {}

    def __iter__(self) -> Iterator[str]:
        return iter(self._far.spans)

    def __contains__(self, key: str) -> bool:
        return key in self._far.spans

    def __getitem__(self, key: str) -> Transducer:
        if key not in self._loaded:
            if key not in self:
                raise PadamError(f"{self.path}: {unknown('key', key, self)}")
            cursor = self._far.cursor(key)
            try:
                self._loaded[key] = cursor.body(cursor.header())
            except PadamError as error:
                raise PadamError(f"{self.path}: cannot read member {key!r}: {error}") from None
            self._far.release()
        return self._loaded[key]

    def stored(self, key: str) -> memoryview:
        """A member as the file holds it, to be written into another archive."""
        return self._far.stored(key)
