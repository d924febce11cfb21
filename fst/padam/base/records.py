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


class Kind(NamedTuple):
    """An analysis without its stem and its weight, which many words share."""

    upos: str
    feats: str
    source: str
    word_class: str
