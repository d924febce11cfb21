"""Writes a file so that no failure goes unnoticed: a full disk may show only on syncing."""

import errno
import hashlib
import os
from collections.abc import Iterable
from typing import IO

from padam.files.reading import Source

_BLOCK_BYTES = 1 << 20


def write_file(path: Source, chunks: Iterable[bytes | memoryview]) -> None:
    """Raises an `OSError` with the path unless the file is on the disk and reads back the same."""
    digest = hashlib.sha256()
    try:
        with open(path, "wb") as file:
            for chunk in chunks:
                file.write(chunk)
                digest.update(chunk)
            sync(file)
        if checksum(path) != digest.hexdigest():
            raise OSError(errno.EIO, "it does not read back as it was written")
    except OSError as error:
        error.filename = os.fspath(path)
        raise


def sync(file: IO[bytes]) -> None:
    file.flush()
    try:
        os.fsync(file.fileno())
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):  # Some file systems cannot sync.
            raise


def checksum(path: Source) -> str:
    digest = hashlib.sha256()
    with open(path, "rb") as file:
        while block := file.read(_BLOCK_BYTES):
            digest.update(block)
    return digest.hexdigest()
