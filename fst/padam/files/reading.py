"""The one place that turns files into text: encodings, byte-order marks, line endings, gzip."""

import codecs
import contextlib
import io
import os
import sys
import zlib
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import IO, Any

from padam.base.errors import PadamError

STANDARD_INPUT = "-"
Source = str | os.PathLike[str]
File = Source | IO[Any]  # A path, "-", or an open file of text or bytes.
Files = File | Iterable[File]

WORKBOOK = (
    "this is a workbook or another packed document, not text; save it as CSV or text in UTF-8"
)

_BLOCK_BYTES = 1 << 16
_OFFICE = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")  # As .xlsx and .ods; as .xls.
_NUL = "not text: it holds NUL bytes"
_GZIP = b"\x1f\x8b"
_MARKS = (  # UTF-32's little-endian mark begins with UTF-16's.
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# The high bytes of UTF-16 for Latin, the Indian scripts and general punctuation.
_HIGH_BYTES = bytes([0x00, 0x01, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x1E, 0x20])
_TEXT_BYTES = b"\t\n\r" + bytes(range(0x20, 0x100))


class Undecodable(PadamError):
    """`sample` has a character for each byte around the fault, for a caller that knows fonts."""

    fault = sample = ""


def listed(files: Files) -> list[File]:
    """One file or several, as a list."""
    several = isinstance(files, Iterable) and not (
        isinstance(files, (str, bytes)) or hasattr(files, "read")
    )
    found: list[Any] = list(files) if several else [files]  # type: ignore[arg-type]
    for file in found:
        if not (isinstance(file, (str, os.PathLike)) or hasattr(file, "read")):
            raise TypeError(f"a file must be a path or an open file, not {type(file).__name__}")
    return found


def name_of(source: File) -> str:
    if isinstance(source, (str, os.PathLike)):
        return "standard input" if source == STANDARD_INPUT else os.fspath(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) and name else "the input"


def read_blocks(source: File, encoding: str | None = None) -> Iterator[str]:
    """The text in blocks, each given as soon as it arrives. Every line ending becomes `\\n`."""
    name = name_of(source)
    try:
        if isinstance(source, (str, os.PathLike)) or isinstance(source.read(0), bytes):
            yield from _decode(_unzip(_read(source)), name, encoding)
        else:
            read = source.read if source.seekable() else source.readline
            blocks = iter(lambda: read(_BLOCK_BYTES).encode(errors="surrogatepass"), b"")
            yield from _decode(chain([codecs.BOM_UTF8], blocks), name, None)
    except UnicodeError as error:
        raise PadamError(f"{name}: {error}") from None
    except OSError as error:
        raise PadamError(f"{name}: {error.strerror or error}") from None
    except zlib.error as error:
        raise PadamError(f"{name}: damaged gzip data: {error}") from None


def _read(source: File) -> Iterator[bytes]:
    with contextlib.ExitStack() as opened:
        file: IO[bytes]
        if not isinstance(source, (str, os.PathLike)):
            file = source
        elif source != STANDARD_INPUT:
            file = opened.enter_context(open(source, "rb", buffering=0))
        elif sys.stdin is None:
            return
        else:
            # Unbuffered, so that a thread that waits here holds no lock when the program ends.
            file = getattr(sys.stdin.buffer, "raw", sys.stdin.buffer)
        read = getattr(file, "read1", file.read)
        while block := read(_BLOCK_BYTES):
            yield block


def _first(blocks: Iterator[bytes]) -> bytes:
    """Enough of the start to tell the encoding by, without waiting past a short first line."""
    start = b""
    for block in blocks:
        start += block
        if len(start) >= 16 or start.endswith(b"\n"):
            break
    return start


def _unzip(blocks: Iterator[bytes]) -> Iterator[bytes]:
    start = _first(blocks)
    if not start.startswith(_GZIP):
        yield from chain([start], blocks)
        return
    stream = zlib.decompressobj(wbits=31)
    for block in chain([start], blocks):
        while block:
            if stream.eof:  # Concatenated gzip files are one file.
                stream = zlib.decompressobj(wbits=31)
            yield stream.decompress(block, _BLOCK_BYTES)
            block = stream.unused_data if stream.eof else stream.unconsumed_tail
    yield stream.flush()
    if not stream.eof:
        raise zlib.error("it is cut short")


def _encoding_of(start: bytes, given: str | None) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if given:
        return given
    sample = start[:2048]
    if sample.translate(None, _TEXT_BYTES):  # Control bytes: perhaps UTF-16 without its mark.
        for high, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
            if len(sample) > 3 and len(high.translate(None, _HIGH_BYTES)) <= len(high) // 20:
                return encoding
    return "utf-8"


def _decode(blocks: Iterator[bytes], name: str, given: str | None) -> Iterator[str]:
    start = _first(blocks)
    if start.startswith(_OFFICE):
        raise PadamError(f"{name}: {WORKBOOK}")
    encoding = _encoding_of(start, given)
    try:
        io.TextIOWrapper(io.BytesIO(), encoding)  # Refuses codecs that are not for text.
    except LookupError:
        raise PadamError(f"unknown encoding {encoding!r}") from None
    decoder = codecs.getincrementaldecoder(encoding)()
    line, after_return, at_start = 1, False, True
    for block in chain([start], blocks, [None]):
        fault = sample = ""
        try:
            text = decoder.decode(block or b"", block is None)
        except UnicodeError as error:
            text, fault, sample = _before_fault(error, encoding)
        if "\0" in text:
            text, fault, sample = text[: text.index("\0")], _NUL, ""
        if text:
            if at_start or (after_return and text[0] == "\n"):
                text = text.removeprefix("\ufeff" if at_start else "\n")
            after_return, at_start = text.endswith("\r"), False
            text = text.replace("\r\n", "\n").replace("\r", "\n")
            line += text.count("\n")
        if fault:
            advice = "" if fault == _NUL else "; name its encoding with --encoding"
            refusal = Undecodable(f"{name}:{line}: {fault}{advice}")
            refusal.fault, refusal.sample = f"{name}:{line}: {fault}", sample
            raise refusal
        if text:
            yield text


def _before_fault(error: UnicodeError, encoding: str) -> tuple[str, str, str]:
    """The text that was sound, what is wrong after it, and a sample of the bytes."""
    if not isinstance(error, UnicodeDecodeError):
        return "", f"not {encoding.upper()} text", ""
    sound = error.object[: error.start].decode(error.encoding, "replace")
    fault = f"not {encoding.upper()} text (byte 0x{error.object[error.start]:02x})"
    return sound, fault, error.object.decode("latin-1")
