"""The trained tagger: a CRF for tags, another for groups, then features and lemmas."""

from itertools import accumulate
from typing import NamedTuple

from padam.base.caching import Cache
from padam.base.features import FEATURES, format_features
from padam.base.records import Kind
from padam.engine import Slot
from padam.engine.columns import Values
from padam.engine.edits import Setting
from padam.engine.entries import Entry, Pattern, models_of
from padam.engine.grid import Grid
from padam.engine.readings import Readings, Verdict
from padam.engine.text import looked_up
from padam.engine.weights import Weights
from padam.morphology.analysis import Analyser
from padam.tagging import columns
from padam.tagging.after import After
from padam.tagging.base import Explanation, Rival, Tagger
from padam.tagging.lattice import Tagged, best_paths, cascade_keys, decoder, groups_and_roles
from padam.tagging.lemmas import ANALYSED, editor
from padam.tagging.model import SCALE, Classifier, Model, checked
from padam.tagging.stages import Before, Groups, Tags

UNDECIDED = ""  # In place of FEATS, where the corpus had none.
_FEATURES_SHOWN = 5
_FEATS = columns.COLUMN["feats"]


class Decisions(NamedTuple):
    grid: Grid
    tags: list[int]
    picked: list[int]
    groups: list[int] | None
    feats: list[int]


def best_fitting(kinds: tuple[Kind, ...], picked: int, feats: str) -> int:
    """Of the analyses with the picked one's UPOS, the place of the one that fits the features."""
    found = kinds[picked]
    if found.feats == feats or len(kinds) == 1:
        return picked
    rivals = [picked, *(place for place, other in enumerate(kinds) if other.upos == found.upos)]
    return min(rivals, key=lambda place: _CLASHES[kinds[place].feats, feats])


def departure(found: Kind, feats: str) -> str | None:
    """Where features contradict an analysis, the two as a model's `familiar` lists them."""
    return f"{found.upos} {found.feats} {feats}" if _CLASHES[found.feats, feats] else None


def _clashes(pair: tuple[str, str]) -> int:
    one, other = FEATURES[pair[0]], FEATURES[pair[1]]
    return sum(other.get(name, value) != value for name, value in one.items())


_CLASHES = Cache(_clashes, size=50_000)


