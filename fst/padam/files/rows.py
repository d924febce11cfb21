"""A row of a table that knows where it came from."""

from typing import NamedTuple

from padam.base.errors import PadamError


class Row(NamedTuple):
    file: str
    line: int
    cells: tuple[str, ...]

    def error(self, cause: str) -> PadamError:
        """The error to raise for a mistake in this row."""
        return PadamError(f"{self.file}:{self.line}: {cause}")
