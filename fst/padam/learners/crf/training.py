"""The stages of training, in order: tags, groups, features, lemmas."""

import random
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from padam.base.progress import Progress
from padam.engine.columns import Row
from padam.engine.edits import Setting
from padam.engine.entries import Entry
from padam.engine.grid import Grid
from padam.files.conllu import Annotated, Token
from padam.learners.crf import labels, templates
from padam.learners.crf.fitting import Example, Penalty, fit
from padam.morphology.analysis import Analyser
from padam.tagging import columns
from padam.tagging.lattice import cascade_keys
from padam.tagging.lemmas import ANALYSED, EVIDENCE, edit_for
from padam.tagging.model import Classifier, Model
from padam.tagging.rules import RuleTagger
from padam.tagging.stages import Before, Groups, Tags
from padam.tagging.trained import best_fitting, departure

# Further iterations fit the corpus better, and new text no better.
TAG_PENALTY = Penalty(l1=0.05, l2=0.5, iterations=36, online_passes=6)
ROUGH_TAG_PENALTY = TAG_PENALTY._replace(iterations=25, online_passes=0)
GROUP_PENALTY = Penalty(l1=0.2, l2=1.0, iterations=70)
FEATS_PENALTY = Penalty(l1=0.3, l2=1.0, iterations=70)
LEMMA_PENALTY = Penalty(l1=0.05, l2=0.05, iterations=60)

FAMILIAR = 2  # The model may contradict an analysis as the corpus did at least this often.
# A word that is seen n times is hidden with probability DROPOUT / (DROPOUT + n), and at least
# LEAST_DROPOUT, so that the model learns what to do with words that it has never seen.
DROPOUT, LEAST_DROPOUT = 0.25, 0.05


@dataclass
class Sample:
    tokens: list[Token]
    entries: list[Entry]
    rows: list[Row]
    tags: list[str] = field(default_factory=list)
    rough_tags: list[str] = field(default_factory=list)


