"""Checks the members of a part against `padam.base.contract`."""

import re
from collections.abc import Collection, Iterator, Mapping
from fnmatch import fnmatchcase

import pynini

from padam.base.contract import PARTS, Member, part_of
from padam.base.errors import PadamError, unknown
from padam_grammars.records import cell
from padam_grammars.strings import any_of, any_text, literal

Members = Mapping[str, pynini.Fst]


def check_part(code: str, part: str, members: Members, script: str, parts: Collection[str]) -> None:
    """`script` is the language's own scheme, and `parts` are all that it has."""
    contract = [member._replace(key=member.key.format(script=script)) for member in PARTS[part]]
    for fault in _faults(part, contract, members, parts):
        raise PadamError(f"{code}/{part}: {fault}")


def pairs(table: pynini.Fst) -> dict[str, str]:
    return {given: written for given, written, _ in table.paths().items()}


def _faults(
    part: str, contract: list[Member], members: Members, parts: Collection[str]
) -> Iterator[str]:
    """Only the first is wanted, so each check may count on those before it."""
    for member in contract:
        if member.required and not any(fnmatchcase(key, member.key) for key in members):
            yield f"the member {member.key!r} is missing"
    unlisted = []
    for key, machine in members.items():
        listed = next((each for each in contract if fnmatchcase(key, each.key)), None)
        is_text = not (listed and listed.numbered)
        yield from (f"{key!r} {fault}" for fault in _arc_faults(machine, is_text))
        if listed:
            yield from (f"{key!r} {fault}" for fault in _shape_faults(listed, machine))
            for needed in listed.needs:
                if (home := part_of(needed)) not in parts:
                    yield f"{key!r} needs the part {home!r}"
                if home == part and needed not in members:
                    yield f"{key!r} needs the member {needed!r}"
        else:
            unlisted.append(key)
    for key in ("about", "cascade", "cues", "scope", "sound_letters", "unimorph", "unshown"):
        if key in members and members[key].properties(pynini.CYCLIC, True) == pynini.CYCLIC:
            yield f"{key!r} must be a finite table"
    stages = " ".join(pairs(members["cascade"]).values()).split() if part == "tagging" else []
    for stage in stages:
        if stage not in members:
            yield f"'cascade' names an {unknown('member', stage, members)}"
    for key in unlisted:
        if key not in stages:
            yield unknown("key", key, [member.key for member in contract])
        if home := part_of(key):
            yield f"the key {key!r} belongs to the part {home!r}"
    if part == "verbalize":
        yield from _cue_faults(members)


def _arc_faults(machine: object, is_text: bool) -> Iterator[str]:
    if not isinstance(machine, pynini.Fst):
        yield f"is a {type(machine).__name__}, not a transducer"
    elif machine.arc_type() != "standard":
        yield f"has {machine.arc_type()!r} arcs, not 'standard' ones"
    elif is_text:
        for arc in _distinct_arcs(machine):
            if max(arc.ilabel, arc.olabel) > 0xFF:
                yield f"has the label {max(arc.ilabel, arc.olabel)}, which is not a byte"
            if float(arc.weight) < 0:
                yield f"has the negative weight {float(arc.weight):g}"


def _distinct_arcs(machine: pynini.Fst) -> list[pynini.Arc]:
    """Final weights among them. An encoder numbers them far sooner than Python could visit all."""
    codes = pynini.EncodeMapper("standard", encode_labels=True, encode_weights=True)
    machine.copy().encode(codes)
    unused = codes(pynini.Arc(2**31 - 1, 0, 0, 0)).ilabel
    listing = pynini.Fst()
    listing.set_start(state := listing.add_state())
    listing.set_final(state)
    for number in range(1, unused):
        listing.add_arc(state, pynini.Arc(number, number, 0, state))
    return list(listing.decode(codes).arcs(state))


def _shape_faults(member: Member, machine: pynini.Fst) -> Iterator[str]:
    for text in member.inputs:
        if _is_empty(literal(text) @ machine):
            yield f"does not accept {text!r}"
    if member.outputs and (stray := _stray_output(machine, any_of(member.outputs))) is not None:
        yield f"writes {stray!r}, where {' or '.join(map(repr, member.outputs))} is expected"
    if member.fields:
        fields = cell() + (literal("\t") + cell()) ** (member.fields - 1)
        if (stray := _stray_output(machine, fields)) is not None:
            yield f"writes {stray!r}, where {member.fields} fields are expected"


def _is_empty(machine: pynini.Fst) -> bool:
    return bool(machine.start() == pynini.NO_STATE_ID)


def _stray_output(machine: pynini.Fst, allowed: pynini.Fst) -> str | None:
    strays = machine @ (any_text() - allowed.optimize()).optimize().arcsort("ilabel")
    if _is_empty(strays):
        return None
    labels = pynini.shortestpath(strays).paths().olabels()
    return bytes(filter(None, labels)).decode(errors="replace")


def _cue_faults(members: Members) -> Iterator[str]:
    cues, scope = pairs(members["cues"]), pairs(members["scope"])
    for key in sorted(cues.keys() ^ {key for key in members if key.startswith("tts_")}):
        yield f"'cues' must name each step and nothing else, but differs in {key!r}"
    if not scope["reach"].isdecimal():
        yield f"'scope' gives the reach {scope['reach']!r}, which is not a number"
    for key, cue in [*(("cues", cue) for cue in cues.values()), ("scope", scope["cue"])]:
        try:
            re.compile(cue)
        except re.error as error:
            yield f"{key!r} holds {cue!r}, which is no regular expression: {error}"
