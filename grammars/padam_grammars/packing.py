"""Writes the archives that are installed, in the engine's own format. See docs/format.md."""

import os
import re
import string
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from fnmatch import fnmatchcase
from functools import cache, partial
from pathlib import Path

from padam.base.contract import BY_WORD
from padam.engine.archive import Archive, packed_path
from padam.engine.packed.writing import packed
from padam.files.durable import write_file

_SHARED = "\u200c\u200d\u0964\u0965"  # Joiners and dandas, which Unicode gives to no one script.
# The large members that are there for other systems, by part.
_FOR_EXPORT = {"morphology": ("analyze", "generate"), "typed": ("learned_*",), "tagger": ("*",)}


def write_packed(
    path: Path, keys: Iterable[str], stored: Callable[[str], bytes | memoryview], letters: str = ""
) -> Path:
    """Takes the place of the FAR at `path`. `letters` matches a letter of the language's script."""
    target = Path(packed_path(path))
    has_table, is_rare = (partial(_is_among, one, path.stem) for one in (BY_WORD, _FOR_EXPORT))
    pieces = packed(keys, stored, has_table, _usual(letters), is_rare)
    with replacing(target) as draft:
        write_file(draft, pieces)
    path.unlink(missing_ok=True)
    return target


def pack_compiled(folder: Path) -> Iterator[Path]:
    """Packs a language's archives anew as they stand, whether they are FARs or packed."""
    letters = dict(Archive(folder / "text.far")["about"].pairs())["letters"]
    found = (*folder.rglob("*.far"), *folder.rglob(packed_path("*")))
    for path in sorted({path.with_suffix(".far") for path in found}):
        archive = Archive(path)
        yield write_packed(path, archive, archive.stored, letters)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft that takes the file's place once it is whole. Those who map the old one keep it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.{os.getpid()}.draft")
    try:
        yield draft
        draft.replace(path)
    except OSError as error:
        error.filename = str(path)
        raise
    finally:
        draft.unlink(missing_ok=True)


def _is_among(members: Mapping[str, Iterable[str]], part: str, key: str) -> bool:
    return any(fnmatchcase(key, pattern) for pattern in members.get(part, ()))


@cache
def _usual(letters: str) -> str:
    own = re.findall(letters, "".join(map(chr, range(0x10000)))) if letters else []
    return "".join(own) + _SHARED + string.ascii_letters + string.digits + string.punctuation
