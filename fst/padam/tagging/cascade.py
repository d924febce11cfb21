"""Runs the tagger that is one archive. docs/examples/tag_with_pynini.py does the same in Pynini."""

import math
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from padam.base.caching import Cache
from padam.base.errors import PadamError, unknown
from padam.base.records import Analysis
from padam.engine import Archive, Cascade, Decoder, Slot
from padam.morphology.analysis import Analyser

FORMAT = 1
STEPS = ("words", "analyses", "morphemes", "sequence", "tengram")
"""The first three weigh a word's tags, and at least one of `analyses` and `morphemes` is needed."""
BEST_STEPS = ("words", "analyses", "sequence", "tengram")
"""The morpheme model adds nothing to the analyses, which hold the features as well."""

_BEAM = 7  # A tag that weighs this much more than a word's best is not tried.
_WINDOW = 5

Paths = list[tuple[str, float]]


class _Word(NamedTuple):
    spelled: str
    records: Paths
    slot: Slot
    tags: list[str]  # For each choice of the slot, the best first.


def without_shape(form: str, analyses: Iterable[Analysis]) -> list[Analysis]:
    """A token that is known only by its shape, such as C++, has no morphemes."""
    return [a._replace(morphemes="") if a.morphemes == form else a for a in analyses]


class CascadeTagger:
    """`pieces` are the places of the words that are parts of a written word."""

    def __init__(
        self, analyser: Analyser, archive: Archive, steps: Collection[str] = BEST_STEPS
    ) -> None:
        for step in set(steps).difference(STEPS):
            raise PadamError(unknown("step", step, STEPS))
        if "analyses" not in steps and "morphemes" not in steps:
            raise PadamError("unseen words need the step 'analyses' or 'morphemes'")
        about = archive["tagger_about"]
        if about.best("format") != str(FORMAT):
            raise PadamError(
                f"{archive.path}: this padam reads only format {FORMAT}; upgrade padam"
            )
        self.column = about.best("column") or ""
        """`xpos` or `upos`: the tags that the weights and the rules are about."""
        self._analyser, self._archive, self._steps = analyser, archive, frozenset(steps)
        self._words: Cache[tuple[str, bool], _Word] = Cache(self._word)
        self._spelled: Cache[str, str] = Cache(analyser.spell)
        self._by_analysis = self._cached("analysis_keys", "analysis_weights")
        self._keys = self._cached("analysis_keys")
        self._by_morphemes = self._cached("morpheme_numbers", "morpheme_weights")
        self._parts = self._cached("morpheme_parts")
        self._others: Cache[tuple[str, bool, str], str] = Cache(self._other)
        self._rules = Cascade([archive["tengram_conditions"], archive["tengram_rules"]])
        self._decoder = Decoder([archive["sequence_weights"]])

    def _cached(self, *keys: str) -> Cache[str, Paths]:
        return Cache(Cascade([self._archive[key] for key in keys]).paths)

    def tags(self, forms: Sequence[str], pieces: Collection[int] = ()) -> list[str]:
        """Each word's tag in `column`."""
        words = [self._words[form, i in pieces] for i, form in enumerate(forms)]
        choices = [0] * len(words)
        if "sequence" in self._steps:
            path = self._decoder.best([word.slot for word in words])
            if path is None:
                raise PadamError(f"{self._archive.path}: damaged: it rejects a sentence")
            choices = path[0]
        tags = [word.tags[choice] for word, choice in zip(words, choices, strict=True)]
        return self.retag(forms, tags) if "tengram" in self._steps else tags

    def tag(self, forms: Sequence[str], pieces: Collection[int] = ()) -> list[tuple[str, str]]:
        """Each word's UPOS and XPOS; `_` for a column that the corpus lacked."""
        tags = self.tags(forms, pieces)
        others = [self._others[form, i in pieces, tags[i]] for i, form in enumerate(forms)]
        columns = (tags, others) if self.column == "upos" else (others, tags)
        return list(zip(*columns, strict=True))

    def retag(self, forms: Sequence[str], tags: Sequence[str]) -> list[str]:
        """Any tagger's tags in `column`, as the TENGRAM rules correct them."""
        corrected = []
        for at, (form, tag) in enumerate(zip(forms, tags, strict=True)):
            before, after = tags[max(at - _WINDOW, 0) : at], tags[at + 1 : at + _WINDOW + 1]
            line = f"{' '.join(before)}\t{self._spelled[form]}\t{' '.join(after)}"
            corrected.append(self._rules.best(line) or tag)
        return corrected

    def probabilities(self, form: str, piece: bool = False) -> dict[str, float]:
        """What the morpheme model alone gives each tag in `column`, the likeliest first."""
        weights = self._morpheme_weights(self._words[form, piece].records)
        least = min(weights.values())
        odds = {
            tag: math.exp(least - weights[tag]) for tag in sorted(weights, key=weights.__getitem__)
        }
        return {tag: share / sum(odds.values()) for tag, share in odds.items()}

    def _morpheme_weights(self, records: Paths) -> dict[str, float]:
        return _least(list(_least(records, self._parts).items()), self._by_morphemes)

    def _word(self, key: tuple[str, bool]) -> _Word:
        form, piece = key
        spelled = self._spelled[form]
        analyses = without_shape(form, self._analyser.analyze_spelled(spelled, form, True, piece))
        least = min(analysis.weight for analysis in analyses)
        records = [
            (f"{a.morphemes}\t{a.upos}\t{a.feats}\t{a.word_class}\t{a.source}", a.weight - least)
            for a in analyses
        ]
        seen = self._archive["word_weights"].paths(spelled)
        found = list(seen) if "words" in self._steps else []
        if "analyses" in self._steps:
            found += _least(_stemless(records), self._by_analysis).items()
        if "morphemes" in self._steps:
            found += self._morpheme_weights(records).items()
        if not found:
            raise PadamError(f"{self._archive.path}: damaged: it has no tag for {form[:50]!r}")
        found.sort(key=lambda choice: choice[1])
        choices: dict[str, float] = {}
        for name, weight in found:
            if weight <= found[0][1] + _BEAM:
                choices.setdefault(name, weight)
        # The sequence weights know a common word's tags only as its own classes.
        own = {} if "words" in self._steps else {name.partition(" ")[0]: name for name, _ in seen}
        slot = Slot((f"{own.get(name, name)}\t", weight) for name, weight in choices.items())
        return _Word(spelled, records, slot, [name.partition(" ")[0] for name in choices])

    def _other(self, key: tuple[str, bool, str]) -> str:
        word = self._words[key[:2]]
        known = _least(_stemless(word.records), self._keys)
        if "words" in self._steps:
            known[word.spelled] = 0
        found = [
            (weight + more, other)
            for text, weight in known.items()
            for other, more in self._archive["other_tags"].paths(f"{key[2]}\t{text}")
        ]
        return min(found)[1] if found else "_"


def _stemless(records: Paths) -> Paths:
    """Many words share what follows the stem, and so share a place in a cache."""
    return [(record[record.index("\t") :], weight) for record, weight in records]


def _least(inputs: Paths, outputs: Cache[str, Paths]) -> dict[str, float]:
    least: dict[str, float] = {}
    for text, weight in inputs:
        for output, more in outputs[text]:
            if weight + more < least.get(output, math.inf):
                least[output] = weight + more
    return least
