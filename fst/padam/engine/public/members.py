"""An open archive and its loaded members, which the public classes refer to and pickle by name."""

import os
import stat
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import NamedTuple

from padam.base.errors import PadamError
from padam.engine import Transducer
from padam.engine.far import Far
from padam.engine.header import Header
from padam.engine.public.inference import sides_of
from padam.engine.public.sides import Side

# Thrax keeps the names of generated symbols in the input table of this empty member.
GENERATED_NAMES = "*StringFstSymbolTable"


class Origin(NamedTuple):
    """All that another process needs to open the same archive."""

    path: str  # Absolute.
    token_types: tuple[str | None, str | None]
    content: bytes | None = None  # Only for a pipe, which cannot be read again.


class Member(NamedTuple):
    name: str  # As messages call it.
    machine: Transducer
    input: Side
    output: Side
    checksum: int

    def require(self, side: Side) -> Side:
        if side.doubt:
            raise PadamError(f"{self.name}: {side.doubt}")
        return side


class Members:
    def __init__(
        self, path: str, token_types: tuple[str | None, str | None], content: bytes | None = None
    ) -> None:
        self.far = far = Far(path, content)
        if not far.status or not stat.S_ISREG(far.status.st_mode):
            self.origin = Origin(path, token_types, bytes(far.content))
        else:  # A link's own name stays, since it is the key of a lone FST.
            folder, name = os.path.split(path)
            self.origin = Origin(os.path.join(os.path.realpath(folder), name), token_types)
        self._loaded: dict[str, Member] = {}

    def name(self, key: str) -> str:
        return f"{self.far.path}: member {key!r}"

    @contextmanager
    def _reading(self, key: str) -> Iterator[None]:
        """Reading a mapped file that has since been cut short would end the process."""
        opened, now = self.far.status, _status(self.origin.path)
        mapped = not isinstance(self.far.content, bytes)
        same_file = mapped and opened and now and os.path.samestat(opened, now)
        if same_file and _stamp(opened) != _stamp(now):
            raise PadamError(f"{self.far.path}: it has changed since it was opened; open it again")
        try:
            yield
        except PadamError as error:
            raise PadamError(f"{self.name(key)} is damaged: {error}") from None
        finally:
            self.far.release()

    def header(self, key: str) -> Header:
        with self._reading(key):
            return self.far.cursor(key).header()

    def count_arcs(self, key: str) -> int | None:
        with self._reading(key):
            cursor = self.far.cursor(key)
            return cursor.count_arcs(cursor.header())

    def member(self, key: str, *, keep: bool = True) -> Member:
        if key in self._loaded:
            return self._loaded[key]
        with self._reading(key):
            cursor = self.far.cursor(key)
            header = cursor.header()
            machine = None if header.refusal else cursor.body(header)
            checksum = zlib.crc32(self.far.stored(key))
        if machine is None:
            raise PadamError(f"{self.name(key)}: {header.refusal}")
        sides = sides_of(machine, header, self._generated_names, self.origin.token_types)
        member = Member(self.name(key), machine, *sides, checksum)
        return self._loaded.setdefault(key, member) if keep else member

    @cached_property
    def _generated_names(self) -> dict[int, str]:
        if GENERATED_NAMES not in self.far.spans:
            return {}
        table = self.header(GENERATED_NAMES).input_table
        return {label: name for label, name in table.symbols.items() if label} if table else {}


def reopen(origin: Origin) -> Members:
    """A worker that is sent a transducer with every task loads it once."""
    return _reopen(origin, None if origin.content else _stamp(_status(origin.path)))


@lru_cache(maxsize=8)
def _reopen(origin: Origin, stamp: object) -> Members:
    return Members(*origin)


def _status(path: str) -> os.stat_result | None:
    try:
        return os.stat(path)
    except OSError:
        return None


def _stamp(status: os.stat_result | None) -> tuple[int, ...] | None:
    return (status.st_ino, status.st_size, status.st_mtime_ns) if status else None
