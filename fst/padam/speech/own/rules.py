"""A user's own transducers, as a stage of reading."""

import re
from functools import lru_cache

from padam.base.errors import PadamError, warn
from padam.engine.public import Archive
from padam.speech.changes import Change, aligned

_LINE = re.compile(r"[^\n]+")


class Rules:
    """Each line goes through every member in key order. One that rejects it leaves it unchanged."""

    def __init__(self, path: str) -> None:
        archive = Archive(path)
        self._path, self._members = path, [archive[key] for key in rule_keys(archive)]
        for member in self._members:
            member.best("")  # Labels that cannot be read are reported before any text is.

    def rewrite(self, text: str) -> str:
        return _LINE.sub(lambda line: self._checked(line[0]), text)

    def changes(self, text: str) -> list[Change]:
        rewrite = lru_cache(None)(self._line)
        lines = (line for line in _LINE.finditer(text) if self._checked(line[0]) != line[0])
        return [change for line in lines for change in aligned(rewrite, line[0], line.start())]

    def _checked(self, line: str) -> str:
        spoken = self._line(line)
        if line.strip() and not spoken.strip():
            warn(f"{self._path}: its rules leave nothing to say of {line[:60]!r}")
        return spoken

    def _line(self, line: str) -> str:
        for member in self._members:
            if (output := member.best(line)) is not None:
                line = output.replace("\n", " ")  # Lines stay in step.
        return line


def rule_keys(archive: Archive) -> list[str]:
    """All but the member in which Thrax keeps the names of its symbols."""
    if keys := sorted(key for key in archive if not key.startswith("*")):
        return keys
    raise PadamError(f"{archive.path}: it holds no transducer")