class TrainedTagger(Tagger):
    def __init__(self, analyser: Analyser, model: Model) -> None:
        super().__init__(analyser)
        self._model = model._replace(classifiers={})  # Their arrays are unpacked below.
        with checked(model.folder):
            self._load(model.classifiers)
        self._before = Before(self.grammar, model.before)
        self._after = After(self.grammar, self._tags) if self._upheld else None
        if self._group_weights is None:
            self._grouper = decoder(self.grammar, cascade_keys(self.grammar, "chunks"))
        self._verdicts = Cache(self._verdict, size=50_000)
        self._slots: Cache[Kind, Slot] = Cache(
            lambda kind: Slot(self.lattice.tokens[kind]), size=50_000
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
        self._upheld = {why: self._tags.names.index(tag) for why, tag in model.after.items()}
        groups = classifiers.get("group")
        self._groups = Groups(groups.labels if groups else [])
        self._group_names = dict(enumerate(self._groups.names))
        self._group_weights = groups.weights() if groups else None
        by_upos: dict[str, tuple[list[str], tuple[Weights, Values]]] = {}
        for upos in set(self._tags.upos):
            feats = classifiers.get(f"feats {upos}", Classifier([UNDECIDED]))
            by_upos[upos] = feats.labels, (feats.weights(), Values(feats.labels))
        self._feats_names = [by_upos[upos][0] for upos in self._tags.upos]
        self._feats_classifiers = [by_upos[upos][1] for upos in self._tags.upos]
        lemmas = classifiers.get("lemma", Classifier([ANALYSED]))
        self._editor = editor(lemmas.labels, lemmas.weights())
        self._familiar = frozenset([None, *model.familiar])

    def entry(self, form: str, piece: bool = False) -> Entry:
        entry = self.lattice.make(form, piece)
        entry.model = columns.row(entry)
        return entry

    def decide(self, entries: list[Entry], lengths: list[int]) -> Tagged:
        return self._tagged(entries, lengths, self._decisions(entries, lengths))

    def _decisions(self, entries: list[Entry], lengths: list[int]) -> Decisions:
        """A stage at a time over all the sentences, so that its weights stay in the cache."""
        grid, choices = self._before.grid(entries, models_of(entries), lengths)
        tags = grid.best_chain(self._templates["tag"], self._tag_weights, True, self._tags.values)
        if self._after:
            self._after.correct(entries, tags, lengths, self._upheld)
        picked, groups = self._tags.enter(grid, tags, choices), None
        if self._group_weights is not None:
            groups = grid.best_chain(
                self._templates["group"], self._group_weights, False, self._groups.values
            )
            self._groups.enter(grid, groups)
        feats = grid.best_from_the_right(
            self._templates["feats"], tags, self._feats_classifiers, _FEATS
        )
        return Decisions(grid, tags, picked, groups, feats)

    def _tagged(self, entries: list[Entry], lengths: list[int], decisions: Decisions) -> Tagged:
        _, tags, picked, groups, feats = decisions
        readings = Readings(entries, (tags, picked, feats), self._judge, self._editor)
        if groups is None:
            _, outputs = best_paths(
                self._grouper, looked_up(self._slots, readings.kinds()), lengths
            )
            return Tagged(lengths, readings, *groups_and_roles(outputs))
        labels = looked_up(self._group_names, groups)
        for first in accumulate(lengths, initial=0):
            if first < len(labels) and labels[first][0] == "I":  # Elsewhere transitions see to it.
                labels[first] = f"B{labels[first][1:]}"
        return Tagged(lengths, readings, labels)

    def _judge(self, pattern: Pattern, tag: int, choice: int, label: int) -> tuple[int, Verdict]:
        """The place of the analysis that the decisions stand for, and what to print with it."""
        kinds, picked = pattern.kinds, pattern.places[choice]
        if kinds[picked].upos in self._tags.lacking:
            return picked, self._by_analyser(kinds[picked], tag, pattern.slot.texts[choice])
        feats = self._feats_names[tag][label]
        place = best_fitting(kinds, picked, feats)
        if feats == UNDECIDED or self._overrules_rashly(kinds[place], self._tags.upos[tag], feats):
            place, feats = picked, kinds[picked].feats
        found = kinds[place]
        token = pattern.slot.texts[choice] if place == picked else self.lattice.tokens[found][0][0]
        return place, self._verdicts[tag, feats, found, token]

    def _by_analyser(self, found: Kind, tag: int, token: str) -> Verdict:
        """For a UPOS that the corpus lacked, with the XPOS of the model's tag if that is near."""
        near = columns.distance(found.upos, self._tags.upos[tag]) <= 1
        xpos = self._xpos(tag, found.feats, found) if near else "_"
        return Verdict(found.upos, xpos, found.feats, token)

    def _overrules_rashly(self, found: Kind, upos: str, feats: str) -> bool:
        """Whether the model contradicts a listed word in a way that the corpus did not.

        Which infinitives are commands is left to a grammar that sees the whole sentence, if any.
        """
        is_command = "VerbForm=Inf" in found.feats and "Mood=Imp" in feats
        if is_command and "sentence_traits" in self.grammar:
            return True
        return (
            found.source != "guess"
            and departure(found, feats) not in self._familiar
            and columns.distance(upos, found.upos) <= 1
        )

    def _verdict(self, key: tuple[int, str, Kind, str]) -> Verdict:
        tag, feats, found, token = key
        name = self._tags.names[tag]
        xpos, setting = self._xpos(tag, feats, found), Setting(name, found, feats == "_")
        if style := FEATURES[found.feats].get("Style"):  # The form shows it, in any context.
            feats = format_features({**FEATURES[feats], "Style": style})
        return Verdict(self._tags.upos[tag], xpos, feats, token, setting)

    def _xpos(self, label: int, feats: str, found: Kind) -> str:
        tag, start = self._tags.names[label], self._tags.xpos[label]
        if not self._model.xpos:
            return start
        if seen := self._model.xpos.get(f"{tag} {feats}"):
            return seen
        printed = self.grammar["tags"].best(f"{found.upos}\t{feats}\t{found.word_class}\t")
        xpos = printed.split("\t")[1] if printed else ""
        return xpos if xpos.startswith(start) else self._model.xpos.get(tag, start)

    def explain(self, entries: list[Entry]) -> list[Explanation]:
        """Each tag against its nearest rival, with the neighbours' tags held as they are."""
        decisions = self._decisions(entries, [len(entries)])
        grid, tags = decisions.grid, decisions.tags
        forms, weights = [entry.form for entry in entries], self._tag_weights
        readings = self._tagged(entries, [len(entries)], decisions).taggings()[0].readings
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
