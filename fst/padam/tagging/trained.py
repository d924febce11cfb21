"""The trained tagger: a CRF for tags, another for groups, then features and lemmas."""

from functools import partial
from operator import attrgetter
from typing import NamedTuple

from padam.base.caching import Cache
from padam.base.features import FEATURES
from padam.base.records import Analysis
from padam.engine import Slot
from padam.engine.grid import Grid, Values
from padam.engine.weights import Weights
from padam.morphology.analysis import Analyser
from padam.tagging import columns
from padam.tagging.base import Explanation, Rival, Tagger
from padam.tagging.lattice import LABELS, Entry, Reading, Tagging, best_path, cascade_keys, decoder
from padam.tagging.lemmas import ANALYSED, TEMPLATES, apply_edit, evidence
from padam.tagging.model import SCALE, Classifier, Model, checked
from padam.tagging.stages import Before, Groups, Tags

UNDECIDED = ""  # In place of FEATS, where the corpus had none.
_INTERJECTION = "INTJ"  # News may have none, and no other tag can stand in for it.
_FEATURES_SHOWN = 5
_FEATS = columns.COLUMN["feats"]
_ROW = attrgetter("model")


class Decisions(NamedTuple):
    grid: Grid
    tags: list[int]
    picked: list[int]
    groups: list[int] | None
    feats: list[int]


def best_fitting(entry: Entry, picked: int, feats: str) -> Analysis:
    """Of the analyses with the picked one's UPOS, the one that agrees best with the features."""
    found = entry.choices[picked]
    if found.feats == feats or len(entry.analyses) == 1:
        return found
    rivals = [found, *(other for other in entry.analyses if other.upos == found.upos)]
    return min(rivals, key=lambda other: _CLASHES[other.feats, feats])


def departure(found: Analysis, feats: str) -> str | None:
    """Where features contradict an analysis, the two as a model's `familiar` lists them."""
    return f"{found.upos} {found.feats} {feats}" if _CLASHES[found.feats, feats] else None


def _clashes(pair: tuple[str, str]) -> int:
    one, other = FEATURES[pair[0]], FEATURES[pair[1]]
    return sum(other.get(name, value) != value for name, value in one.items())


_CLASHES = Cache(_clashes, size=50_000)


