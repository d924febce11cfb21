"""What there is to say of a member, even of one that cannot be run."""

from typing import Any

from padam.base.errors import PadamError
from padam.engine.public.drawing import label_name
from padam.engine.public.members import Members
from padam.engine.public.sides import Side
from padam.engine.survey import counts

_FIELDS = (
    *("key", "fst_type", "arc_type", "states", "arcs", "final_states"),
    *("input_epsilons", "output_epsilons", "acceptor", "weighted"),
    *("input", "output", "input_labels", "output_labels", "problem"),
)


def describe(members: Members, key: str) -> dict[str, Any]:
    facts: dict[str, Any] = {"key": key}
    try:
        header = members.header(key)
        facts.update(fst_type=header.fst_type, arc_type=header.arc_type)
        if header.refusal:
            facts.update(arcs=members.count_arcs(key), problem=header.refusal)
            facts.update(states=header.states if header.states >= 0 else None)
        else:
            # Not kept, so that listing an archive needs the memory of one member.
            member = members.member(key, keep=False)
            facts.update(counts(member.machine), problem=member.input.doubt or member.output.doubt)
            facts.update(input=str(member.input), input_labels=_labels(member.input))
            facts.update(output=str(member.output), output_labels=_labels(member.output))
    except PadamError as error:
        facts["problem"] = str(error).replace(members.name(key), "it", 1)
    return {field: facts.get(field) for field in _FIELDS}


def _labels(side: Side) -> dict[int, str]:
    return {label: label_name(side, label) for label in sorted(side.labels)}
