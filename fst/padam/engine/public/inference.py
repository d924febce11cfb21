"""What the labels of a transducer are. OpenFst does not store it, but the arcs mostly show it.

The hard case is a side whose labels are all below 256. 0xE9 is é as a code point, and begins a
character of three as a byte. docs/archives.md lists the rules.
"""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace

from padam.engine import Transducer
from padam.engine.header import Header, SymbolTable
from padam.engine.public.sides import Kind, Side
from padam.engine.survey import Usage, counts

TOKEN_TYPES = ("byte", "utf8", "symbols")

# Pynini and Thrax number generated symbols from here, and fix those of [BOS] and [EOS].
_FIRST_GENERATED, _LAST_CHARACTER = 0xF0000, 0x10FFFF
_BOUNDARIES = {0xF8FE: "BOS", 0xF8FF: "EOS"}
_PLANE = 0xFFFE
# The tables that `thraxcompiler --save_symbols` attaches to text.
_TEXT_TABLES = {"**Byte symbols": Kind.BYTE, "**UTF8 symbols": Kind.UTF8}

_CONTROLS = frozenset(range(1, 32)) - set(b"\t\n\r")
_HIGH = frozenset(range(0x80, 0x100))
_CONTINUING = frozenset(range(0x80, 0xC0))
_LATIN_CONTROLS = frozenset(range(0x80, 0xA0))
_NEVER_IN_UTF8 = frozenset([0xC0, 0xC1, *range(0xF5, 0x100)])

_ASK = "say which with --token-type (token_type in Python)"


def sides_of(
    machine: Transducer,
    header: Header,
    generated_names: Mapping[int, str],
    token_types: tuple[str | None, str | None],
) -> tuple[Side, Side]:
    """The input and the output side. One that cannot be read soundly has a `doubt`."""
    tables = [header.input_table, header.output_table]
    if tables.count(None) == 1 and counts(machine)["acceptor"]:
        tables = [tables[0] or tables[1]] * 2
    read, written = (
        _Evidence(Usage(machine, output), tables[output], generated_names, output)
        for output in (False, True)
    )
    return read.side(token_types[0], written), written.side(token_types[1], read)


