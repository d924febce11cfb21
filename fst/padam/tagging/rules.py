"""The `rules` tier: the best path of the lattice of analyses through the tagging grammars."""

from collections.abc import Mapping
from itertools import pairwise

from padam.base.caching import Cache
from padam.base.records import Analysis
from padam.engine import Slot
from padam.morphology.analysis import Analyser
from padam.tagging.base import Explanation, Rival, Tagger
from padam.tagging.lattice import LABELS, Entry, Reading, Tagging, best_path, cascade_keys, decoder

Qualifiers = Mapping[tuple[str, str], bool]
"""Whether one word can qualify another, by spelled form or lemma."""

_EXPLAINED_CONTEXT = 12  # Words on either side within which a rival's cost is looked for.


class RuleTagger(Tagger):
    def __init__(
        self, analyser: Analyser, tagset: str | None = None, qualifiers: Qualifiers | None = None
    ) -> None:
        super().__init__(analyser)
        self._qualifiers = qualifiers
        self._keys = cascade_keys(self.grammar, f"chunks_{tagset}")
        self._keys = self._keys or cascade_keys(self.grammar, "chunks")
        self._decoder = decoder(self.grammar, self._keys)
        self._tags: Cache[str, list[str]] = Cache(self._printed_tags, size=50_000)

    def entry(self, form: str, piece: bool = False) -> Entry:
        entry = self.lattice.make(form, piece)
        entry.model = {}  # Its readings, by choice and role.
        return entry

    def _printed_tags(self, key: str) -> list[str]:
        upos, feats, *_ = key.split("\t")
        return (self.grammar["tags"].best(key) or f"{upos}\t_\t{feats}").split("\t")

    def tag(self, entries: list[Entry]) -> Tagging:
        choices, outputs, _ = best_path(self._decoder, self._slots(entries))
        labels = list(map(LABELS.__getitem__, outputs[:-1]))
        readings = [
            entry.model.get((choice, role)) or self.reading(entry, choice, role)
            for entry, choice, (_, role) in zip(entries, choices, labels, strict=True)
        ]
        return Tagging(readings, [group for group, _ in labels], [role for _, role in labels])

    def reading(self, entry: Entry, choice: int, role: str) -> Reading:
        found = entry.choices[choice]
        upos, xpos, feats = self._tags[f"{found.upos}\t{found.feats}\t{found.word_class}\t{role}"]
        reading = Reading(found.lemma, upos, xpos, feats, entry.slot.texts[choice], found)
        entry.model[choice, role] = reading
        return reading

    def _slots(self, entries: list[Entry]) -> list[Slot]:
        slots = [entry.slot for entry in entries]
        for i, pair in enumerate(pairwise(entries) if self._qualifiers else ()):
            if mark := self._mark(*pair):
                tokens = [f"{token[:-1]}{mark} " for token in slots[i].texts]
                slots[i] = Slot(zip(tokens, entries[i].pattern.weights, strict=True))
        return slots

    def _mark(self, entry: Entry, following: Entry) -> str:
        """What the user's table says of two neighbours: +, - or nothing."""
        first, second = ([e.spelled, *(a.lemma for a in e.analyses)] for e in (entry, following))
        for pair in ((one, other) for one in first for other in second):
            if self._qualifiers and pair in self._qualifiers:
                return "+" if self._qualifiers[pair] else "-"
        return ""

    def survivors(self, entries: list[Entry], limit: int) -> list[list[str]]:
        """The sequences of UPOS tags that break the fewest constraints."""
        constraints = decoder(self.grammar, cascade_keys(self.grammar, "constraints"))
        slots = [Slot((token, 0) for token in slot.texts) for slot in self._slots(entries)]
        names = [[analysis.upos for analysis in entry.choices] for entry in entries]
        return constraints.ties(slots, names, limit)

    def explain(self, entries: list[Entry]) -> list[Explanation]:
        """Each rival is forced in turn, and blamed on the grammar that then costs the most more."""
        slots = self._slots(entries)
        choices, outputs, _ = best_path(self._decoder, slots)
        stages = [decoder(self.grammar, self._keys[:n]) for n in range(1, len(self._keys) + 1)]

        def costs(at: int, choice: int) -> list[float]:
            begin = max(at - _EXPLAINED_CONTEXT, 0)
            near = slice(begin, at + _EXPLAINED_CONTEXT + 1)
            forced = slots[near]
            forced[at - begin] = Slot([(slots[at].texts[choice], 0)])
            path = best_path(self._decoder, forced)[0]
            path[at - begin] = choice
            own = sum(
                entry.pattern.weights[i] for entry, i in zip(entries[near], path, strict=True)
            )
            fixed = [Slot([(slot.texts[i], 0)]) for slot, i in zip(slots[near], path, strict=True)]
            totals = [0, *(best_path(stage, fixed)[2] for stage in stages)]
            return [own, *(after - before for before, after in pairwise(totals))]

        names = ["the analyser's weights", *(f"the rule {key}" for key in self._keys)]
        explanations = []
        for at, (entry, chosen) in enumerate(zip(entries, choices, strict=True)):
            won = costs(at, chosen) if len(entry.choices) > 1 else []
            verdicts: dict[Analysis, str] = {}
            for choice, analysis in enumerate(entry.choices):
                if analysis is not entry.choices[chosen]:
                    extra = [a - b for a, b in zip(costs(at, choice), won, strict=True)]
                    blamed = (
                        f"costs {sum(extra):.1f} more, most by {names[extra.index(max(extra))]}"
                    )
                    verdicts.setdefault(analysis, blamed if sum(extra) > 0.01 else "ties")
            rivals = [
                Rival(a, True, "")
                if a is entry.choices[chosen]
                else Rival(a, False, verdicts.get(a, "the grammars read it as a better-ranked one"))
                for a in entry.analyses
            ]
            group, role = LABELS[outputs[at]]
            reasons = [f"the group grammars make it {role} in {group}"] if role else []
            explanations.append(Explanation(rivals, reasons))
        return explanations


def read_qualifiers(path: str, analyser: Analyser) -> Qualifiers:
    """A user's table of pairs: qualifier, qualified, and yes or no."""
    from padam.files.sheets import read_sheet

    pairs = {}
    for row in read_sheet(path, ("qualifier", "qualified", "allowed"), required=2):
        first, second, allowed = row.cells
        if allowed.lower() not in ("", "yes", "no"):
            raise row.error(f"expected 'yes' or 'no', found {allowed!r}")
        pairs[analyser.spell(first), analyser.spell(second)] = allowed.lower() != "no"
    return pairs
