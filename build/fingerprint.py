"""Identifies all the source that the compiled archives come from."""

import hashlib
from pathlib import Path

# All that the compiler reads, down to the packages of padam that the grammars import. Of the
# engine, only the packed format shapes the archives.
FOLDERS = (
    *("grammars/padam_grammars", "models", "fst/padam/engine/packed"),
    *("fst/padam/base", "fst/padam/files", "fst/padam/tables"),
)
SUFFIXES = (".py", ".pyx", ".pxd", ".tsv", ".json", ".bin", ".gz", ".md")


def sources(root: Path) -> list[Path]:
    paths = (path for folder in FOLDERS for path in (root / folder).rglob("*"))
    return sorted((path for path in paths if path.suffix in SUFFIXES), key=Path.as_posix)


def fingerprint(root: Path) -> str:
    digest = hashlib.sha256()
    for path in sources(root):
        digest.update(path.relative_to(root).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()
