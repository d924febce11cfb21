"""What padam raises for bad input, and helpers for its messages."""

import warnings
from collections.abc import Iterable


class PadamError(ValueError):
    """Bad input. The message is one line that names the cause, and the place if there is one."""


class PadamWarning(UserWarning):
    """Input that padam can use, but that is likely not what was meant."""


def warn(message: str) -> None:
    warnings.warn(message, PadamWarning, stacklevel=2)


def check_text(value: object, name: str = "text") -> None:
    if not isinstance(value, str):
        advice = "; decode it first" if isinstance(value, (bytes, bytearray)) else ""
        raise TypeError(f"{name} must be a str, not {type(value).__name__}{advice}")


def check_choice(kind: str, value: object, valid: Iterable[str]) -> None:
    if value not in (valid := tuple(valid)):
        raise PadamError(f"unknown {kind} {value!r}; use {', '.join(valid[:-1])} or {valid[-1]}")


def check_count(name: str, value: object, least: int = 1) -> None:
    if not isinstance(value, int) or value < least:
        raise PadamError(f"{name} must be a whole number of {least} or more, not {value!r}")


def unknown(kind: str, name: str, valid: Iterable[str]) -> str:
    """A message for a name that is not valid, with the nearest one that is."""
    import difflib

    by_folded = {known.casefold(): known for known in sorted(valid)}
    nearest = difflib.get_close_matches(name.casefold(), by_folded, n=1, cutoff=0)
    advice = f"; the nearest valid one is {by_folded[nearest[0]]!r}" if nearest else ""
    return f"unknown {kind} {name!r}{advice}"