class TrainedTagger(Tagger):
    def __init__(self, analyser: Analyser, model: Model) -> None:
        super().__init__(analyser)
        self._model = model
        with checked(model.folder):
            self._load(model.classifiers)
        self._before = Before(self.grammar, model.before)
        if self._group_weights is None:
            self._grouper = decoder(self.grammar, cascade_keys(self.grammar, "chunks"))
        self._whole_xpos = Cache(self._complete_xpos, size=50_000)
        self._slots: Cache[tuple[str, str, str], Slot] = Cache(
            lambda tags: Slot(self.lattice.tokens[tags]), size=50_000
        )

    def _load(self, classifiers: dict[str, Classifier]) -> None:
        model = self._model
        for name, classifier in classifiers.items():
            if not all(isinstance(label, str) for label in classifier.labels):
                raise ValueError(f"the labels of {name!r} are not text")
        self._templates = {
            name: columns.compile_templates(model.templates[name])
            for name in ("tag", "group", "feats")
        }
        self._tags, self._tag_weights = (
            Tags(classifiers["tag"].labels),
            classifiers["tag"].weights(),
        )
        groups = classifiers.get("group")
        self._groups = Groups(groups.labels if groups else [])
        self._group_weights = groups.weights() if groups else None
        by_upos: dict[str, tuple[list[str], tuple[Weights, Values]]] = {}
        for upos in set(self._tags.upos):
            feats = classifiers.get(f"feats {upos}", Classifier([UNDECIDED]))
            by_upos[upos] = feats.labels, (feats.weights(), Values(feats.labels))
        self._feats_names = [by_upos[upos][0] for upos in self._tags.upos]
        self._feats_classifiers = [by_upos[upos][1] for upos in self._tags.upos]
        lemmas = classifiers.get("lemma", Classifier([ANALYSED]))
        self._edits, self._edit_weights = lemmas.labels, lemmas.weights()
        self._familiar = frozenset([None, *model.familiar])

    def entry(self, form: str, piece: bool = False) -> Entry:
        entry = self.lattice.make(form, piece)
        entry.model = columns.row(entry)
        return entry

    def _decide(self, sentences: list[list[Entry]]) -> list[Decisions]:
        """A stage at a time over all the sentences, so that its weights stay in the cache."""
        started = [self._before.grid(one, list(map(_ROW, one))) for one in sentences]
        grids = [grid for grid, _ in started]
        templates, weights = self._templates["tag"], self._tag_weights
        tags = [grid.best_chain(templates, weights, True) for grid in grids]
        picked, groups = [], []
        for (grid, choices), labels in zip(started, tags, strict=True):
            picked.append(self._tags.enter(grid, labels, choices))
            groups.append(self._decide_groups(grid))
        templates, classifiers = self._templates["feats"], self._feats_classifiers.__getitem__
        feats = [
            grid.best_from_the_right(templates, list(map(classifiers, labels)), _FEATS)
            for grid, labels in zip(grids, tags, strict=True)
        ]
        return list(map(Decisions, grids, tags, picked, groups, feats))

    def _decide_groups(self, grid: Grid) -> list[int] | None:
        if self._group_weights is None:
            return None
        groups = grid.best_chain(self._templates["group"], self._group_weights, False)
        self._groups.enter(grid, groups)
        return groups

    def tag(self, entries: list[Entry]) -> Tagging:
        return self.tag_all([entries])[0]

    def tag_all(self, sentences: list[list[Entry]]) -> list[Tagging]:
        return list(map(self._tagging, sentences, self._decide(sentences)))

    def _tagging(self, entries: list[Entry], decisions: Decisions) -> Tagging:
        grid, tags, picked, groups, feats = decisions
        readings = grid.recall(tags, picked, feats, partial(self._reading, entries))
        if groups is None:
            return self._grouped_by_grammar(readings)
        labels = list(map(self._groups.names.__getitem__, groups))
        if labels and labels[0][0] == "I":  # Transitions rule this out everywhere else.
            labels[0] = f"B{labels[0][1:]}"
        return Tagging(readings, labels)

    def _grouped_by_grammar(self, readings: list[Reading]) -> Tagging:
        found = (reading.analysis for reading in readings)
        slots = [self._slots[one.upos, one.feats, one.word_class] for one in found]
        labels = list(map(LABELS.__getitem__, best_path(self._grouper, slots)[1][:-1]))
        return Tagging(readings, [group for group, _ in labels], [role for _, role in labels])

    def _reading(
        self, entries: list[Entry], at: int, label: int, picked: int, feats_label: int
    ) -> Reading:
        entry = entries[at]
        tag, feats = self._tags.names[label], self._feats_names[label][feats_label]
        upos, xpos = self._tags.upos[label], self._tags.xpos[label]
        if entry.analyses[0].upos == _INTERJECTION and _INTERJECTION not in self._tags.upos:
            return self._as_analysed(entry.analyses[0])
        found = best_fitting(entry, picked, feats)
        if feats == UNDECIDED or self._overrules_rashly(found, upos, feats):
            found = entry.choices[picked]
            feats = found.feats
        edit = TEMPLATES.classify(self._edit_weights, evidence(entry, found, tag, feats == "_"))
        lemma = apply_edit(self._edits[edit], entry.form, found.lemma)
        if self._model.xpos:
            xpos = self._whole_xpos[tag, feats, found.upos, found.word_class]
        token = entry.slot.texts[picked]
        if found is not entry.choices[picked]:
            token = self.lattice.tokens[found.upos, found.feats, found.word_class][0][0]
        return Reading(lemma, upos, xpos, feats, token, found)

    def _overrules_rashly(self, found: Analysis, upos: str, feats: str) -> bool:
        """Whether the model contradicts a listed word in a way that the corpus did not."""
        return (
            found.source != "guess"
            and columns.distance(upos, found.upos) <= 1
            and departure(found, feats) not in self._familiar
        )

    def _as_analysed(self, found: Analysis) -> Reading:
        token = self.lattice.tokens[found.upos, found.feats, found.word_class][0][0]
        return Reading(found.lemma, found.upos, "_", found.feats, token, found)

    def _complete_xpos(self, key: tuple[str, str, str, str]) -> str:
        tag, feats, upos, word_class = key
        if seen := self._model.xpos.get(f"{tag} {feats}"):
            return seen
        start = tag.partition(" ")[2]
        printed = self.grammar["tags"].best(f"{upos}\t{feats}\t{word_class}\t")
        xpos = printed.split("\t")[1] if printed else ""
        return xpos if xpos.startswith(start) else self._model.xpos.get(tag, start)

    def explain(self, entries: list[Entry]) -> list[Explanation]:
        """Each tag against its nearest rival, with the neighbours' tags held as they are."""
        decisions = self._decide([entries])[0]
        grid, tags = decisions.grid, decisions.tags
        forms, weights = [entry.form for entry in entries], self._tag_weights
        readings = self._tagging(entries, decisions).readings
        explanations = []
        for at, keys in enumerate(grid.features(self._templates["tag"])):
            templates = (columns.describe(name, forms, at) for name in self._model.templates["tag"])
            votes = {name: weights.scores([key]) for name, key in zip(templates, keys, strict=True)}
            labels = range(weights.labels)
            if at:
                votes["the tag before"] = [weights.transition(tags[at - 1], t) for t in labels]
            if at + 1 < len(tags):
                votes["the tag after"] = [weights.transition(t, tags[at + 1]) for t in labels]
            chosen = readings[at].analysis
            rivals = [Rival(found, found == chosen, "") for found in entries[at].analyses]
            explanations.append(Explanation(rivals, self._reasons(tags[at], votes)))
        return explanations

    def _reasons(self, tag: int, votes: dict[str, list[int]]) -> list[str]:
        totals = [sum(column) for column in zip(*votes.values(), strict=True)]
        others = [other for other in range(len(totals)) if other != tag]
        if not others:
            return []
        rival = max(others, key=totals.__getitem__)
        leads = sorted(
            ((vote[tag] - vote[rival], name) for name, vote in votes.items()), reverse=True
        )
        names, lead = self._tags.names, (totals[tag] - totals[rival]) / SCALE
        return [
            f"{names[tag]} beats {names[rival]} by {lead:.1f}, most through these features:",
            *(
                f"  {gain / SCALE:+.1f} {name}"
                for gain, name in leads[:_FEATURES_SHOWN]
                if gain > 0
            ),
        ]
