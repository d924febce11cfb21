"""The one exception that padam raises for bad input, and helpers for its messages."""

from collections.abc import Iterable


class PadamError(ValueError):
    """Bad input. The message is one line that names the cause, and the place if there is one."""


def unknown(kind: str, name: str, valid: Iterable[str]) -> str:
    """A message for a name that is not valid, with the nearest one that is."""
    import difflib

    by_folded = {known.casefold(): known for known in sorted(valid)}
    nearest = difflib.get_close_matches(name.casefold(), by_folded, n=1, cutoff=0)
    advice = f"; the nearest valid one is {by_folded[nearest[0]]!r}" if nearest else ""
    return f"unknown {kind} {name!r}{advice}"
