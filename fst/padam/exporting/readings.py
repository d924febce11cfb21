"""A user's table of readings as one transducer that accepts any text.

Copying a character costs more than a reading does, so the best path reads as much as it can.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import NamedTuple

from padam.exporting.machines import Machine
from padam.speech.own.edges import DIGIT, JOINERS, LATIN, LETTERS, NATIVE, OTHER, is_parted, kind
from padam.speech.own.table import DIGITS, Reading

_COPY, _READING, _READING_WITH_SLOT = 1.0, 0.25, 0.375
_KINDS = (OTHER, LATIN, NATIVE, DIGIT)
_MARKS = sorted({*"".join(JOINERS.values())})
_CONTINUING = range(0x80, 0xC0)


class _Place(NamedTuple):
    """What lies behind a place between two characters."""

    last: str  # The kind of the last character.
    joining: str = OTHER  # The kind of the one before it, if the last one joins that kind.
    closed: bool = False  # Whether a reading ended with the character that is not a joiner.

    def continued_by(self, following: str) -> bool:
        return following != OTHER and following in (self.last, self.joining)

    @property
    def ends_reading(self) -> bool:
        return self.closed and self.joining == OTHER


def transducer(readings: Mapping[tuple[str, ...], Reading]) -> bytes:
    """`readings` are under their spellings."""
    return _Builder(readings).machine.stored()


class _Builder:
    def __init__(self, readings: Mapping[tuple[str, ...], Reading]) -> None:
        self.machine = machine = Machine()
        sides = [(each, OTHER) for each in _KINDS] + [(OTHER, each) for each in JOINERS]
        places = [_Place(*side, closed) for closed in (False, True) for side in sides]
        self._states = {place: machine.state(0) for place in places}
        self._characters: dict[str, list[bytes]] = defaultdict(list)
        for character in map(chr, chain(*LETTERS)):
            self._characters[kind(character)].append(character.encode())
        self._copies = {each: self._copy(each, self._states[_Place(each)]) for each in _KINDS}
        self._roots = {each: machine.state() for each in _KINDS}
        self._next: dict[tuple[int, int], int] = {}
        self._outputs: dict[tuple[str, str], int] = {}
        for place in places:
            self._leave(place)
        for written, reading in readings.items():
            if len(written) == 1:
                self._add(written[0], reading.spoken[0])
            else:
                self._add_with_slot(written, reading.spoken)

    def _leave(self, place: _Place) -> None:
        source = self._states[place]
        for following in _KINDS:
            if not (place.closed and place.continued_by(following)):
                space = b" " * (place.ends_reading and is_parted(place.last, following))
                self.machine.path(source, b"", space, self._copies[following], _COPY)
            if not place.continued_by(following):
                space = b" " * (place.last != OTHER or place.ends_reading)
                self.machine.path(source, b"", space, self._roots[following])
        for mark in _MARKS:
            joins = mark in JOINERS.get(place.last, "")
            target = _Place(OTHER, place.last, place.closed) if joins else _Place(OTHER)
            self.machine.arc(source, ord(mark), ord(mark), self._states[target], _COPY)

    def _copy(self, wanted: str, target: int) -> int:
        """A state from which any one character of a kind is copied. The marks are none."""
        if wanted != OTHER:
            return self._copy_listed(self._characters[wanted], target)
        tails = [target]
        for _ in range(3):
            tails.append(self.machine.state())
            for byte in _CONTINUING:
                self.machine.arc(tails[-1], byte, byte, tails[-2])
        taken = {one for each in _KINDS[1:] for one in self._characters[each]}
        taken.update(map(str.encode, _MARKS))
        begun = {character[:size] for character in taken for size in range(1, len(character))}

        def after(read: bytes) -> int:
            state = self.machine.state()
            for byte in _CONTINUING if read else range(1, 0x100):
                if (longer := read + bytes([byte])) not in taken:
                    left = sum(longer[0] >= lead for lead in (0xC0, 0xE0, 0xF0)) - len(read)
                    self.machine.arc(
                        state, byte, byte, after(longer) if longer in begun else tails[left]
                    )
            return state

        return after(b"")

    def _copy_listed(self, characters: Iterable[bytes], target: int) -> int:
        states = {b"": self.machine.state()}
        for character in characters:
            for size, byte in enumerate(character, 1):
                if (read := character[:size]) not in states:
                    states[read] = target if read == character else self.machine.state()
                    self.machine.arc(states[read[:-1]], byte, byte, states[read])
        return states[b""]

    def _end(self, last: str) -> int:
        return self._states[_Place(last, OTHER, True)]

    def _add(self, written: str, spoken: str) -> None:
        state = self._roots[kind(written[0])]
        for byte in written.encode():
            if (state, byte) not in self._next:
                self._next[state, byte] = self.machine.state()
                self.machine.arc(state, byte, 0, self._next[state, byte])
            state = self._next[state, byte]
        if (key := (spoken, kind(written[-1]))) not in self._outputs:
            self._outputs[key] = self.machine.state()
            self.machine.path(self._outputs[key], b"", spoken.encode(), self._end(key[1]), _READING)
        self.machine.arc(state, 0, 0, self._outputs[key])

    def _add_with_slot(self, written: tuple[str, ...], spoken: tuple[str, ...]) -> None:
        (before, slot, after), machine = written, self.machine
        filled = machine.state()
        digit = self._copy(DIGIT, filled)
        root = self._roots[kind(before[0]) if before else DIGIT]
        machine.path(root, before.encode(), spoken[0].encode(), digit)
        machine.path(filled, b"", b" " * (slot == DIGITS), digit)
        for mark in "" if slot == DIGITS else JOINERS[DIGIT]:
            machine.arc(filled, ord(mark), ord(mark), digit)
        end = self._end(kind(after[-1]) if after else DIGIT)
        machine.path(filled, after.encode(), spoken[2].encode(), end, _READING_WITH_SLOT)
