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
) -> list[bytes]:
    """A packed archive, in pieces. `stored` gives each member as a `vector` FST.

    A table holds the `usual` letters, if its member reads too many to hold them all.
    """
    keys = sorted(keys)
    sections: list[bytes] = []
    for key in keys:
        try:
            sections += _sections(memoryview(stored(key)), usual if has_table(key) else None)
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
    return zlib.compress(b"".join(pieces)), table or b""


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
