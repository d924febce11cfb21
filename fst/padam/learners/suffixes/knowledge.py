"""What the listed roots tell about unlisted ones: their shapes, endings and neighbours."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from math import log
from os.path import commonprefix
from typing import NamedTuple

from padam.base.features import parse_features
from padam.base.records import Analysis
from padam.learners.suffixes.evidence import Neighbours
from padam.morphology.analysis import Analyser

FEWEST_ROOTS = 8  # A paradigm with fewer belongs to irregular words, and takes no new ones.
SAMPLE = 15  # Roots enough to tell what tags their kind has, despite homonyms.
HISTORY = 3  # Letters that predict the one before them.
LONGEST_ENDING = 5  # Last letters that predict a lemma's kind.
LONG = 12  # Lemmas of this length and more count as one length.
# How many observed words each expectation is worth.
GRAMMAR_WORDS = 20.0  # That a paradigm's forms are as frequent as its cells.
ENDING_WORDS = 3.0  # That an ending goes with the same kinds as a shorter one.
NEIGHBOUR_WORDS = 30.0  # That a class has the same neighbours as a broader one.
LEMMA_CELLS = 0.5  # The share of the lemma itself among the forms, before any text is seen.


class Kind(NamedTuple):
    """A paradigm, with a meaning that stands for all that give the same UPOS and gender."""

    paradigm: str
    meaning: str
    upos: str
    gender: str


class Change(NamedTuple):
    """Suffix replacement, from a lemma to a form."""

    old: str
    new: str


def change(lemma: str, form: str) -> Change:
    shared = len(commonprefix([lemma, form]))  # noqa: RUF071
    return Change(lemma[shared:], form[shared:])


def kinds_of_roots(
    roots: Iterable[Sequence[str]], analyser: Analyser, default_meanings: Mapping[str, str]
) -> dict[str, list[Kind]]:
    """The kinds of each lemma, given rows of lemma, paradigm and meaning."""
    lemmas = defaultdict(list)
    for lemma, paradigm, meaning, *_ in roots:
        lemmas[paradigm, meaning or default_meanings[paradigm]].append(lemma)
    sizes = Counter(paradigm for (paradigm, _), these in lemmas.items() for _ in these)
    first: dict[tuple[str, str, str], Kind] = {}
    kinds = defaultdict(list)
    for paradigm, meaning in sorted(
        lemmas, key=lambda key: (key[1] != default_meanings[key[0]], -len(lemmas[key]), key)
    ):
        these = lemmas[paradigm, meaning]
        tags = _usual_tags(these[:: len(these) // SAMPLE + 1], analyser)
        if tags and sizes[paradigm] >= FEWEST_ROOTS:
            kind = first.setdefault((paradigm, *tags), Kind(paradigm, meaning, *tags))
            for lemma in these:
                kinds[lemma].append(kind)
    return dict(kinds)


def _usual_tags(lemmas: list[str], analyser: Analyser) -> tuple[str, str] | None:
    votes = Counter(
        tags
        for lemma in lemmas
        for tags in dict.fromkeys(
            (found.upos, parse_features(found.feats).get("Gender", ""))
            for found in analyser.analyze(lemma, guess=False)
            if found.lemma == lemma
        )
    )
    return votes.most_common(1)[0][0] if votes else None


class Shapes:
    """How likely a string is as a new lemma, and of which kind."""

    def __init__(self, kinds: Mapping[str, list[Kind]]) -> None:
        self._grams = Counter(
            text[at : at + size]
            for text in map(" {} ".format, kinds)
            for at in range(len(text) - 1)
            for size in range(1, min(HISTORY + 1, len(text) - at) + 1)
        )
        self._after: Counter[str] = Counter()
        self._variety = Counter(gram[1:] for gram in self._grams)
        for gram, count in self._grams.items():
            self._after[gram[1:]] += count
        self._by_ending: dict[str, Counter[Kind]] = defaultdict(Counter)
        self._by_length: dict[int, Counter[Kind]] = defaultdict(Counter)
        for lemma, these in kinds.items():
            self._by_length[min(len(lemma), LONG)].update(these)
            for size in range(min(LONGEST_ENDING, len(lemma)) + 1):
                self._by_ending[lemma[len(lemma) - size :]].update(these)
        self._letter_costs: dict[str, float] = {}
        self._shares: dict[str, dict[Kind, float]] = {}
        self._stretch = {size: self._length_ratios(size) for size in range(LONG + 1)}

    def cost(self, lemma: str) -> float:
        """Of its letters, each given those after it, with Witten-Bell smoothing."""
        text, costs, total = f" {lemma} ", self._letter_costs, 0.0
        for at in range(len(text) - 1):
            gram = text[at : at + HISTORY + 1]
            if gram not in costs:
                costs[gram] = -log(self._chance(gram))
            total += costs[gram]
        return total

    def _chance(self, gram: str) -> float:
        shorter = self._chance(gram[:-1]) if len(gram) > 1 else 1 / (self._variety[""] + 1)
        variety = self._variety[gram[1:]] or 1
        return (self._grams[gram] + variety * shorter) / (self._after[gram[1:]] + variety)

    def kind_cost(self, lemma: str, kind: Kind) -> float:
        share = self._shares_of(lemma[-LONGEST_ENDING:])[kind]
        return -log(share * self._stretch[min(len(lemma), LONG)][kind])

    def _shares_of(self, ending: str) -> dict[Kind, float]:
        while ending not in self._by_ending:
            ending = ending[1:]
        if ending not in self._shares:
            counts = self._by_ending[ending]
            shorter = self._shares_of(ending[1:]) if ending else dict.fromkeys(counts, 0.0)
            doubt = ENDING_WORDS * len(counts) * bool(ending)
            total = counts.total() + doubt
            self._shares[ending] = {k: (counts[k] + doubt * p) / total for k, p in shorter.items()}
        return self._shares[ending]

    def _length_ratios(self, size: int) -> dict[Kind, float]:
        """How much commoner each kind is at this length: verbs are short."""
        these, every = self._by_length[size], self._by_ending[""]
        share = these.total() / max(every.total(), 1)
        return {kind: (these[kind] + 1) / (count * share + 1) for kind, count in every.items()}


class Habits:
    """The forms that each kind of root takes and the company they keep, from a text's known words.

    Each word counts once, since the unknown words are more like rare words than common ones.
    """

    def __init__(self, kinds: Iterable[Kind], endings: Callable[[str], list[Change]]) -> None:
        self._changes: dict[Kind, dict[Change, float]] = {}
        for kind in kinds:
            cells = endings(kind.paradigm)
            counts = self._changes[kind] = defaultdict(float)
            counts[Change("", "")] = GRAMMAR_WORDS * LEMMA_CELLS
            for cell in cells:
                counts[cell] += GRAMMAR_WORDS * (1 - LEMMA_CELLS) / len(cells)
        self._company: dict[tuple[object, ...], dict[str, float]] = defaultdict(dict)
        self._totals: dict[tuple[object, ...], float] = defaultdict(float)
        self._costs: dict[tuple[object, ...], float] = {}

    def observe(
        self, readings: Sequence[tuple[Kind, Change]], neighbours: Sequence[Neighbours]
    ) -> None:
        for kind, step in readings:
            self._changes[kind][step] += 1 / len(readings)
            for side, counts in enumerate(neighbours):
                share = 1 / len(readings) / (sum(counts.values()) or 1) ** 0.5
                for group in _groups(side, kind, step):
                    company = self._company[group]
                    for neighbour, count in counts.items():
                        company[neighbour] = company.get(neighbour, 0) + count * share
                        self._totals[group] += count * share

    def changes(self) -> Iterator[tuple[Kind, Change, float]]:
        """Each change that a kind takes, and its cost."""
        for kind, counts in self._changes.items():
            total = sum(counts.values())
            for step, count in counts.items():
                yield kind, step, -log(count / total)

    def company_cost(self, kind: Kind, step: Change, neighbours: Sequence[Neighbours]) -> float:
        """The mean over a word's occurrences; negative where they suit this reading."""
        total = 0.0
        for side, counts in enumerate(neighbours):
            seen = sum(counts.values())
            for neighbour, count in counts.items():
                key = (side, kind.upos, kind.gender, step, neighbour)
                if key not in self._costs:
                    self._costs[key] = self._neighbour_cost(_groups(side, kind, step), neighbour)
                total += self._costs[key] * count / seen
        return total

    def _neighbour_cost(self, groups: Sequence[tuple[object, ...]], neighbour: str) -> float:
        anywhere, *narrower = groups
        chance = usual = (self._company[anywhere].get(neighbour, 0) + 1) / (
            self._totals[anywhere] + NEIGHBOUR_WORDS
        )
        for group in narrower:
            count = self._company[group].get(neighbour, 0)
            chance = (count + NEIGHBOUR_WORDS * chance) / (self._totals[group] + NEIGHBOUR_WORDS)
        return -log(chance / usual)


def _groups(side: int, kind: Kind, step: Change) -> tuple[tuple[object, ...], ...]:
    return (side,), (side, kind.upos, kind.gender), (side, kind.upos, kind.gender, step)


def readings_of(
    word: str, analyses: Sequence[Analysis], kinds: Mapping[str, list[Kind]]
) -> list[tuple[Kind, Change]]:
    """A known word as a form of listed roots. A function word's homonyms would mislead."""
    if analyses[0].lemma not in kinds:
        return []
    return [
        (kind, change(lemma, word))
        for lemma, upos in dict.fromkeys(analysis[:2] for analysis in analyses)
        for kind in kinds.get(lemma, ())
        if kind.upos == upos and lemma[0] == word[0]
    ]
