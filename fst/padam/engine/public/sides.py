"""One side of a transducer: what its labels are, and text to and from them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

from padam.base.errors import PadamError

NO_LABEL = -1  # Stands for a piece of text that no arc reads.

_BRACKETS = re.compile(r"\\([][\\])|\[([^][]+)\]")
_SYMBOL = re.compile(r"[^ \t]+")


class Kind(Enum):
    ASCII = "ascii"  # Bytes and code points alike.
    BYTE = "byte"
    UTF8 = "utf8"
    SYMBOLS = "symbols"
    NUMBERS = "numbers"  # Of a symbol table that is not there.
    UNCLEAR = "unclear"


@dataclass(frozen=True, eq=False)
class Side:
    kind: Kind
    labels: frozenset[int]
    # The symbol table; for text, the names that are known of generated symbols such as [+pl].
    names: Mapping[int, str] = field(default_factory=dict)
    generated: frozenset[int] = frozenset()  # Those of `labels` that are generated symbols.
    doubt: str | None = None  # Why text cannot be turned into these labels.

    def __str__(self) -> str:
        return self.kind.value + "+generated" * bool(self.generated)

    @property
    def unnamed(self) -> frozenset[int]:
        """Pynini keeps the names of generated symbols in the process, and writes none."""
        return self.generated.difference(self.names)

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {name: label for label, name in self.names.items() if 0 <= label < 2**31}

    def number_of(self, name: str) -> int:
        return self._numbers.get(name, NO_LABEL)

    def encode(self, text: str) -> list[int]:
        if self.kind is Kind.SYMBOLS:
            found = map(self.number_of, _SYMBOL.findall(text))
            return [label for label in found if label]
        if not self.generated:
            return self._letters(text)
        labels, done = [], 0
        for match in _BRACKETS.finditer(text):
            labels += self._letters(text[done : match.start()])
            labels += self._letters(match[1]) if match[1] else self._bracketed(match[2])
            done = match.end()
        return labels + self._letters(text[done:])

    def _letters(self, text: str) -> list[int]:
        """NUL would be read as epsilon and lost."""
        if self.kind is Kind.UTF8:
            return [ord(letter) or NO_LABEL for letter in text]
        return [byte or NO_LABEL for byte in text.encode("utf-8", "surrogatepass")]

    def _bracketed(self, inside: str) -> list[int]:
        """As in Pynini, [+pl +acc] is two symbols, and [983040] is the label of that number."""
        labels = [self._numbers.get(name) or self._by_number.get(name) for name in inside.split()]
        if labels and all(labels):
            return [label for label in labels if label]
        if self.unnamed:
            raise PadamError(
                f"cannot read {f'[{inside[:40]}]'!r}: the archive lacks the names of its generated "
                f"symbols; give a number, as in [{min(self.unnamed)}], or \\[ for a bracket"
            )
        return self._letters(f"[{inside}]")

    @cached_property
    def _by_number(self) -> dict[str, int]:
        return {str(label): label for label in self.generated}

    def decode(self, labels: Sequence[int]) -> str:
        if self.kind is Kind.SYMBOLS:
            try:
                return " ".join([self.names[label] for label in labels])
            except KeyError as error:
                raise PadamError(f"it wrote label {error}, which its symbol table lacks") from None
        try:
            if self.kind is Kind.UTF8:
                pieces = [self.spelling(label).encode() for label in labels]
            else:
                pieces = [
                    bytes([label]) if label < 256 else self.spelling(label).encode()
                    for label in labels
                ]
            return b"".join(pieces).decode()
        except UnicodeEncodeError:
            raise PadamError("the transducer wrote a symbol that is not text") from None
        except UnicodeDecodeError:
            raise PadamError("the transducer wrote bytes that are not UTF-8") from None

    def spelling(self, label: int) -> str:
        """The text of one label. Empty for a label that is no text by itself."""
        if self.kind is Kind.SYMBOLS:
            return self.names.get(label, "")
        if label in self.generated:
            return f"[{self.names.get(label, label)}]"
        if self.kind is Kind.UTF8 or (label < 128 and self.kind is not Kind.NUMBERS):
            return chr(label)
        return ""
