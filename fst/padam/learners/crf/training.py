"""The stages of training, in order: tags, groups, features, lemmas."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.engine.edits import Setting
from padam.engine.entries import Entry
from padam.engine.grid import Grid
from padam.files.conllu import Annotated, Token
from padam.learners.crf import labels, templates
from padam.learners.crf.after import upheld_objections
from padam.learners.crf.fitting import Example, Penalty, fit
from padam.learners.crf.samples import Corpus, Sample, analysed
from padam.morphology.analysis import Analyser
from padam.tagging import columns
from padam.tagging.after import NOUN_GROUP
from padam.tagging.lattice import cascade_keys
from padam.tagging.lemmas import ANALYSED, EVIDENCE, edit_for
from padam.tagging.model import Classifier, Model
from padam.tagging.rules import RuleTagger
from padam.tagging.stages import Before, Groups, Tags
from padam.tagging.trained import best_fitting, departure

# Further iterations fit the corpus better, and new text no better.
TAG_PENALTY = Penalty(l1=0.05, l2=0.5, iterations=36, online_passes=6, smallest_kept=0.06)
ROUGH_TAG_PENALTY = Penalty(l1=0.05, l2=0.5, iterations=25)
GROUP_PENALTY = Penalty(l1=0.2, l2=1.0, iterations=70)
FEATS_PENALTY = Penalty(l1=0.3, l2=1.0, iterations=70, smallest_kept=0.04)
LEMMA_PENALTY = Penalty(l1=0.05, l2=0.05, iterations=60)

_RUN = 500  # Sentences stay with their neighbours, so that their names are new to the other half.
FAMILIAR = 2  # The model may contradict an analysis as the corpus did at least this often.


class Training:
    def __init__(
        self,
        corpora: Sequence[Corpus],
        analyser: Analyser,
        progress: Progress,
        before: list[str] | None = None,
    ) -> None:
        """`before` names the grammars whose choices are features: by default, the language's."""
        self._progress = progress
        self._grammar = grammar = analyser.grammar
        usual = cascade_keys(grammar, "features") or cascade_keys(grammar, "chunks")
        self.before = usual if before is None else before
        self._before = Before(grammar, self.before)
        rules = RuleTagger(analyser)
        self._samples = list(analysed(corpora, rules, progress))
        self.present = [column for column in labels.COLUMNS if self._having(column)]
        if not self.present:
            raise PadamError("the corpus has no tags, lemmas, features or groups to learn from")
        tokens = [token for sample in self._samples for token in sample.tokens]
        if any(token.upos == "_" for token in tokens):
            by_rules = [word for one in self._samples for word in rules.tag(one.entries).readings]
            tokens = labels.complete_tags(tokens, by_rules)
        tags, self._xpos = labels.tag_labels(tokens)
        self._tags = Tags(sorted(set(tags)))
        each_token, each_tag = iter(tokens), iter(tags)
        for sample in self._samples:
            sample.tokens = list(islice(each_token, len(sample.tokens)))
            sample.tags = list(islice(each_tag, len(sample.tokens)))
        for sample in self._having("Group"):
            sample.groups = labels.group_labels(sample.tokens)
        self._groups = Groups(sorted({group for one in self._samples for group in one.groups}))

    def _having(self, column: str) -> list[Sample]:
        return [sample for sample in self._samples if column in sample.present]

    def completed(self, corpus: Sequence[Annotated]) -> list[Annotated]:
        """The first sentences of the corpora, with the tags that they lacked filled in."""
        pairs = zip(corpus, self._samples, strict=False)
        return [sentence._replace(tokens=sample.tokens) for sentence, sample in pairs]

    def tags_alone(self, features: list[str]) -> Model:
        """A model of the tags alone, from other templates: for experiments."""
        tags = self._fit_tags("tags", self._samples, TAG_PENALTY, features)
        stages = {"tag": features, "group": [], "feats": []}
        return Model("", stages, self.before, {"tag": tags}, [], self._xpos)

    def model(self, folder: str) -> Model:
        self._progress.stage(f"training the tags ({len(self._tags.names)} of them)")
        classifiers = {"tag": self._fit_tags("tags", self._samples, TAG_PENALTY)}
        after: dict[str, str] = {}
        if "Group" in self.present or NOUN_GROUP in self._grammar:
            self._progress.stage("tagging held-back sentences")
            self._tag_roughly(self._having("Group") or self._samples)
        if NOUN_GROUP in self._grammar:
            after = upheld_objections(self._grammar, self._tags, self._samples)
            verdict = f"help, and make {len(after)} kinds of change" if after else "do not help"
            self._progress.stage(f"noun groups after the tags {verdict}")
        if "Group" in self.present:
            self._progress.stage("training the groups")
            classifiers["group"] = self._fit_groups()
        familiar: list[str] = []
        if "FEATS" in self.present:
            self._progress.stage("training the features")
            familiar = self._fit_feats(classifiers)
        if "LEMMA" in self.present:
            self._progress.stage("training the lemmas")
            classifiers["lemma"] = fit("lemmas", self._lemmas(), LEMMA_PENALTY, self._progress)
        stages = {"tag": templates.TAG, "group": templates.GROUP, "feats": templates.FEATS}
        return Model(folder, stages, self.before, classifiers, familiar, self._xpos, after)

    def _fit_tags(
        self,
        name: str,
        samples: list[Sample],
        penalty: Penalty,
        features: list[str] = templates.TAG,
    ) -> Classifier:
        compiled, mixed = columns.compile_templates(features), _mixed(samples)

        def example(sample: Sample) -> Example:
            grid, _ = self._before.grid(sample.entries, sample.rows)
            return Example(grid.features(compiled), sample.tags, sample.apart and mixed)

        examples = map(example, samples)
        return fit(name, examples, penalty, self._progress, lambda _, __: True)

    def _tag_roughly(self, samples: list[Sample]) -> None:
        """Tags each half by a model of the other, so that groups learn from tags with errors."""
        run = min(_RUN, len(samples) // 2)
        halves = [[s for i, s in enumerate(samples) if run and i // run % 2 == n] for n in (0, 1)]
        compiled = columns.compile_templates(templates.TAG)
        for half, other in (halves, halves[::-1]) if run else ():
            classifier = self._fit_tags("rough tags", other, ROUGH_TAG_PENALTY)
            weights = classifier.weights()
            for sample in half:
                grid, _ = self._before.grid(sample.entries, sample.rows)
                found = grid.best_chain(compiled, weights, False)
                sample.rough_tags = [classifier.labels[tag] for tag in found]

    def _tagged_grid(self, sample: Sample, tags: list[str]) -> tuple[Grid, list[int]]:
        grid, choices = self._before.grid(sample.entries, sample.rows)
        return grid, self._tags.enter(grid, list(map(self._tags.names.index, tags)), choices)

    def _fit_groups(self) -> Classifier:
        """Also groups the sentences that have none, since the features' templates read groups."""
        compiled = columns.compile_templates(templates.GROUP)

        def example(sample: Sample) -> Example:
            grid, _ = self._tagged_grid(sample, sample.rough_tags or sample.tags)
            return Example(grid.features(compiled), sample.groups, sample.apart and mixed)

        grouped = self._having("Group")
        mixed = _mixed(grouped)
        classifier = fit(
            "groups", map(example, grouped), GROUP_PENALTY, self._progress, labels.group_may_follow
        )
        weights = classifier.weights()
        for sample in (sample for sample in self._having("FEATS") if not sample.groups):
            found = self._tagged_grid(sample, sample.tags)[0].best_chain(compiled, weights, False)
            sample.groups = [classifier.labels[group] for group in found]
        return classifier

    def _fit_feats(self, classifiers: dict[str, Classifier]) -> list[str]:
        """Adds a classifier for each UPOS, and gives the familiar departures from analyses."""
        compiled = columns.compile_templates(templates.FEATS)
        by_upos: dict[str, list[Example]] = defaultdict(list)
        seen: Counter[str | None] = Counter()
        samples = self._having("FEATS")
        mixed = _mixed(samples)
        for sample in samples:
            grid, picked = self._tagged_grid(sample, sample.tags)
            if sample.groups:
                self._groups.enter(grid, list(map(self._groups.names.index, sample.groups)))
            grid.write(columns.COLUMN["feats"], [token.feats for token in sample.tokens])
            words = zip(sample.tokens, grid.features(compiled), sample.entries, picked, strict=True)
            for token, keys, entry, choice in words:
                example = Example([array("L", keys)], [token.feats], sample.apart and mixed)
                by_upos[token.upos].append(example)
                found = entry.pattern.kinds[_fitting(entry, choice, token)]
                seen[departure(found, token.feats)] += 1
        for upos, items in sorted(by_upos.items()):
            kept = labels.common_enough(
                [one.labels[0] for one in items], len(items) // 5000 + 1, 80
            )
            examples = (one for one in items if one.labels[0] in kept)
            name = f"feats {upos}"
            classifiers[name] = fit(name, examples, FEATS_PENALTY, self._progress)
        return sorted(name for name, count in seen.items() if name and count >= FAMILIAR)

    def _lemmas(self) -> Iterator[Example]:
        """Each distinct case a few times at most: rare words say more about new ones."""
        cases: dict[tuple[int, ...], Counter[str]] = defaultdict(Counter)
        for sample in self._having("LEMMA"):
            _, picked = self._tagged_grid(sample, sample.tags)
            words = zip(sample.tokens, sample.tags, sample.entries, picked, strict=True)
            for token, tag, entry, choice in words:
                if token.lemma != "_":
                    place = _fitting(entry, choice, token)
                    setting = Setting(tag, entry.pattern.kinds[place], token.feats == "_")
                    features = tuple(EVIDENCE.keys(entry, place, setting))
                    lemma = entry.analyses[place].lemma
                    edit = edit_for(token.lemma, entry.form, lemma, self._grammar)
                    cases[features][edit] += 1
        best = {features: edits.most_common(1)[0] for features, edits in cases.items()}
        totals = [edit for edit, count in best.values() for _ in range(count)]
        kept = labels.common_enough(totals, 2, 200) | {ANALYSED}
        for features, (edit, count) in best.items():
            for _ in range(min(count.bit_length(), 4)):
                yield Example([features], [edit if edit in kept else ANALYSED])


def _mixed(samples: list[Sample]) -> bool:
    """Whether the main corpus is among them. If not, the others have nothing to differ from."""
    return not all(sample.apart for sample in samples)


def _fitting(entry: Entry, choice: int, token: Token) -> int:
    return best_fitting(entry.pattern.kinds, entry.pattern.places[choice], token.feats)
