"""Where streamed output goes: an open file, or a path that is replaced only by a whole result."""

import codecs
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO, Any

from padam.base.errors import PadamError
from padam.files.reading import File, Source

STANDARD_OUTPUT = "-"


@contextmanager
def writer(out: File) -> Iterator[Callable[[bytes], None]]:
    """Gives a function that writes UTF-8 at once, so that a program on a pipe gets its answer."""
    if out == STANDARD_OUTPUT:
        out = sys.stdout
    if isinstance(out, (str, os.PathLike)):
        with _whole(out) as file:
            yield partial(_write, file)
    elif not hasattr(out, "write"):
        raise TypeError(f"out must be a path or an open file, not {type(out).__name__}")
    elif isinstance(out, io.TextIOWrapper) and codecs.lookup(out.encoding).name == "utf-8":
        out.flush()
        yield partial(_write, out.buffer)
    elif hasattr(out, "encoding"):
        text = out
        yield lambda data: _write(text, data.decode())
    else:
        yield partial(_write, out)


def _write(file: IO[Any], data: Any) -> None:
    done = file.write(data)
    while isinstance(file, io.RawIOBase) and done < len(data):  # It may take only a part.
        done += file.write(data[done:])
    file.flush()


@contextmanager
def _whole(path: Source) -> Iterator[IO[bytes]]:
    import shutil

    from padam.files.drafts import replacing
    from padam.files.durable import sync

    if os.path.isdir(path):
        raise PadamError(f"{os.fspath(path)}: is a folder")
    if os.path.exists(path) and not os.path.isfile(path):  # A device or a pipe.
        with open(path, "wb") as file:
            yield file
        return
    folder, name = os.path.split(os.path.realpath(path))
    with replacing(folder) as draft, open(draft / name, "wb") as file:
        if os.path.exists(path):
            shutil.copymode(path, draft / name)
        yield file
        sync(file)
