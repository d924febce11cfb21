"""OpenFst's FAR files: where each member stands, and writing a table of them."""

import mmap
import os
import re
import struct

from padam.base.errors import PadamError
from padam.engine.header import FST_MAGIC, Cursor
from padam.engine.packed.reading import MAGIC as PACKED_MAGIC
from padam.engine.transducer import Transducer

MOST_BYTES = 2**31

_STTABLE, _STLIST = 2125656924, 5656924
_COMPRESSED = {
    b"\x1f\x8b": "gzip",
    b"PK\x03\x04": "zip",
    b"BZh": "bzip2",
    b"\xfd7zXZ": "xz",
    b"\x28\xb5\x2f\xfd": "zstd",
}
_LONGEST_KEY = 4096


class Far:
    """A file and its index. `content` stands in for a file that cannot be read twice."""

    def __init__(self, path: str, content: bytes | None = None) -> None:
        self.path = path
        self.content: mmap.mmap | bytes
        self.status: os.stat_result | None
        self.content, self.status = _map(path) if content is None else (content, None)
        self.spans: dict[str, tuple[int, int]] = {}
        self._data = memoryview(self.content)
        layouts = {
            _STTABLE: self._index_table,
            _STLIST: self._index_list,
            FST_MAGIC: self._index_one,
        }
        magic = int.from_bytes(self._data[:4], "little")
        if magic not in layouts:
            raise PadamError(f"{path}: {_other_kind(self.content[:64])}")
        try:
            layouts[magic]()
        except PadamError as error:
            raise PadamError(f"{path}: damaged archive: {error}") from None

    def _index_table(self) -> None:
        (count,) = Cursor(self._data, len(self._data) - 8).numbers("q")
        index = len(self._data) - 8 * (count + 2)
        cursor = Cursor(self._data, index)
        if count < 0 or index < 8 or cursor.numbers("q") != (count,):
            raise PadamError("its index is missing; the file may be cut short")
        starts = cursor.numbers(f"{count}q")
        for start, end in zip(starts, (*starts[1:], index), strict=False):
            entry = Cursor(self._data[: max(end, 0)], start)
            key = entry.text()
            self.spans[key] = (entry.at, end)

    def _index_list(self) -> None:
        """A list has no index: a member ends where its body does."""
        cursor = Cursor(self._data, 8)
        while key := cursor.text():
            start = cursor.at
            header = cursor.header()
            if header.refusal:
                cursor.at = self._next_entry(cursor.at)
            else:
                cursor.body(header)
            self.spans[key] = (start, cursor.at)

    def _next_entry(self, body: int) -> int:
        """Past a body of unknown layout: the next key that an FST follows, or the list's end."""
        at = body
        while (at := self.content.find(struct.pack("<i", FST_MAGIC), at + 1)) >= 0:
            for size in range(1, min(_LONGEST_KEY, at - body - 4) + 1):
                if not self.content[at - size]:  # No key holds a NUL.
                    break
                if Cursor(self._data, at - size - 4).numbers("i") == (size,):
                    return at - size - 4
        return max(body, len(self._data) - 4)

    def _index_one(self) -> None:
        """A lone FST is an archive whose key is the file's name, as it is for OpenFst."""
        self.spans[self.path.replace(os.sep, "/").rpartition("/")[2]] = (0, len(self._data))

    def cursor(self, key: str) -> Cursor:
        """At the start of a member."""
        start, end = self.spans[key]
        return Cursor(self._data[:end], start)

    def transducer(self, key: str) -> Transducer:
        cursor = self.cursor(key)
        try:
            return cursor.body(cursor.header())
        except PadamError as error:
            raise PadamError(f"{self.path}: cannot read member {key!r}: {error}") from None
        finally:
            self.release()

    def stored(self, key: str) -> memoryview:
        start, end = self.spans[key]
        return self._data[start:end]

    def release(self) -> None:
        """Gives back the pages that were read, since a transducer holds its own copy."""
        if isinstance(self.content, mmap.mmap) and hasattr(mmap, "MADV_DONTNEED"):
            self.content.madvise(mmap.MADV_DONTNEED)


def _map(path: str) -> tuple[mmap.mmap | bytes, os.stat_result]:
    try:
        with open(path, "rb") as file:
            status = os.fstat(file.fileno())
            if 1 << 20 < status.st_size <= MOST_BYTES:
                return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ), status
            content = bytearray(file.read(4))  # Small, or a pipe, which may never end.
            known = int.from_bytes(content, "little") in (_STTABLE, _STLIST, FST_MAGIC)
            while max(status.st_size, len(content)) <= MOST_BYTES:
                content += (block := file.read(1 << 16))
                if not (block and known):
                    return bytes(content), status
    except OSError as error:
        raise PadamError(f"{path}: {error.strerror}") from None
    raise PadamError(f"{path}: an archive may hold at most {MOST_BYTES >> 30} GB")


def _other_kind(start: bytes) -> str:
    for magic, kind in _COMPRESSED.items():
        if start.startswith(magic):
            return f"it is compressed with {kind}, which padam does not read; unpack it first"
    if start.startswith(PACKED_MAGIC):
        return "it is in padam's own packed format; `padam export` writes standard archives"
    if int.from_bytes(start[:4], "big") in (_STTABLE, _STLIST, FST_MAGIC):
        return "it was written on a big-endian machine, and padam reads little-endian archives"
    if re.match(rb"\d+[ \t]+\d+[ \t]+\S", start):
        return "not a FAR archive; if it is an FST in text form, compile it with `fstcompile`"
    return "not a FAR archive" if start else "not a FAR archive: it is empty"
