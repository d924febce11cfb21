"""Finds where the noun groups should overrule the CRF, on sentences that it did not learn from."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable

from padam.grammar import Grammar
from padam.learners.crf.samples import Sample
from padam.tagging.after import After
from padam.tagging.stages import Tags, upos_of

# The step costs a fifth of the tagger's speed, so it must mend this share of all words.
LEAST_GAIN = 0.001
SURENESS = 2  # An objection's gain must be this many standard deviations above chance.


def upheld_objections(grammar: Grammar, tags: Tags, samples: Iterable[Sample]) -> dict[str, str]:
    """Each objection that mends more rough tags than it spoils, and the tag to write."""
    after, words = After(grammar, tags), 0
    truths: dict[str, Counter[str]] = defaultdict(Counter)
    for sample in (sample for sample in samples if sample.rough_tags):
        rough = list(map(tags.names.index, sample.rough_tags))
        words += len(rough)
        for at, objection in after.objections(sample.entries, rough, [len(rough)]):
            truths[objection][sample.tags[at]] += 1
    upheld, gain = {}, 0
    for objection, counts in sorted(truths.items()):
        tagged, wanted = objection.split("\t")
        fitting = [tag for tag in sorted(counts) if upos_of(tag) == wanted]
        if better := max(fitting, key=counts.__getitem__, default=None):
            mended, spoiled = counts[better], counts[tagged]
            if mended - spoiled >= SURENESS * math.sqrt(mended + spoiled):
                upheld[objection] = better
                gain += mended - spoiled
    return upheld if gain >= LEAST_GAIN * words else {}
