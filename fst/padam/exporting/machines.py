"""Builds small transducers over UTF-8 bytes, and stores them as OpenFst does, without Pynini."""

import math
import struct
from itertools import zip_longest

from padam.engine.header import FST_MAGIC

_VERSION = 2
_EXPANDED, _MUTABLE, _SORTED_BY_INPUT = 0x1, 0x2, 0x10000000
_ARC = struct.Struct("<iifi")


class Machine:
    """Its first state is the start."""

    def __init__(self) -> None:
        self._finals: list[float] = []
        self._arcs: list[list[tuple[int, int, float, int]]] = []

    def state(self, final: float = math.inf) -> int:
        self._finals.append(final)
        self._arcs.append([])
        return len(self._arcs) - 1

    def arc(self, source: int, read: int, written: int, target: int, weight: float = 0) -> None:
        """The label 0 is epsilon."""
        self._arcs[source].append((read, written, weight, target))

    def path(
        self, source: int, read: bytes, written: bytes, target: int, weight: float = 0
    ) -> None:
        *before, last = list(zip_longest(read, written, fillvalue=0)) or [(0, 0)]
        for one, other in before:
            self.arc(source, one, other, source := self.state())
        self.arc(source, *last, target, weight)

    def stored(self) -> bytes:
        """A `vector` FST with `standard` arcs."""
        names = (struct.pack("<i", len(name)) + name for name in (b"vector", b"standard"))
        properties = _EXPANDED | _MUTABLE | _SORTED_BY_INPUT
        chunks = [struct.pack("<i", FST_MAGIC), *names]
        chunks.append(struct.pack("<iiQqqq", _VERSION, 0, properties, 0, len(self._arcs), 0))
        for final, arcs in zip(self._finals, self._arcs, strict=True):
            chunks.append(struct.pack("<fq", final, len(arcs)))
            chunks += (_ARC.pack(*arc) for arc in sorted(arcs))
        return b"".join(chunks)
