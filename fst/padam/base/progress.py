"""Progress of long work, on standard error."""

import sys
import time
from types import TracebackType

_SECONDS_BETWEEN = 0.5


class Progress:
    """At a terminal, one line that is rewritten and finally erased. Elsewhere, only the stages."""

    def __init__(self, shown: bool = True) -> None:
        self._shown = shown and sys.stderr is not None
        self._live = self._shown and sys.stderr.isatty()
        self._last = time.monotonic()
        self._dirty = False

    def stage(self, message: str) -> None:
        """A line that stays, wherever standard error goes."""
        self._erase()
        if self._shown:
            print(message, file=sys.stderr, flush=True)

    def update(self, message: str) -> None:
        if self._live and time.monotonic() - self._last > _SECONDS_BETWEEN:
            self._last, self._dirty = time.monotonic(), True
            print(f"\r{message}\x1b[K", end="", file=sys.stderr, flush=True)

    def _erase(self) -> None:
        if self._dirty:
            self._dirty = False
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)

    def __enter__(self) -> "Progress":
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self._erase()