class Training:
    def __init__(
        self,
        corpus: Sequence[Annotated],
        analyser: Analyser,
        progress: Progress,
        before: list[str] | None = None,
    ) -> None:
        """`before` names the grammars whose choices are features: by default, the language's."""
        self._progress = progress
        self.present = labels.columns_present(corpus)
        self._grammar = grammar = analyser.grammar
        usual = cascade_keys(grammar, "features") or cascade_keys(grammar, "chunks")
        self.before = usual if before is None else before
        self._before = Before(grammar, self.before)
        rules = RuleTagger(analyser)
        self._samples = list(self._read(corpus, rules))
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
        self._groups = Groups(sorted({g for s in corpus for g in labels.group_labels(s.tokens)}))

    def _read(self, corpus: Sequence[Annotated], rules: RuleTagger) -> Iterator[Sample]:
        counts = Counter(token.form for sentence in corpus for token in sentence.tokens)
        chance, row = random.Random(0), cache(columns.row)
        for done, sentence in enumerate(corpus):
            self._progress.update(f"analysing sentence {done:,} of {len(corpus):,}")
            entries = rules.entries([token.form for token in sentence.tokens], sentence.pieces)
            shares = (max(DROPOUT / (DROPOUT + counts[e.form]), LEAST_DROPOUT) for e in entries)
            hidden = [chance.random() < share for share in shares]
            yield Sample(sentence.tokens, entries, list(map(row, entries, hidden)))

    def completed(self, corpus: Sequence[Annotated]) -> list[Annotated]:
        """The corpus, with the tags that it lacked filled in."""
        pairs = zip(corpus, self._samples, strict=True)
        return [sentence._replace(tokens=sample.tokens) for sentence, sample in pairs]

    def tags_alone(self, features: list[str]) -> Model:
        """A model of the tags alone, from other templates: for experiments."""
        tags = self._fit_tags("tags", self._samples, TAG_PENALTY, features)
        stages = {"tag": features, "group": [], "feats": []}
        return Model("", stages, self.before, {"tag": tags}, [], self._xpos)

    def model(self, folder: str) -> Model:
        self._progress.stage(f"training the tags ({len(self._tags.names)} of them)")
        classifiers = {"tag": self._fit_tags("tags", self._samples, TAG_PENALTY)}
        if "Group" in self.present:
            self._progress.stage("training the groups")
            self._tag_roughly()
            examples = map(self._group_example, self._samples)
            classifiers["group"] = fit(
                "groups", examples, GROUP_PENALTY, self._progress, labels.group_may_follow
            )
        familiar: list[str] = []
        if "FEATS" in self.present:
            self._progress.stage("training the features")
            familiar = self._fit_feats(classifiers)
        if "LEMMA" in self.present:
            self._progress.stage("training the lemmas")
            classifiers["lemma"] = fit("lemmas", self._lemmas(), LEMMA_PENALTY, self._progress)
        stages = {"tag": templates.TAG, "group": templates.GROUP, "feats": templates.FEATS}
        return Model(folder, stages, self.before, classifiers, familiar, self._xpos)

    def _fit_tags(
        self,
        name: str,
        samples: list[Sample],
        penalty: Penalty,
        features: list[str] = templates.TAG,
    ) -> Classifier:
        compiled = columns.compile_templates(features)
        examples = (
            (self._before.grid(sample.entries, sample.rows)[0].features(compiled), sample.tags)
            for sample in samples
        )
        return fit(name, examples, penalty, self._progress, lambda _, __: True)

    def _tag_roughly(self) -> None:
        """Tags each half by a model of the other, so that groups learn from tags with errors."""
        middle = len(self._samples) // 2
        halves = self._samples[:middle], self._samples[middle:]
        compiled = columns.compile_templates(templates.TAG)
        for half, other in (halves, halves[::-1]) if middle else ():
            classifier = self._fit_tags("rough tags", other, ROUGH_TAG_PENALTY)
            weights = classifier.weights()
            for sample in half:
                grid, _ = self._before.grid(sample.entries, sample.rows)
                found = grid.best_chain(compiled, weights, False)
                sample.rough_tags = [classifier.labels[tag] for tag in found]

    def _tagged_grid(self, sample: Sample, tags: list[str]) -> tuple[Grid, list[int]]:
        grid, choices = self._before.grid(sample.entries, sample.rows)
        return grid, self._tags.enter(grid, list(map(self._tags.names.index, tags)), choices)

    def _group_example(self, sample: Sample) -> Example:
        grid, _ = self._tagged_grid(sample, sample.rough_tags or sample.tags)
        compiled = columns.compile_templates(templates.GROUP)
        return grid.features(compiled), labels.group_labels(sample.tokens)

    def _fit_feats(self, classifiers: dict[str, Classifier]) -> list[str]:
        """Adds a classifier for each UPOS, and gives the familiar departures from analyses."""
        compiled = columns.compile_templates(templates.FEATS)
        by_upos: dict[str, list[tuple[array[int], str]]] = defaultdict(list)
        seen: Counter[str | None] = Counter()
        for sample in self._samples:
            grid, picked = self._tagged_grid(sample, sample.tags)
            if "Group" in self.present:
                groups = labels.group_labels(sample.tokens)
                self._groups.enter(grid, list(map(self._groups.names.index, groups)))
            grid.write(columns.COLUMN["feats"], [token.feats for token in sample.tokens])
            words = zip(sample.tokens, grid.features(compiled), sample.entries, picked, strict=True)
            for token, keys, entry, choice in words:
                by_upos[token.upos].append((array("L", keys), token.feats))
                found = entry.pattern.kinds[_fitting(entry, choice, token)]
                seen[departure(found, token.feats)] += 1
        for upos, items in sorted(by_upos.items()):
            kept = labels.common_enough([feats for _, feats in items], len(items) // 5000 + 1, 80)
            examples = (([keys], [feats]) for keys, feats in items if feats in kept)
            name = f"feats {upos}"
            classifiers[name] = fit(name, examples, FEATS_PENALTY, self._progress)
        return sorted(name for name, count in seen.items() if name and count >= FAMILIAR)

    def _lemmas(self) -> Iterator[Example]:
        """Each distinct case a few times at most: rare words say more about new ones."""
        cases: dict[tuple[int, ...], Counter[str]] = defaultdict(Counter)
        for sample in self._samples:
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
                yield [features], [edit if edit in kept else ANALYSED]


def _fitting(entry: Entry, choice: int, token: Token) -> int:
    return best_fitting(entry.pattern.kinds, entry.pattern.places[choice], token.feats)
