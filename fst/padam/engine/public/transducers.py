"""The public `Transducer` and `Cascade`."""

import sys
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from padam import engine
from padam.base.errors import PadamError, check_count, check_text
from padam.engine.public.drawing import to_dot
from padam.engine.public.members import Member, Origin, reopen
from padam.engine.public.running import Runner, runner
from padam.engine.survey import counts

_MOST_IN_CASCADE = 256


class _Runs:
    """What a transducer and a cascade have in common."""

    def _members(self) -> list[Member]:
        raise NotImplementedError

    def _identity(self) -> tuple[Any, ...]:
        raise NotImplementedError

    @cached_property
    def _runner(self) -> Runner | engine.Transducer | engine.Cascade:
        return runner(self._members())

    def best(self, text: str) -> str | None:
        """The output of least weight, or None if the text is not accepted."""
        return self._runner.best(text if type(text) is str else _as_str(text))

    def paths(self, text: str, limit: int | None = None) -> list[tuple[str, float]]:
        """The distinct outputs with their weights, best first: all, or the `limit` best."""
        text = text if type(text) is str else _as_str(text)
        if limit is not None:
            check_count("limit", limit, least=0)
        return self._runner.paths(text, -1 if limit is None else min(limit, sys.maxsize))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _Runs) or type(other) is not type(self):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())


class Transducer(_Runs):
    """A member of an `Archive`, run on text. Smaller weights are better."""

    _origin: Origin
    _key: str
    _checksum: int

    def __init__(self, *arguments: object, **options: object) -> None:
        raise TypeError("a transducer comes from an archive: padam.Archive(path)[key]")

    @property
    def key(self) -> str:
        """Its key in the archive."""
        return self._key

    def to_dot(self) -> str:
        """A drawing in Graphviz's DOT language. A machine too large to draw is refused."""
        return to_dot(self._key, self._member)

    @cached_property
    def _member(self) -> Member:
        """Read on first use, since an error while unpickling would hang a pool of workers."""
        members = reopen(self._origin)
        member = members.member(self._key) if self._key in members.far.spans else None
        if not member or member.checksum != self._checksum:
            raise PadamError(f"{members.name(self._key)} has changed since it was pickled")
        return member

    def _members(self) -> list[Member]:
        return [self._member]

    def _identity(self) -> tuple[Origin, str, int]:
        return self._origin, self._key, self._checksum

    def __getstate__(self) -> tuple[Any, ...]:
        return tuple(self._origin), self._key, self._checksum

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        origin, self._key, self._checksum, *loaded = state
        self._origin = Origin(*origin)
        if loaded:
            (self._member,) = loaded

    def __repr__(self) -> str:
        name = f"padam.Transducer {self._key!r} of {self._origin.path!r}"
        try:
            member = self._member
        except PadamError:
            return f"<{name}: cannot be read>"
        size = counts(member.machine)
        return (
            f"<{name}: {size['states']} states, {size['arcs']} arcs, "
            f"{member.input} to {member.output}>"
        )


def transducer_of(origin: Origin, key: str, member: Member) -> Transducer:
    transducer = Transducer.__new__(Transducer)
    transducer.__setstate__((origin, key, member.checksum, member))
    return transducer


class Cascade(_Runs):
    """Transducers that are composed as they run, so that the best path is the best of the whole.

    They may come from different archives, and a cascade may stand for its own transducers.
    """

    def __init__(self, transducers: "Iterable[Transducer | Cascade]") -> None:
        if not isinstance(transducers, Iterable):
            raise TypeError(f"a cascade takes a list of transducers, not {_type(transducers)}")
        found: list[Transducer] = []
        for one in transducers:
            if not isinstance(one, Transducer | Cascade):
                raise TypeError(
                    f"a cascade is made of transducers, such as archive[key], not {_type(one)}"
                )
            found += one.transducers if isinstance(one, Cascade) else [one]
        if not 0 < len(found) <= _MOST_IN_CASCADE:
            raise PadamError(f"a cascade takes from 1 to {_MOST_IN_CASCADE} transducers")
        self._transducers: tuple[Transducer, ...] = tuple(found)

    @property
    def transducers(self) -> tuple[Transducer, ...]:
        """In the order in which text passes through them."""
        return self._transducers

    def _members(self) -> list[Member]:
        return [transducer._member for transducer in self._transducers]  # noqa: SLF001

    def _identity(self) -> tuple[Transducer, ...]:
        return self._transducers

    def __reduce__(self) -> tuple[Any, ...]:
        return Cascade, (self._transducers,)

    def __repr__(self) -> str:
        keys = ", ".join(repr(transducer.key) for transducer in self._transducers)
        return f"<padam.Cascade of {keys}>"


def _type(value: object) -> str:
    return type(value).__name__


def _as_str(text: str) -> str:
    """The engine takes no subclass of `str`, such as NumPy's."""
    check_text(text)
    return str.__str__(text)
