"""A transducer in Graphviz's DOT language."""

import math
from collections import defaultdict

from padam.base.errors import PadamError
from padam.engine.public.members import Member
from padam.engine.public.sides import Kind, Side
from padam.engine.survey import counts, states_of

# `dot` takes minutes over more, and nobody could read the result.
MOST_STATES, MOST_EDGES, MOST_ARCS = 200, 500, 20_000

_MOST_LINES, _LONGEST_NAME = 12, 60

_Arc = tuple[int, int, float]  # Input, output and weight.


def to_dot(key: str, member: Member) -> str:
    """All arcs from one state to another are one edge, with a line for each."""
    size = counts(member.machine)
    refusal = (
        f"{member.name} is too large to draw: it has {size['states']} states and {size['arcs']} "
        f"arcs; the most is {MOST_STATES} states, and {MOST_ARCS} arcs between {MOST_EDGES} pairs"
    )
    if size["states"] > MOST_STATES or size["arcs"] > MOST_ARCS:
        raise PadamError(refusal)
    lines = [f"label={_quoted(_visible(key))}", "rankdir=LR", "node [shape=circle]"]
    edges: dict[tuple[int, int], list[_Arc]] = defaultdict(list)
    for state, (final, arcs) in enumerate(states_of(member.machine)):
        looks = [f"label={_quoted(str(state) + _weight(final if final < math.inf else 0))}"]
        looks += ["shape=doublecircle"] * (final < math.inf)
        looks += ["style=bold"] * (state == size["start"])
        lines.append(f"{state} [{', '.join(looks)}]")
        for read, written, weight, target in arcs:
            edges[state, target].append((read, written, weight))
    if len(edges) > MOST_EDGES:
        raise PadamError(refusal)
    for (state, target), parallel in edges.items():
        lines.append(f"{state} -> {target} [label={_quoted(*_captions(parallel, member))}]")
    return "digraph {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _captions(arcs: list[_Arc], member: Member) -> list[str]:
    """Four or more letters in a row that are copied at one weight are a range: a…z."""
    is_text = {member.input.kind, member.output.kind} <= {Kind.ASCII, Kind.BYTE, Kind.UTF8}
    runs: list[list[_Arc]] = []
    for read, written, weight in sorted(arcs):
        copies = is_text and read == written > 1 and read not in member.input.generated
        if copies and runs and runs[-1][-1] == (read - 1, read - 1, weight):
            runs[-1].append((read, written, weight))
        else:
            runs.append([(read, written, weight)])
    captions = []
    for run in runs:
        if len(run) > 3:
            first, last = (label_name(member.input, arc[0]) for arc in (run[0], run[-1]))
            captions.append(f"{first}…{last}{_weight(run[0][2])}")
            continue
        for read, written, weight in run:
            names = dict.fromkeys(
                [label_name(member.input, read), label_name(member.output, written)]
            )
            captions.append(":".join(names) + _weight(weight))
    if len(captions) > _MOST_LINES:
        captions[_MOST_LINES - 1 :] = [f"and {len(captions) - _MOST_LINES + 1} more"]
    return captions


def label_name(side: Side, label: int) -> str:
    """A label as visible text."""
    if not label:
        return "ε"
    spelling = side.spelling(label)
    if not spelling:
        return f"0x{label:02X}" if side.kind in (Kind.BYTE, Kind.UNCLEAR) else str(label)
    return {" ": "␣", "ε": "U+03B5"}.get(spelling) or _visible(spelling)


def _visible(text: str) -> str:
    shown = text if len(text) <= _LONGEST_NAME else f"{text[:_LONGEST_NAME]}…"
    return "".join(one if one.isprintable() else f"U+{ord(one):04X}" for one in shown)


def _weight(weight: float) -> str:
    return f"/{weight:g}" if weight else ""


def _quoted(*lines: str) -> str:
    """Graphviz reads \\N, \\n and the like, and also entities such as &lt;."""
    escapes = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})
    return '"' + "\\n".join(line.translate(escapes) for line in lines) + '"'
