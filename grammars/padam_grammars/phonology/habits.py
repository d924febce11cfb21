"""Everyday Roman spelling: the choices in `phones.tsv`, weighed by the habits that people have.

A habit is a run of phones, one spelling for each, and a reward. The spelling of a word that earns
the most wins. `build/readable.py` learns the habits, and they belong to the model in `models/`.
"""

from pathlib import Path

import pynini

from padam.base.errors import PadamError
from padam_grammars.phonology.phones import END, NOTHING, START, Phones, written
from padam_grammars.strings import literal, union
from padam_grammars.tables import read_table

MODEL = Path(__file__).parents[3] / "models" / "readable"

Spelled = tuple[str, str]  # a phone and one of its spellings
Run = tuple[Spelled, ...]

# Rewards are whole numbers, and this keeps two spellings from tying: the plainer one wins.
LATER_CHOICE = 1 / 64


def choices(phones: Phones) -> dict[str, list[str]]:
    """The spellings of each phone, and of the edges of the word."""
    spellings = {name: row.cells[4].split() for name, row in phones.rows.items()}
    return {**spellings, START: [NOTHING], END: [NOTHING]}


def plainest(phones: Phones) -> pynini.Fst:
    """Phones to the first spelling of each, which needs no model."""
    allowed = choices(phones)
    spellings = (pynini.cross(phones(n), literal(written(allowed[n][0]))) for n in phones.rows)
    return union(spellings).star.optimize()


def read_habits(phones: Phones, code: str) -> dict[Run, int]:
    path, allowed = MODEL / f"{code}.tsv", choices(phones)
    if not path.exists():
        raise PadamError(f"{path}: No such file; compile this part from a source checkout")
    habits = {}
    for row in read_table(path, 3):
        names, spellings, reward = row.cells[0].split(), row.cells[1].split(), row.cells[2]
        if len(names) != len(spellings) or not reward.isdecimal():
            raise row.error("expected phones, a spelling for each, and a whole number")
        run = tuple(zip(names, spellings, strict=True))
        for name, spelling in run:
            if spelling not in allowed.get(name, ()):
                raise row.error(f"phones.tsv does not spell {name!r} as {spelling!r}")
        habits[run] = int(reward)
    return habits


def romanize(phones: Phones, habits: dict[Run, int]) -> pynini.Fst:
    """Phones to every Roman spelling, weighted.

    A state is the longest run just read that begins a habit, and an empty arc leads to the next
    longest. Habits only reward, so forgetting never pays and the best path is exact.
    """
    allowed = choices(phones)
    singles = [(name, spelling) for name in phones.rows for spelling in allowed[name]]
    labels = {spelled: label for label, spelled in enumerate(singles, 1)}
    opening, closing = (START, NOTHING), (END, NOTHING)
    runs = {run[:length] for run in habits for length in range(1, len(run) + 1)}
    runs.update((spelled,) for spelled in [*singles, closing])
    earned = {run: sum(habits.get(run[n:], 0) for n in range(len(run))) for run in sorted(runs)}
    toll = max(earned.values())  # Every phone pays it, so that no weight is negative.

    machine = pynini.Fst()
    states: dict[Run, int] = {
        run: machine.add_state() for run in sorted({run[:-1] for run in runs})
    }

    def state_after(run: Run) -> int:
        return next(states[run[n:]] for n in range(len(run) + 1) if run[n:] in states)

    machine.set_start(state_after((opening,)))
    for run, state in states.items():
        if run:
            machine.add_arc(state, pynini.Arc(0, 0, 0, state_after(run[1:])))
    for run, reward in earned.items():
        name, spelling = run[-1]
        weight = toll - reward + LATER_CHOICE * allowed[name].index(spelling)
        if name == END:
            machine.set_final(states[run[:-1]], weight)
        elif name != START:
            arc = pynini.Arc(phones.labels[name], labels[run[-1]], weight, state_after(run))
            machine.add_arc(states[run[:-1]], arc)
    return _spell_out(machine, singles)


def _spell_out(machine: pynini.Fst, singles: list[Spelled]) -> pynini.Fst:
    """Puts the bytes of each spelling in place of its label, sharing the states inside them."""
    inner: dict[tuple[bytes, int], int] = {}

    def writing(text: bytes, target: int) -> int:
        if not text:
            return target
        if (text, target) not in inner:
            inner[text, target] = state = machine.add_state()
            machine.add_arc(state, pynini.Arc(0, text[0], 0, writing(text[1:], target)))
        return inner[text, target]

    for state in list(machine.states()):
        arcs = list(machine.arcs(state))
        machine.delete_arcs(state)
        for arc in arcs:
            text = written(singles[arc.olabel - 1][1]).encode() if arc.olabel else b""
            target = writing(text[1:], arc.nextstate)
            machine.add_arc(
                state, pynini.Arc(arc.ilabel, text[0] if text else 0, arc.weight, target)
            )
    return machine
