"""Packs the members of a standard archive."""

import zlib
from collections.abc import Callable, Iterable

from padam.base.errors import PadamError
from padam.engine.header import Cursor
from padam.engine.packed.columns import to_columns
from padam.engine.packed.lettering import letter_table
from padam.engine.packed.reading import ENTRY, HEAD, MAGIC, SIZES, VERSION


def packed(
    keys: Iterable[str],
    stored: Callable[[str], bytes | memoryview],
    has_table: Callable[[str], bool],
    usual: str,
    is_rare: Callable[[str], bool] = lambda _: False,
) -> list[bytes]:
    """A packed archive, in pieces. `stored` gives each member as a `vector` FST.

    A table holds the `usual` letters, if its member reads too many to hold them all. A member
    that `is_rare` is compressed further, and is slower to unpack.
    """
    keys = sorted(keys)
    sections: list[bytes] = []
    for key in keys:
        try:
            arcs, table = _sections(memoryview(stored(key)), usual if has_table(key) else None)
            sections += [_tightest(arcs) if is_rare(key) else zlib.compress(arcs), table]
        except PadamError as error:
            raise PadamError(f"cannot pack member {key!r}: {error}") from None
    return assembled(keys, sections)


def _sections(stored: memoryview, usual: str | None) -> tuple[bytes, bytes]:
    cursor = Cursor(stored, 0)
    header = cursor.header()
    if header.fst_type != "vector":
        raise PadamError("it is not a 'vector' FST")
    written = bytes(stored[: cursor.at])
    transducer = cursor.body(header)
    columns, arcs = to_columns(transducer)
    pieces = [SIZES.pack(arcs, len(written), *map(len, columns)), written, *columns]
    table = None if usual is None else letter_table(transducer, usual)
    return b"".join(pieces), table or b""


def _tightest(data: bytes) -> bytes:
    try:
        import lzma
    except ImportError:  # Python may be built without it.
        return zlib.compress(data)
    return lzma.compress(data, check=lzma.CHECK_NONE)


def assembled(keys: list[str], sections: list[bytes]) -> list[bytes]:
    """The head, the index, and the sections: each member's arcs, and then its table."""
    names = "".join(f"{key}\0" for key in keys).encode()
    at = HEAD.size + ENTRY.size * len(keys) + len(names)
    pieces, places = [], []
    for section in sections:
        padding = -at % 8
        pieces += [bytes(padding), section]
        places += [at + padding, len(section), zlib.crc32(section)]
        at += padding + len(section)
    index = b"".join(ENTRY.pack(*places[6 * i : 6 * i + 6]) for i in range(len(keys))) + names
    return [HEAD.pack(MAGIC, VERSION, len(keys), len(index), zlib.crc32(index)), index, *pieces]
