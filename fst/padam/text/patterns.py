"""Patterns that are compiled when first used: most take a millisecond, and few texts need all."""

from typing import Any, cast

import regex


class _Lazy:
    def __init__(self, source: str) -> None:
        self._source = source

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # As copying and pickling ask, before there is a source.
            raise AttributeError(name)
        found = getattr(regex.compile(self._source), name)
        setattr(self, name, found)
        return found


def lazy(source: str) -> regex.Pattern[str]:
    return cast("regex.Pattern[str]", _Lazy(source))