class _Evidence:
    """What one side shows by itself."""

    def __init__(
        self, usage: Usage, table: SymbolTable | None, names: Mapping[int, str], output: bool
    ) -> None:
        self.usage, self.table = usage, table
        self.name = "output" if output else "input"
        self.generated = _generated(usage.labels)
        self.plain = usage.labels - self.generated
        own = table.symbols if table else {}
        named = {label: name for label, name in own.items() if label >= _FIRST_GENERATED}
        self.names = {**_BOUNDARIES, **names, **named}
        self.kind = self._by_table() or self._by_arcs()

    def _by_table(self) -> Kind | None:
        if not self.table or not self.usage.labels:
            return None
        symbols = self.table.symbols
        if self.table.name in _TEXT_TABLES:
            return _TEXT_TABLES[self.table.name]
        if self.table.name == "**Generated symbols" or not symbols.keys() & self.usage.labels:
            return None
        # A table that calls 97 "a", and so on, is there to draw text with. It may have any names
        # for blanks and for bytes above 127.
        spelled = {one for one in self.plain if symbols.get(one) == chr(min(one, _LAST_CHARACTER))}
        blanks = range(33) if self.plain >= _CONTROLS else b" \t\n\r"
        if spelled and not self.plain - spelled - _HIGH - {127, *blanks}:
            return Kind.UTF8 if max(spelled) > 127 else None
        return Kind.SYMBOLS

    def _by_arcs(self) -> Kind | None:
        """None for a side that takes every label from 128 to 255, and treats them all alike."""
        usage, labels = self.usage, self.plain
        if self._looks_numbered():
            return Kind.NUMBERS
        if max(labels, default=0) > 255:
            return Kind.UTF8
        if not labels & _HIGH:
            return Kind.ASCII
        if not usage.breaks_utf8:
            return Kind.BYTE
        if not usage.spells_utf8:
            return Kind.UTF8
        if len(labels & _CONTINUING) >= len(_CONTINUING) - 8 and labels & _LATIN_CONTROLS:
            return self._by_rules()
        if labels & _LATIN_CONTROLS:  # Common among bytes, and no part of any text in Latin-1.
            return Kind.BYTE
        return Kind.UTF8 if labels & _NEVER_IN_UTF8 else Kind.UNCLEAR

    def _by_rules(self) -> Kind | None:
        """For an alphabet of all labels: those that the rules single out tell what it is.

        A rule about é in bytes singles out 0xC3, and then 0xA9 after it. In code points it
        singles out 0xE9 alone, and one about © singles out 0xA9 where a character begins.
        """
        anywhere, between = self.usage.treatment, self.usage.treatment_between
        if 0 < _unlike_the_rest(between, _CONTINUING) < len(_CONTINUING) // 2:
            return Kind.UTF8
        if _unlike_the_rest(anywhere, _CONTINUING):
            # In bytes, a rule about é» would stop in the middle of a character of three.
            whole = _unlike_the_rest(self.usage.treatment_last, _CONTINUING | {0xFF})
            return Kind.BYTE if whole else Kind.UNCLEAR
        if not any(between[label] for label in _CONTINUING):
            return Kind.BYTE
        others = _HIGH if self.plain & _NEVER_IN_UTF8 else _HIGH - _NEVER_IN_UTF8
        odd = _unlike_the_rest(anywhere, others)
        return None if not odd else Kind.UTF8 if odd < len(_CONTINUING) // 2 else Kind.UNCLEAR

    def _looks_numbered(self) -> bool:
        """A symbol table counts from 1, where text has only control characters."""
        labels = self.plain
        controls, highest = labels & _CONTROLS, max(labels, default=0)
        if highest > _LAST_CHARACTER:
            return True
        if controls and (highest < 32 or highest < min(126, 2 * len(labels))):
            return True
        treatments = {self.usage.treatment[label] for label in controls}
        return len(treatments) > len(_CONTROLS) // 2

    def side(self, token_type: str | None, other: "_Evidence") -> Side:
        if token_type in ("byte", "utf8"):
            return self._as_text(Kind(token_type))
        if token_type == "symbols":
            if self.table:
                return Side(Kind.SYMBOLS, self.usage.labels, self.table.symbols)
            if not other.table:
                return self._doubted(Kind.NUMBERS, "it has no symbol table")
            if self.kind is Kind.NUMBERS:
                return Side(Kind.SYMBOLS, self.usage.labels, other.table.symbols)
        kind = self._beside(other)
        if kind is Kind.SYMBOLS and self.table:
            side = Side(kind, self.usage.labels, self.table.symbols)
            if lacking := side.labels - side.names.keys():
                doubt = f"its {self.name} symbol table lacks label {min(lacking)}, so its labels "
                return replace(side, doubt=f"{doubt}may be symbols or text; {_ASK}")
            return side
        if kind is Kind.NUMBERS:
            advice = f"attach it with set_{self.name}_symbols, or if they are text, {_ASK}"
            if other.kind is Kind.SYMBOLS:
                advice = f"if the {other.name} table serves for both, use --token-type symbols"
            doubt = f"its {self.name} labels seem to be numbers from a symbol table that it lacks"
            return self._doubted(kind, f"{doubt}; {advice}")
        if kind is Kind.UNCLEAR:
            doubt = f"its {self.name} labels may be bytes (byte) or code points (utf8)"
            return self._doubted(kind, f"{doubt}; {_ASK}")
        return self._as_text(kind)

    def _beside(self, other: "_Evidence") -> Kind:
        """Sides that copy a whole alphabet from one to the other are of one kind."""
        copied = len(self.usage.copied & _HIGH)
        known = (Kind.BYTE, Kind.UTF8)
        if other.kind in known:
            if self.kind in (None, Kind.UNCLEAR) and copied > 1:
                return other.kind
            if self.kind in known and self.kind is not other.kind and copied >= len(_CONTINUING):
                return Kind.UNCLEAR
        return self.kind or Kind.BYTE

    def _as_text(self, kind: Kind) -> Side:
        highest = max(self.plain, default=0)
        if highest > (_LAST_CHARACTER if kind is Kind.UTF8 else 255):
            unit = "a code point" if kind is Kind.UTF8 else "a byte"
            return self._doubted(Kind.NUMBERS, f"its {self.name} label {highest} is not {unit}")
        return Side(kind, self.usage.labels, self.names, self.generated)

    def _doubted(self, kind: Kind, doubt: str) -> Side:
        return Side(kind, self.usage.labels, self.names, self.generated, doubt)


def _generated(labels: frozenset[int]) -> frozenset[int]:
    """An alphabet that runs through these labels holds them as private-use characters."""
    private = [label for label in labels if _FIRST_GENERATED <= label <= _LAST_CHARACTER]
    boundaries = () if min(_BOUNDARIES) - 1 in labels else labels & _BOUNDARIES.keys()
    return frozenset([*boundaries, *(private if len(private) < _PLANE else ())])


def _unlike_the_rest(treatment: list[int], labels: Collection[int]) -> int:
    """How many of the labels are not treated in the commonest way."""
    return len(labels) - max(Counter(treatment[label] for label in labels).values())
