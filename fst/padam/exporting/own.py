"""A user's own readings as the first members of a `-tts.far`, where each must accept any text."""

from collections.abc import Sequence
from typing import Any

from padam.base.errors import PadamError, warn
from padam.engine.public import Archive
from padam.engine.public.members import Member, Members
from padam.engine.public.sides import Kind, Side
from padam.engine.survey import counts, states_of
from padam.exporting import readings
from padam.exporting.machines import Machine
from padam.speech.own.rules import rule_keys
from padam.speech.own.table import by_spelling, read_readings

_OWN_STEP = "tts_00_own_"  # Their keys sort before those of padam's steps.
_UNCHANGED = 1e6  # The weight of leaving a text as it is, above that of any rule.


class OwnSteps:
    def __init__(self, tables: Sequence[str], archives: Sequence[str]) -> None:
        self._readings = read_readings(tables)
        self._rules: list[bytes] = []
        for path in archives:
            keys, members = rule_keys(Archive(path)), Members(path, (None, None))
            self._rules += (_or_unchanged(members.member(key)) for key in keys)
        if sounded := next((one.row for one in self._readings if one.phonemes), None):
            warn(str(sounded.error("an archive writes words, so it has no place for phonemes")))

    def added(self, code: str, entry: dict[str, Any]) -> dict[str, bytes]:
        """The members for a language's archive, which are added to its entry in the manifest."""
        stored = {}
        steps = [("rules", rule) for rule in self._rules]
        if spellings := by_spelling(self._readings, code):
            steps.append(("table", readings.transducer(spellings)))
        for number, (name, step) in enumerate(steps, 1):
            key = f"{_OWN_STEP}{number:0{len(str(len(steps)))}}_{name}"
            stored[key] = step
            entry["keys"][key] = {
                "input": "any text",
                "output": f"the text as your own {name} read{'s' * (name == 'table')} it",
                "example": None,
                "licence": "your own",
            }
        entry["keys"] = dict(sorted(entry["keys"].items()))
        return stored


def _or_unchanged(member: Member) -> bytes:
    """The member over bytes, with a costly way round it for the text that it rejects."""
    for side in (member.require(member.input), member.require(member.output)):
        if side.generated or side.kind is Kind.SYMBOLS:
            raise PadamError(f"{member.name}: its labels are symbols, and a -tts.far holds text")
    machine = Machine()
    start, copying = machine.state(), machine.state(0)
    machine.arc(start, 0, 0, copying, _UNCHANGED)
    for byte in range(1, 0x100):
        machine.arc(copying, byte, byte, copying)
    states = states_of(member.machine)
    places = [machine.state(final) for final, _ in states]
    if (first := counts(member.machine)["start"]) >= 0:
        machine.arc(start, 0, 0, places[first])
    for place, (_, arcs) in zip(places, states, strict=True):
        for read, written, weight, target in arcs:
            sides = _bytes(read, member.input), _bytes(written, member.output)
            machine.path(place, *sides, places[target], weight)
    return machine.stored()


def _bytes(label: int, side: Side) -> bytes:
    if label and side.kind is Kind.UTF8:
        return chr(label).encode(errors="surrogatepass")
    return bytes([label]) if label else b""
