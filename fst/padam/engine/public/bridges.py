"""Joins two members of a cascade whose labels differ in kind, through the text that they spell."""

import math
import struct

from padam.engine import Transducer
from padam.engine.public.sides import NO_LABEL, Kind, Side

_TEXT = (Kind.ASCII, Kind.BYTE, Kind.UTF8)


def meet_by_number(written: Side, read: Side) -> bool:
    """Whether the labels are to be matched as they are, since the text is unknown or the same."""
    kinds = {written.kind, read.kind}
    if Kind.NUMBERS in kinds or kinds == {Kind.UNCLEAR}:
        return True
    if Kind.SYMBOLS in kinds:
        return written.kind is read.kind and written.names == read.names
    twins = {label: _twin(label, written, read) for label in written.generated}
    moved = {one for pair in twins.items() if pair[0] != pair[1] for one in pair}
    return len(kinds - {Kind.ASCII}) < 2 and not moved & read.labels


def bridge(written: Side, read: Side) -> Transducer:
    """Turns what one member writes into what the next reads."""
    if written.kind in _TEXT and read.kind in _TEXT:
        pairs = [([label], [_twin(label, written, read)]) for label in written.generated]
        if {written.kind, read.kind} == {Kind.BYTE, Kind.UTF8}:
            letters = written if written.kind is Kind.UTF8 else read
            texts = map(chr, letters.labels - letters.generated)
            pairs += [(written.encode(text), read.encode(text)) for text in texts]
        else:
            pairs += [([label], [label]) for label in written.labels - written.generated]
        return _repeating(pairs, (0, 0))
    symbols = written if written.kind is Kind.SYMBOLS else read
    pairs = []
    for label in sorted(symbols.labels & symbols.names.keys()):
        text = symbols.names[label]
        pairs.append(
            ([label], read.encode(text)) if symbols is written else (written.encode(text), [label])
        )
    return _repeating(pairs, (_gap(written), _gap(read)))


def _gap(side: Side) -> int:
    """What stands between two symbols: a space where they are spelled out."""
    return 0 if side.kind is Kind.SYMBOLS else ord(" ")


def _twin(label: int, written: Side, read: Side) -> int:
    """Archives that were compiled apart number the same generated symbol differently."""
    if label not in written.names or read.unnamed:
        return label
    return read.number_of(written.names[label])


def _repeating(pairs: list[tuple[list[int], list[int]]], gap: tuple[int, int]) -> Transducer:
    """Any number of the pairs, with a gap between them. Their inputs share a prefix tree."""
    start, root, after = range(3)
    arcs: list[list[tuple[int, int, int]]] = [[(0, 0, root)], [], []]
    branches: dict[tuple[int, int], int] = {}

    def step(state: int, read: int, written: int) -> int:
        arcs[state].append((read, written, len(arcs)))
        arcs.append([])
        return len(arcs) - 1

    for inputs, outputs in pairs:
        if not inputs or NO_LABEL in inputs or NO_LABEL in outputs:
            continue
        state = root
        for label in inputs[:-1]:
            if (state, label) not in branches:
                branches[state, label] = step(state, label, 0)
            state = branches[state, label]
        last = inputs[-1]
        for label in outputs[:-1]:
            state, last = step(state, last, label), 0
        arcs[state].append((last, outputs[-1] if outputs else 0, after))
    arcs[after].append((*gap, root))
    if gap[0]:  # Spaces and tabs are as free here as in text that is given to the next member.
        for blank in b" \t":
            arcs[start].append((blank, 0, start))
            arcs[after].append((blank, 0, start))

    body = bytearray()
    for state, own in enumerate(arcs):
        body += struct.pack("<fq", 0 if state in (start, after) else math.inf, len(own))
        for read, written, target in own:
            body += struct.pack("<iifi", read, written, 0, target)
    machine = Transducer()
    machine.read_vector(memoryview(body), start, len(arcs))
    return machine
