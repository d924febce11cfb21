"""Runs members on text, whatever their labels."""

from collections.abc import Sequence
from itertools import pairwise

from padam.base.errors import warn
from padam.engine import Cascade, Transducer
from padam.engine.public.bridges import bridge, meet_by_number
from padam.engine.public.members import Member
from padam.engine.public.sides import Kind, Side


class Runner:
    """Turns text into the first member's labels, and the last one's labels into text."""

    def __init__(self, engine: Transducer | Cascade, read: Side, written: Side) -> None:
        self._engine, self._read, self._written = engine, read, written

    def best(self, text: str) -> str | None:
        labels = self._engine.best_labels(self._read.encode(text))
        return None if labels is None else self._written.decode(labels)

    def paths(self, text: str, limit: int) -> list[tuple[str, float]]:
        """Different labels may spell the same text, as the symbol [+pl] and its letters do."""
        labels, asked = self._read.encode(text), limit
        while True:
            found = self._engine.label_paths(labels, asked)
            weights: dict[str, float] = {}
            for output, weight in found:
                weights.setdefault(self._written.decode(output), weight)
            if len(found) != asked or len(weights) == limit:
                return list(weights.items())
            asked += limit - len(weights)


def runner(members: Sequence[Member]) -> Runner | Transducer | Cascade:
    """The engine itself where it reads and writes the text rightly, since that is faster."""
    first, last = members[0], members[-1]
    read, written = first.require(first.input), last.require(last.output)
    if unnamed := written.unnamed:
        warn(
            f"{last.name}: the archive lacks the names of its generated symbols, "
            f"so they are written by number, as in [{min(unnamed)}]"
        )
    machines = [first.machine]
    for before, after in pairwise(members):
        if not meet_by_number(before.output, after.input):
            machines.append(bridge(before.require(before.output), after.require(after.input)))
        machines.append(after.machine)
    engine = Cascade(machines) if len(machines) > 1 else machines[0]
    native = Kind.UTF8 if any(machine.code_points for machine in machines) else Kind.BYTE
    if all(_is_plain(side, native) for side in (read, written)):
        return engine
    return Runner(engine, read, written)


def _is_plain(side: Side, kind: Kind) -> bool:
    """The engine lets surrogates through, which cannot be written out."""
    surrogates = kind is Kind.UTF8 and not side.labels.isdisjoint(range(0xD800, 0xE000))
    return side.kind in (kind, Kind.ASCII) and not side.generated and not surrogates
