"""The cells of a paradigm, and which of them suit the features that are asked for."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from padam.grammar import Grammar
from padam.morphology.bundles import Bundle, printing_order


class Cell(NamedTuple):
    """A place in a paradigm: a word, or the group that auxiliaries make of one."""

    upos: str
    features: dict[str, str]
    word: str  # `UPOS⇥FEATS` of the lemma's own form.
    before: str = ""
    after: str = ""
    weight: float = 0  # Only a group has one.


class Unshown:
    """What a language's forms are when they do not show a feature, from its table `unshown`."""

    def __init__(self, grammar: Grammar) -> None:
        kinds: dict[str, dict[str, str]] = defaultdict(dict)
        for name, meaning in grammar["unshown"].pairs() if "unshown" in grammar else ():
            kind, value = meaning.split("\t")
            kinds[kind][name] = value
        self._unmarked, self._implied, self._any = kinds["unmarked"], kinds["implied"], kinds["any"]

    def suiting(self, cells: Sequence[Cell], bundle: Bundle, whole: bool) -> list[Cell]:
        """Those that show the most of the bundle. Unless `whole`, one that adds nothing wins."""
        asked = bundle.features
        shown = {name: {cell.features.get(name) for cell in cells} - {None} for name in self._any}
        optional = {name for name in shown if not shown[name] or asked.get(name) in shown[name]}
        by_lack = defaultdict(list)
        for cell in cells:
            if (lack := self._lack(cell.features, asked, optional)) is not None:
                by_lack[lack].append(cell)
        found = by_lack[min(by_lack, default=0)]
        if whole:
            return found
        found = [c for c in found if self.marks(c.features).keys() <= asked.keys()] or found
        exact = [cell for cell in found if cell.features.keys() <= {*asked, *self._unmarked}]
        return sorted(exact or found, key=lambda c: (len(c.features), printing_order(c.features)))

    def _lack(
        self, features: dict[str, str], asked: dict[str, str], optional: set[str]
    ) -> int | None:
        """How many of the features asked for a form does not show; None if it is at odds."""
        lack = 0
        for name, value in asked.items():
            if name in features or name in self._unmarked:
                if features.get(name, self._unmarked.get(name)) != value:
                    return None
            elif name in optional and (name, features.get("VerbForm")) != ("Case", "Fin"):
                lack += 1
            elif self._implied.get(name) != value:
                return None
        return lack

    def marks(self, features: dict[str, str]) -> dict[str, str]:
        """The features that keep a form from being given unless they are asked for."""
        return {name: v for name, v in features.items() if self._unmarked.get(name, v) != v}
