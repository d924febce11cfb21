"""From a text's evidence to new roots, each weighted by how well it is supported."""

from collections.abc import Iterable, Mapping, Sequence
from math import log
from typing import TYPE_CHECKING, NamedTuple

from padam.learners.suffixes.evidence import Evidence
from padam.learners.suffixes.knowledge import Change, Habits, change, kinds_of_roots, readings_of
from padam.learners.suffixes.matching import Match, Matcher
from padam.learners.suffixes.phases import Decomposition, decompose, productive
from padam.morphology.analysis import Analyser

if TYPE_CHECKING:
    from padam.compiler import Paradigm

# Below this chance that the lemma is right, a word is left to the guesser.
SURE = 0.75
# A word that shows no suffix, and is the base of none, must recur: once may be a slip.
RECURRING = 2
# What a root costs that was seen once. It falls with each occurrence, and keeps a learned reading
# behind a listed one.
UNCONFIRMED = 2.0
LEARNED = 1.0


class LearnedRoot(NamedTuple):
    lemma: str
    paradigm: str
    meaning: str
    weight: float
    occurrences: int
    forms: tuple[str, ...]


class Lesson(NamedTuple):
    roots: list[LearnedRoot]
    decomposition: Decomposition
    unknown: dict[str, int]  # The words that the analyser lacks, with their counts.


def learn_roots(
    evidence: Evidence,
    analyser: Analyser,
    listed: Iterable[Sequence[str]],
    paradigms: Mapping[str, "Paradigm"],
) -> Lesson:
    """`listed` holds the analyser's own roots, as rows of lemma, paradigm and meaning."""
    defaults = {name: next(iter(paradigm.meanings), "") for name, paradigm in paradigms.items()}
    kinds = kinds_of_roots(listed, analyser, defaults)
    every_kind = sorted({kind for these in kinds.values() for kind in these})
    habits = Habits(every_kind, lambda paradigm: _endings(analyser, paradigm))
    neighbours = evidence.neighbours()
    unknown = {}
    for word, count in sorted(evidence.counts.items()):
        if analyses := analyser.analyze_spelled(word, word, guess=False, piece=False):
            habits.observe(readings_of(word, analyses, kinds), neighbours[word])
        else:
            unknown[word] = count
    decomposition = decompose(unknown, evidence.counts)
    related = _related(decomposition)
    fits = {name: paradigm.fits for name, paradigm in paradigms.items()}
    matches = Matcher(kinds, habits, fits, analyser).match(unknown, neighbours)
    roots: dict[tuple[str, str], LearnedRoot] = {}
    for match in matches:
        count = sum(unknown[form] for form in match.forms)
        attested = count >= RECURRING or match.forms != [match.lemma] or match.lemma in related
        if attested and match.confidence >= SURE:
            for root in _weighted(match, count):
                roots.setdefault(root[:2], root)
    return Lesson(list(roots.values()), decomposition, unknown)


def _endings(analyser: Analyser, paradigm: str) -> list[Change]:
    rows = analyser.grammar["endings"].paths(paradigm)
    return [change(*row.split("\t")[:2]) for row, _ in rows]


def _related(decomposition: Decomposition) -> set[str]:
    """The bases and derivatives of the decompositions whose suffixes are in common use."""
    suffixes = productive(decomposition.suffix_counts())
    cuts = decomposition.cuts.items()
    return {part for word, cut in cuts if cut.suffix in suffixes for part in (word, cut.base)}


def _weighted(match: Match, count: int) -> list[LearnedRoot]:
    doubt = LEARNED + UNCONFIRMED / count - log(match.confidence)
    return [
        LearnedRoot(
            match.lemma,
            kind.paradigm,
            kind.meaning,
            round((doubt - log(chance)) * 4) / 4,  # Few distinct weights compile quickly.
            count,
            tuple(match.forms),
        )
        for kind, chance in sorted(match.kinds.items(), key=lambda item: -item[1])
    ]
