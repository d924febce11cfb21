"""The sentences of a training run, analysed, and each with what its file can teach."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from padam.base.progress import Progress
from padam.engine.columns import Row
from padam.engine.entries import Entry
from padam.files.conllu import Annotated, Token
from padam.learners.crf.labels import columns_present
from padam.tagging import columns
from padam.tagging.rules import RuleTagger

# A word that is seen n times is hidden with probability DROPOUT / (DROPOUT + n), and at least
# LEAST_DROPOUT, so that the model learns what to do with words that it has never seen.
DROPOUT, LEAST_DROPOUT = 0.25, 0.05


class Corpus(NamedTuple):
    """Sentences that have the same columns. If `apart`, their conventions may be their own."""

    sentences: Sequence[Annotated]
    apart: bool = False


@dataclass
class Sample:
    tokens: list[Token]
    entries: list[Entry]
    rows: list[Row]
    present: list[str]  # The columns that its corpus has.
    apart: bool
    tags: list[str] = field(default_factory=list)
    rough_tags: list[str] = field(default_factory=list)  # By a model that did not learn from it.
    groups: list[str] = field(default_factory=list)


def analysed(corpora: Sequence[Corpus], rules: RuleTagger, progress: Progress) -> Iterator[Sample]:
    counts = Counter(t.form for corpus in corpora for one in corpus.sentences for t in one.tokens)
    chance, row = random.Random(0), cache(columns.row)
    for sentences, apart in corpora:
        present = columns_present(sentences)
        for done, sentence in enumerate(sentences):
            progress.update(f"analysing sentence {done:,} of {len(sentences):,}")
            entries = rules.entries([token.form for token in sentence.tokens], sentence.pieces)
            shares = (max(DROPOUT / (DROPOUT + counts[e.form]), LEAST_DROPOUT) for e in entries)
            hidden = [chance.random() < share for share in shares]
            yield Sample(sentence.tokens, entries, list(map(row, entries, hidden)), present, apart)
