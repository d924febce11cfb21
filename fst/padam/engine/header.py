"""One FST in OpenFst's binary format: its header, its symbol tables and its body."""

import struct

from padam.base.errors import PadamError
from padam.engine.transducer import Transducer

FST_MAGIC = 2125659606

_HAS_INPUT_SYMBOLS, _HAS_OUTPUT_SYMBOLS, _IS_ALIGNED = 1, 2, 4
_CONST_STATE_BYTES, _ARC_BYTES, _ALIGNMENT = 20, 16, 16
_WEIGHT_BYTES = {"standard": 4, "log": 4, "log64": 8}


# Every command imports this module, and named tuples would add a millisecond to its start.
class SymbolTable:
    def __init__(self, cursor: "Cursor") -> None:
        cursor.numbers("i")
        self.name = cursor.text()
        self.symbols: dict[int, str] = {}
        for _ in range(cursor.numbers("qq")[1]):
            symbol = cursor.text()
            self.symbols[cursor.numbers("q")[0]] = symbol


class Header:
    def __init__(self, cursor: "Cursor") -> None:
        if cursor.numbers("i") != (FST_MAGIC,):
            raise PadamError("it is not an FST")
        self.fst_type, self.arc_type = cursor.text(), cursor.text()
        # A `vector` FST leaves the count of its arcs 0.
        version, flags, _, self.start, self.states, self.arcs = cursor.numbers("iiQqqq")
        self.aligned = bool(flags & _IS_ALIGNED) or version == 1
        self.input_table = SymbolTable(cursor) if flags & _HAS_INPUT_SYMBOLS else None
        self.output_table = SymbolTable(cursor) if flags & _HAS_OUTPUT_SYMBOLS else None

    @property
    def refusal(self) -> str | None:
        """Why the engine does not run this kind of FST."""
        if self.arc_type != "standard":
            return (
                f"it has {self.arc_type[:30]!r} arcs, and padam runs only 'standard' ones; "
                "convert it with `fstmap --map_type=to_std`"
            )
        if self.fst_type not in ("vector", "const"):
            return (
                f"it is a {self.fst_type[:30]!r} FST, and padam runs only 'vector' and 'const' "
                "ones; convert it with `fstconvert --fst_type=vector`"
            )
        return None


class Cursor:
    """Reads OpenFst's little-endian fields, never past the end."""

    def __init__(self, data: memoryview, at: int) -> None:
        self.data, self.at = data, at

    def take(self, size: int) -> memoryview:
        if not (self.at >= 0 and 0 <= size <= len(self.data) - self.at):
            raise PadamError("it is cut short")
        self.at += size
        return self.data[self.at - size : self.at]

    def numbers(self, layout: str) -> tuple[int, ...]:
        return struct.unpack(f"<{layout}", self.take(struct.calcsize(f"<{layout}")))

    def text(self) -> str:
        return str(self.take(*self.numbers("i")), "utf-8", "replace")

    def header(self) -> Header:
        return Header(self)

    def body(self, header: Header) -> Transducer:
        if header.refusal:
            raise PadamError(header.refusal)
        transducer = Transducer()
        if header.fst_type == "vector":
            self.at += transducer.read_vector(self.data[self.at :], header.start, header.states)
        else:
            states = self._array(header.states * _CONST_STATE_BYTES, header.aligned)
            arcs = self._array(header.arcs * _ARC_BYTES, header.aligned)
            transducer.read_const(states, arcs, header.start)
        return transducer

    def _array(self, size: int, aligned: bool) -> memoryview:
        self.at += -self.at % _ALIGNMENT if aligned else 0
        return self.take(size)

    def count_arcs(self, header: Header) -> int | None:
        """For a body that the engine does not load. None if its layout is not known."""
        if header.fst_type == "const" or header.fst_type.startswith("compact"):
            return header.arcs
        if header.fst_type != "vector" or header.arc_type not in _WEIGHT_BYTES:
            return None
        weight, total = _WEIGHT_BYTES[header.arc_type], 0
        for _ in range(header.states):
            (arcs,) = self.numbers(f"{weight}xq")
            self.take(arcs * (12 + weight))
            total += arcs
        return total
