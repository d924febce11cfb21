"""Which keys of which archives a user's patterns choose."""

from collections.abc import Collection, Iterable, Mapping
from fnmatch import fnmatchcase

from padam.base.errors import PadamError, check_text, unknown, warn
from padam.exporting.keys import HEARD_STEP, STEP

Keys = Mapping[str, Collection[str]]  # By the name of the archive.


def patterns_in(keys: str | Iterable[str]) -> list[str]:
    """Each string may hold several, parted by commas or spaces."""
    patterns = []
    for text in [keys] if isinstance(keys, (str, bytes)) else keys:
        check_text(text, "a key")
        patterns += text.replace(",", " ").split()
    if not patterns:
        raise PadamError("no key is named; name some, such as analyze or 'deva_to_*'")
    return patterns


def chosen(patterns: list[str], offered: Keys, others: Keys) -> dict[str, set[str]]:
    """The keys that fit, in each archive that is offered. `others` serve only to explain a miss."""
    for pattern in patterns:
        if not any(_fitting([pattern], keys) for keys in offered.values()):
            raise PadamError(_missed(pattern, offered, others))
    found = {name: _fitting(patterns, keys) for name, keys in offered.items()}
    for name, keys in found.items():
        steps = {key for key in offered[name] if key.startswith((STEP, HEARD_STEP))}
        if keys & steps and steps - keys:
            warn(f"{name} gets all its {len(steps)} steps, because each relies on those before it")
            keys |= steps
    return found


def _fitting(patterns: list[str], keys: Iterable[str]) -> set[str]:
    return {key for key in keys if any(fnmatchcase(key, pattern) for pattern in patterns)}


def _missed(pattern: str, offered: Keys, others: Keys) -> str:
    if names := [name for name, keys in others.items() if _fitting([pattern], keys)]:
        return (
            f"the key {pattern!r} is only in {' and '.join(names)}, "
            "which this choice of language and model leaves out"
        )
    if pattern in offered:
        return f"{pattern!r} is an archive, not a key; `padam inspect` lists an archive's keys"
    return unknown("key", pattern, {key for keys in offered.values() for key in keys})
