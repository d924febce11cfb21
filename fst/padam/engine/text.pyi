from collections.abc import Sequence
from typing import Any, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")

def looked_up(cache: dict[Key, Value], keys: list[Key]) -> list[Value]:
    """`cache[key]` for each key."""

def flattened(chunks: list[tuple[str, ...]]) -> tuple[list[str], set[int]]:
    """The tokens of all chunks, and the places of those that are not the last of theirs."""

def numbered_rows(
    firsts: list[str], middles: Sequence[tuple[Any, ...]], width: int, lasts: list[str]
) -> bytes:
    """Tab-separated lines in UTF-8: a number from 1, a first, `width` items of a middle, a last."""
