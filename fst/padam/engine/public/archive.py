"""The public `Archive`."""

import os
from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from itertools import islice
from typing import Any

from padam.base.errors import PadamError, check_choice, unknown
from padam.engine.public.describing import describe
from padam.engine.public.inference import TOKEN_TYPES
from padam.engine.public.members import Members, Origin, reopen
from padam.engine.public.transducers import Transducer, transducer_of

_MOST_LISTED, _MOST_IN_REPR = 100, 6
_MOST_COMPARED = 2000  # A corpus may have a key for each sentence.


class MissingKey(PadamError, KeyError):
    def __str__(self) -> str:
        """A `KeyError` would put the message in quotes."""
        return str(self.args[0])


class Archive(Mapping[str, Transducer]):
    """The transducers of an OpenFst FAR, by key. Each is read when it is first asked for.

    `token_type` says what the labels are, where the archive cannot: "byte", "utf8" or "symbols".
    `output_token_type` says it of the output side, if that differs.
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        *,
        token_type: str | None = None,
        output_token_type: str | None = None,
    ) -> None:
        for given in (token_type, output_token_type):
            if given is not None:
                check_choice("token type", given, TOKEN_TYPES)
        self._members = Members(os.fsdecode(path), (token_type, output_token_type or token_type))
        self._origin = self._members.origin

    @cached_property
    def _members(self) -> Members:
        return reopen(self._origin)

    @property
    def path(self) -> str:
        """The file's absolute path."""
        return self._origin.path

    def describe(self, key: str) -> dict[str, Any]:
        """The size of a member and the kind of its labels, or the `problem` with it."""
        return describe(self._members, self._known(key))

    def __getitem__(self, key: str) -> Transducer:
        if key not in self._transducers:
            member = self._members.member(self._known(key))
            self._transducers[key] = transducer_of(self._origin, key, member)
        return self._transducers[key]

    @cached_property
    def _transducers(self) -> dict[str, Transducer]:
        return {}

    def _known(self, key: str) -> str:
        if key not in self:
            raise MissingKey(f"{self._members.far.path}: {_missing(key, self)}")
        return key

    def __contains__(self, key: object) -> bool:
        return key in self._members.far.spans

    def __iter__(self) -> Iterator[str]:
        return iter(self._members.far.spans)

    def __len__(self) -> int:
        return len(self._members.far.spans)

    def __eq__(self, other: object) -> bool:
        """Two archives are compared without loading their members."""
        if isinstance(other, Archive):
            return self._origin == other._origin
        return super().__eq__(other)

    def __getstate__(self) -> tuple[Any, ...]:
        return tuple(self._origin)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._origin = Origin(*state)

    def __repr__(self) -> str:
        try:
            return f"<padam.Archive {self.path!r}: {_listed(self, _MOST_IN_REPR) or 'empty'}>"
        except PadamError:
            return f"<padam.Archive {self.path!r}: cannot be read>"


def _missing(key: object, keys: Collection[str]) -> str:
    if not keys:
        return f"unknown key {key!r}; the archive is empty"
    wrong = f"unknown key {key!r}"
    if isinstance(key, str) and 1 < len(keys) <= _MOST_COMPARED:
        wrong = unknown("key", key, keys)
    return f"{wrong}; the keys are {_listed(keys, _MOST_LISTED)}"


def _listed(keys: Collection[str], most: int) -> str:
    rest = f" and {len(keys) - most} more" if len(keys) > most else ""
    return ", ".join(map(repr, islice(keys, most))) + rest
