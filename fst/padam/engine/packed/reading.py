"""Reads a packed archive: its index at once, and each member when it is asked for."""

import mmap
import struct
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from padam.base.errors import PadamError
from padam.engine.header import Cursor
from padam.engine.packed.columns import as_vector, from_columns
from padam.engine.packed.table import Table
from padam.engine.transducer import Transducer

SUFFIX = ".pack"
MAGIC, VERSION = b"padampak", 1
# The magic, the version, the number of members, and the size and checksum of the index.
HEAD = struct.Struct("<8s4I")
# The place, size and checksum of a member's arcs, and then of its table.
ENTRY = struct.Struct("<6I")
# The number of arcs, and the sizes of OpenFst's header and of the five columns.
SIZES = struct.Struct("<7I")
_XZ = b"\xfd7zXZ"
_MOST_BYTES = 1 << 29  # Of one member's columns.


class Pack:
    def __init__(self, path: str) -> None:
        self.path = path
        try:
            with open(path, "rb") as file:
                self._data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        except OSError as error:
            raise PadamError(f"{path}: {error.strerror}") from None
        except ValueError:
            raise PadamError(f"{path}: damaged archive: it is empty") from None
        with _named(f"{path}: damaged archive"):
            self.entries = self._index()

    def _index(self) -> dict[str, tuple[int, ...]]:
        magic, version, count, size, checksum = HEAD.unpack(Cursor(self._data, 0).take(HEAD.size))
        if magic != MAGIC:
            raise PadamError("it is not in padam's packed format")
        if version != VERSION:
            raise PadamError("another version of padam packed it")
        index = self._checked(HEAD.size, size, checksum)
        entries = ENTRY.iter_unpack(Cursor(index, 0).take(count * ENTRY.size))
        keys = str(index[count * ENTRY.size :], "utf-8", "replace").split("\0")[:-1]
        if len(keys) != count:
            raise PadamError("its index does not add up")
        return dict(zip(keys, entries, strict=True))

    def _checked(self, at: int, size: int, checksum: int) -> memoryview:
        data = Cursor(self._data, at).take(size)
        if zlib.crc32(data) != checksum:
            raise PadamError("its checksum is wrong; install padam again")
        return data

    def _name(self, key: str) -> str:
        return f"{self.path}: cannot read member {key!r}"

    def transducer(self, key: str) -> Transducer:
        """One that has a table unpacks its arcs only if the table leaves a text undecided."""
        transducer = Transducer()
        at, size, checksum = self.entries[key][3:]
        if not size:
            self._unpack(key, transducer)
            return transducer
        with _named(self._name(key)):
            table = Table(self._checked(at, size, checksum), self._name(key))
        transducer.read_table(table, lambda arrays: self._unpack(key, arrays))
        return transducer

    def stored(self, key: str) -> memoryview:
        transducer = Transducer()
        return memoryview(as_vector(transducer, self._unpack(key, transducer)))

    def _unpack(self, key: str, transducer: Transducer) -> bytes:
        """Fills the transducer's arrays, and gives the header that OpenFst wrote for it."""
        with _named(self._name(key)):
            data = _decompressed(self._checked(*self.entries[key][:3]))
            cursor = Cursor(memoryview(data), 0)
            arcs, *sizes = SIZES.unpack(cursor.take(SIZES.size))
            written, *columns = (bytes(cursor.take(size)) for size in sizes)
            header = Cursor(memoryview(written), 0).header()
            if header.refusal or header.states < 0:
                raise PadamError("its header is damaged")
            from_columns(transducer, columns, header.start, header.states, arcs)
        return written


def _decompressed(section: memoryview) -> bytes:
    if section[: len(_XZ)] != _XZ:
        try:
            return zlib.decompressobj().decompress(section, _MOST_BYTES)
        except zlib.error:
            raise PadamError("its arcs cannot be decompressed") from None
    try:
        import lzma
    except ImportError:
        raise PadamError("it needs the module lzma, which this Python was built without") from None
    try:
        return lzma.LZMADecompressor(memlimit=_MOST_BYTES).decompress(section, _MOST_BYTES)
    except lzma.LZMAError:
        raise PadamError("its arcs cannot be decompressed") from None


@contextmanager
def _named(name: str) -> Iterator[None]:
    try:
        yield
    except PadamError as error:
        raise PadamError(f"{name}: {error}") from None
