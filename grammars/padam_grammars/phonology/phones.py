"""A language's phones, one label each, and the means to write rules over them."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import pynini

from padam.base.errors import PadamError, unknown
from padam_grammars.strings import literal, union
from padam_grammars.tables import read_table

# Marks that stand among the phones.
BOUNDARY = "+"  # between the members of a compound, or after a prefix
SYLLABLE = "."
STRESS = "ˈ"
START, END = "^", "$"  # of the word, in the tables
NO_VOWEL = "⌫"  # a virama or a vowel sign takes away the inherent vowel
NUKTA = "*"
MARKS = (BOUNDARY, SYLLABLE, STRESS, START, END, NO_VOWEL, NUKTA)

NOTHING = "∅"  # an empty cell
FIRST_LABEL = 256  # above the bytes


def written(cell: str) -> str:
    return "" if cell == NOTHING else cell


class Phones:
    """The inventory in `phones.tsv`: phone, features, IPA, espeak-ng's symbol, Roman spellings.

    Rules over these few dozen labels compile many times faster than rules over bytes.
    """

    def __init__(self, folder: Path, marks: Sequence[str] = ()) -> None:
        self.folder = folder
        self.rows = {row.cells[0]: row for row in read_table(folder / "phones.tsv", 5)}
        self.features = {name: row.cells[1].split() for name, row in self.rows.items()}
        names = [*MARKS, *self.rows, *marks]
        self.labels = {name: n for n, name in enumerate(names, FIRST_LABEL)}
        self.anything = self.any_of(" ".join(self.labels)).star.optimize()
        self.start = pynini.accep("[BOS]")
        self.end = pynini.accep("[EOS]")

    def __call__(self, names: str) -> pynini.Fst:
        """The phones named, one after another."""
        return self._chain([[name] for name in names.split()])

    def any_of(self, names: str) -> pynini.Fst:
        return self._chain([names.split()])

    def having(self, features: str, but: str = "") -> pynini.Fst:
        """Any phone with all the features, and with none of the features or names in `but`."""
        wanted, barred = set(features.split()), set(but.split())
        names = [
            name
            for name, own in self.features.items()
            if wanted.issubset(own) and barred.isdisjoint([name, *own])
        ]
        if not names:
            raise PadamError(f"{self.folder / 'phones.tsv'}: no phone is {features}")
        return self._chain([names])

    def change(self, *changes: str) -> pynini.Fst:
        """Any of the changes, each written `old phones > new phones`."""
        pairs = (change.split(">") for change in changes)
        return union(pynini.cross(self(old), self(new)) for old, new in pairs).optimize()

    def rule(
        self,
        change: pynini.Fst,
        after: pynini.Fst | str = "",
        before: pynini.Fst | str = "",
        *,
        direction: str = "ltr",
    ) -> pynini.Fst:
        return pynini.cdrewrite(change, after, before, self.anything, direction).optimize()

    def without(self, names: str) -> pynini.Fst:
        """Deletes the phones or marks named, wherever they stand."""
        return self.rule(pynini.cross(self.any_of(names), ""))

    def names(self) -> pynini.Fst:
        """Labels to text, as phones pass from one member to another: each name, then a space."""
        return union(pynini.cross(self(n), literal(f"{n} ")) for n in self.labels).star.optimize()

    def _chain(self, steps: Sequence[Iterable[str]]) -> pynini.Fst:
        machine = pynini.Fst()
        machine.add_states(len(steps) + 1)
        machine.set_start(0)
        machine.set_final(len(steps))
        for state, names in enumerate(steps):
            for name in names:
                if name not in self.labels:
                    raise PadamError(unknown("phone", name, self.labels))
                label = self.labels[name]
                machine.add_arc(state, pynini.Arc(label, label, 0, state + 1))
        return machine
