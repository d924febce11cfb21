"""The `rules` tier: the best path of the lattice of analyses through the tagging grammars."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from padam.base.caching import Cache
from padam.base.records import Analysis, Kind
from padam.engine import Slot
from padam.engine.entries import Entry, Pattern, slots_of
from padam.engine.readings import Readings, Verdict
from padam.morphology.analysis import Analyser
from padam.tagging.base import Explanation, Rival, Tagger
from padam.tagging.lattice import (
    LABELS,
    Reading,
    Tagged,
    best_path,
    best_paths,
    cascade_keys,
    decoder,
    groups_and_roles,
)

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
        self._verdicts = Cache(self._verdict, size=50_000)

    def entry(self, form: str, piece: bool = False) -> Entry:
        return self.lattice.make(form, piece)

    def decide(self, entries: list[Entry], lengths: list[int]) -> Tagged:
        choices, outputs = best_paths(self._decoder, self._slots(entries, lengths), lengths)
        groups, roles = groups_and_roles(outputs)
        return Tagged(lengths, Readings(entries, (choices, roles), self._judge), groups, roles)

    def reading(self, entry: Entry, choice: int, role: str) -> Reading:
        readings = Readings([entry], ([choice], [role]), self._judge)
        self._features.add(readings, [1], in_sentences=False)
        return readings.made(Reading)[0]

    def _judge(self, pattern: Pattern, choice: int, role: str) -> tuple[int, Verdict]:
        place = pattern.places[choice]
        return place, self._verdicts[pattern.kinds[place], role, pattern.slot.texts[choice]]

    def _verdict(self, key: tuple[Kind, str, str]) -> Verdict:
        kind, role, token = key
        printed = self.grammar["tags"].best(f"{kind.upos}\t{kind.feats}\t{kind.word_class}\t{role}")
        upos, xpos, feats = printed.split("\t") if printed else (kind.upos, "_", kind.feats)
        return Verdict(upos, xpos, feats, token)

    def _slots(self, entries: list[Entry], lengths: Sequence[int] = ()) -> list[Slot]:
        slots = slots_of(entries)
        if self._qualifiers:
            ends = set(accumulate(lengths))
            for i, pair in enumerate(pairwise(entries)):
                if i + 1 not in ends and (mark := self._mark(*pair)):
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
            analyses, places = entry.analyses, entry.pattern.places
            won = costs(at, chosen) if len(places) > 1 else []
            verdicts: dict[Analysis, str] = {}
            for choice, place in enumerate(places):
                if place != places[chosen]:
                    extra = [a - b for a, b in zip(costs(at, choice), won, strict=True)]
                    blamed = (
                        f"costs {sum(extra):.1f} more, most by {names[extra.index(max(extra))]}"
                    )
                    verdicts.setdefault(analyses[place], blamed if sum(extra) > 0.01 else "ties")
            rivals = [
                Rival(a, True, "")
                if place == places[chosen]
                else Rival(a, False, verdicts.get(a, "the grammars read it as a better-ranked one"))
                for place, a in enumerate(analyses)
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
