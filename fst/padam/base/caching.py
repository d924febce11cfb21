"""A bounded cache for results that depend on one word."""

import os
from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")

DEFAULT_SIZE = 22_000  # About 1 kB a word in the default tagger.
_LONGEST_KEY = 200


def default_size(otherwise: int = DEFAULT_SIZE) -> int:
    """`PADAM_CACHE` sets the number of words that each cache holds; 0 turns caching off."""
    setting = os.environ.get("PADAM_CACHE", "")
    return min(int(setting), 1 << 31) if setting.isdecimal() else otherwise


class Cache(dict[Key, Value]):
    """`cache[key]` is `function(key)`. A hit is a plain dict lookup; a full cache starts afresh."""

    def __init__(self, function: Callable[[Key], Value], size: int | None = None) -> None:
        self._function = function
        self._size = default_size() if size is None else size
        self.dependants: list[Callable[[], None]] = []
        """Called when it starts afresh, by others that would keep its values alive."""

    def __missing__(self, key: Key) -> Value:
        value = self._function(key)
        if len(self) >= self._size:
            self.clear()
            for forget in self.dependants:
                forget()
        if self._size and not (isinstance(key, str) and len(key) > _LONGEST_KEY):
            self[key] = value
        return value
