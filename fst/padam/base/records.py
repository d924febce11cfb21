"""An analysis, as the analyser gives it and the learners' tables count it."""

from typing import NamedTuple


class Analysis(NamedTuple):
    lemma: str
    upos: str
    feats: str
    morphemes: str
    source: str
    word_class: str
    weight: float
