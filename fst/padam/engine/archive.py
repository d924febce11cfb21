"""OpenFst's FAR archives: the index, and each member's header."""

import mmap
import os
import struct
from collections.abc import Iterator, Mapping

from padam.base.errors import PadamError, unknown
from padam.engine.transducer import Transducer

MOST_BYTES = 2**31

_STTABLE, _STLIST, _FST = 2125656924, 5656924, 2125659606
_HAS_INPUT_SYMBOLS, _HAS_OUTPUT_SYMBOLS, _IS_ALIGNED = 1, 2, 4
_CONST_STATE_BYTES, _ARC_BYTES, _ALIGNMENT = 20, 16, 16


class _Cursor:
    """Reads OpenFst's little-endian fields, never past the end."""

    def __init__(self, data: memoryview, at: int) -> None:
        self.data, self.at = data, at

    def take(self, size: int) -> memoryview:
        if not (self.at >= 0 and 0 <= size <= len(self.data) - self.at):
            raise PadamError("it is cut short")
        self.at += size
        return self.data[self.at - size : self.at]

    def numbers(self, layout: str) -> tuple[int, ...]:
        return struct.unpack(f"<{layout}", self.take(struct.calcsize(f"<{layout}")))

    def text(self) -> str:
        return str(self.take(*self.numbers("i")), "utf-8", "replace")

    def skip_symbols(self) -> None:
        self.numbers("i")
        self.text()
        for _ in range(self.numbers("qq")[1]):
            self.text()
            self.numbers("q")

    def array(self, size: int, aligned: bool) -> memoryview:
        self.at += -self.at % _ALIGNMENT if aligned else 0
        return self.take(size)

    def transducer(self) -> Transducer:
        if self.numbers("i") != (_FST,):
            raise PadamError("it is not an FST")
        kind, arc_type = self.text(), self.text()
        version, flags, _, start, states, arcs = self.numbers("iiQqqq")
        if kind not in ("vector", "const") or arc_type != "standard":
            raise PadamError(
                f"it is a {kind[:20]!r} FST with {arc_type[:20]!r} arcs, "
                "and padam reads 'vector' and 'const' FSTs with 'standard' arcs"
            )
        for table in (_HAS_INPUT_SYMBOLS, _HAS_OUTPUT_SYMBOLS):
            if flags & table:
                self.skip_symbols()
        transducer = Transducer()
        if kind == "vector":
            self.at += transducer.read_vector(self.data[self.at :], start, states)
        else:
            aligned = bool(flags & _IS_ALIGNED) or version == 1
            state_array = self.array(states * _CONST_STATE_BYTES, aligned)
            transducer.read_const(state_array, self.array(arcs * _ARC_BYTES, aligned), start)
        return transducer


class Archive:
    """The transducers of a FAR, by key. Each is read when it is first asked for."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = os.fspath(path)
        self._file = _map(self.path)
        self._data = memoryview(self._file)
        self._spans: dict[str, tuple[int, int]] = {}
        self._loaded: dict[str, Transducer] = {}
        readers = {_STTABLE: self._index_table, _STLIST: self._index_list, _FST: self._index_one}
        magic = int.from_bytes(self._data[:4], "little")
        if magic not in readers:
            raise PadamError(f"{self.path}: not a FAR archive")
        try:
            readers[magic]()
        except PadamError as error:
            raise PadamError(f"{self.path}: damaged archive: {error}") from None

    def _index_table(self) -> None:
        (count,) = _Cursor(self._data, len(self._data) - 8).numbers("q")
        index = len(self._data) - 8 * (count + 2)
        cursor = _Cursor(self._data, index)
        if count < 0 or index < 8 or cursor.numbers("q") != (count,):
            raise PadamError("its index is missing; the file may be cut short")
        starts = cursor.numbers(f"{count}q")
        for start, end in zip(starts, (*starts[1:], index), strict=False):
            entry = _Cursor(self._data[: max(end, 0)], start)
            key = entry.text()
            self._spans[key] = (entry.at, end)

    def _index_list(self) -> None:
        cursor = _Cursor(self._data, 8)
        while key := cursor.text():
            start = cursor.at
            self._loaded[key] = cursor.transducer()
            self._spans[key] = (start, cursor.at)

    def _index_one(self) -> None:
        """A lone FST is an archive whose key is the file's name, as it is for OpenFst."""
        self._spans[self.path.replace(os.sep, "/").rpartition("/")[2]] = (0, len(self._data))

    def __iter__(self) -> Iterator[str]:
        return iter(self._spans)

    def __contains__(self, key: str) -> bool:
        return key in self._spans

    def __getitem__(self, key: str) -> Transducer:
        if key not in self._loaded:
            if key not in self._spans:
                raise PadamError(f"{self.path}: {unknown('key', key, self._spans)}")
            start, end = self._spans[key]
            try:
                self._loaded[key] = _Cursor(self._data[:end], start).transducer()
            except PadamError as error:
                raise PadamError(f"{self.path}: cannot read member {key!r}: {error}") from None
            if isinstance(self._file, mmap.mmap) and hasattr(mmap, "MADV_DONTNEED"):
                self._file.madvise(mmap.MADV_DONTNEED)  # The transducer holds its own copy.
        return self._loaded[key]

    def stored(self, key: str) -> memoryview:
        """A member as the file holds it, for `write_table`."""
        start, end = self._spans[key]
        return self._data[start:end]


def _map(path: str) -> mmap.mmap | bytes:
    try:
        with open(path, "rb") as file:
            size = os.fstat(file.fileno()).st_size
            if size > MOST_BYTES:
                raise PadamError(f"{path}: an archive may hold at most {MOST_BYTES >> 30} GB")
            if size > 1 << 20:
                return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            return file.read(1 << 26)  # Small, or a pipe.
    except OSError as error:
        raise PadamError(f"{path}: {error.strerror}") from None


def write_table(path: os.PathLike[str], members: Mapping[str, memoryview]) -> None:
    """Writes stored members as an `sttable` FAR."""
    with open(path, "wb") as file:
        file.write(struct.pack("<ii", _STTABLE, 1))
        starts = []
        for key in sorted(members):
            starts.append(file.tell())
            file.write(struct.pack("<i", len(key.encode())) + key.encode())
            file.write(members[key])
        file.write(struct.pack(f"<{len(starts) + 2}q", len(starts), *starts, len(starts)))
