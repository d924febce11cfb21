"""Writes the one kind of FAR that every consumer opens. OpenFst ignores a failed write."""

import struct
from collections.abc import Callable, Iterable, Iterator

from padam.files.durable import write_file
from padam.files.reading import Source

MAGIC = 2125656924


def write_far(
    path: Source, keys: Iterable[str], stored: Callable[[str], bytes | memoryview]
) -> None:
    """`stored` gives each member as a file of its own would hold it."""

    def chunks() -> Iterator[bytes | memoryview]:
        yield struct.pack("<ii", MAGIC, 1)
        starts, at = [], 8
        for key in sorted(keys):
            starts.append(at)
            for chunk in (struct.pack("<i", len(key.encode())), key.encode(), stored(key)):
                yield chunk
                at += len(chunk)
        yield struct.pack(f"<{len(starts) + 2}q", len(starts), *starts, len(starts))

    write_file(path, chunks())
