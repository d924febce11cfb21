"""The tables of paradigms: which lemmas each takes, their stems, and the suffixes that follow.

A row of nouns.tsv, verbs.tsv or clitics.tsv leads from a state, by any of its suffixes, to each of
its next states; `end` closes the word. A suffix is `-` (none), morphemes joined by `+`, or
`spelling=morphemes` where the two differ. readings.py explains the tags, and `Use` the last column.
spoken.tsv has states of its own, which mirror those of writing.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from padam.base.errors import unknown
from padam.files.rows import Row
from padam_grammars.lexicon import Paradigm
from padam_grammars.tables import read_cells, read_table
from padam_grammars.tamil.morphology.letters import ends_in
from padam_grammars.tamil.morphology.readings import COLLOQUIAL, Reading, reading_of

FOLDER = Path(__file__).parents[1]
TABLES = FOLDER / "paradigms"
END = "end"
SPEECH = "spoken."  # Begins the name of each state of spoken.tsv.
DOUBLING_MARKS = "!~"
# A spoken auxiliary counts as two, since speech seldom joins more than two to a verb.
SPOKEN_AUXILIARY = 2
SPOKEN_NOTES = ("shared", "auxiliary", "heard")


class Use(Enum):
    """How a row is used, by its weight. Only the first three make cells of a paradigm."""

    USUAL = 0.0
    VARIANT = 0.4  # The second way to fill a cell: வந்தனர் beside வந்தார்கள்.
    MARKED = 2.0  # A cell whose form is more often something else: the command படி.
    ADDED = 0.6  # A clitic, a postposition or an auxiliary.
    ECHOED = 0.2  # The first consonant of the next word.
    RARE = 3.0  # Literary. The guesser leaves it out.
    SPOKEN = 2.3  # The step from writing into speech, which a word takes once.


class Stem(NamedTuple):
    """A lemma's ending `old` becomes `new`, and suffixes follow from the `states`."""

    old: str
    new: str
    states: tuple[str, ...]
    use: Use
    heard: bool = False  # Whether it is a spoken stem that fills no cell of a paradigm.

    def of(self, lemma: str) -> str:
        return lemma.removesuffix(self.old) + self.new


class Suffix(NamedTuple):
    spelling: str  # As sandhi reads it, with its `+`.
    morphemes: str
    states: tuple[str, ...]
    tags: str
    use: Use
    auxiliary: int = 0  # How many auxiliaries it counts as.
    spoken: bool = False  # Whether it leads from writing into speech.
    heard: bool = False  # Whether it is a spoken suffix that fills no cell of a paradigm.
    rank: float = 0  # What orders the spoken forms of one cell.

    @property
    def weight(self) -> float:
        return self.use.value + Use.SPOKEN.value * self.spoken + self.rank


def use_of(row: Row, name: str) -> Use:
    names = [use.name.lower() for use in Use]
    if name and name not in names:
        raise row.error(unknown("use", name, names))
    return Use[name.upper() or "USUAL"]


@cache
def suffix_rows() -> list[Row]:
    names = ("nouns.tsv", "verbs.tsv", "clitics.tsv")
    return [row for name in names for row in read_table(TABLES / name, 5, optional=2)]


@cache
def spoken_rows() -> list[Row]:
    return list(read_table(TABLES / "spoken.tsv", 5, optional=1))


def in_speech(state: str) -> str:
    """The name of a state's copy in spoken.tsv."""
    return state if state == END else SPEECH + state


@cache
def state_names() -> frozenset[str]:
    spoken = (in_speech(row.cells[0]) for row in spoken_rows())
    return frozenset({END, *(row.cells[0] for row in suffix_rows()), *spoken})


def spoken_copies(states: Iterable[str]) -> tuple[str, ...]:
    """The copies in spoken.tsv of those states that have one."""
    return tuple(name for name in map(in_speech, states) if name in state_names())


def states_of(row: Row, names: str) -> tuple[str, ...]:
    for name in names.split():
        if name not in state_names():
            raise row.error(unknown("state", name, state_names()))
    return tuple(names.split())


def spoken_states_of(row: Row, names: str) -> tuple[str, ...]:
    return states_of(row, " ".join(map(in_speech, names.split())))


@cache
def word_classes() -> dict[str, str]:
    return {name: kind for name, kind, _ in read_cells(TABLES / "paradigms.tsv", 3)}


@cache
def meanings() -> dict[str, dict[str, Reading]]:
    """The reading of a root, by its word class and its meaning."""
    found: dict[str, dict[str, Reading]] = defaultdict(dict)
    for kind, names, tags in read_cells(TABLES / "meanings.tsv", 3):
        found[kind] |= dict.fromkeys(names.split(), reading_of(tags))
    return dict(found)


def root_reading(paradigm: str, meaning: str) -> Reading:
    return meanings()[word_classes()[paradigm]][meaning]


def _ends_in_any(endings: list[str], lemma: str) -> bool:
    return any(ends_in(lemma, ending) for ending in endings)


@cache
def paradigms() -> dict[str, Paradigm]:
    """What each paradigm asks of a row of the lexicon."""
    return {
        name: Paradigm(
            partial(_ends_in_any, endings.split()),
            "may end in anything" if endings == "-" else f"end in {' or '.join(endings.split())}",
            meanings()[kind],
        )
        for name, kind, endings in read_cells(TABLES / "paradigms.tsv", 3)
    }


@cache
def stem_rows() -> dict[str, dict[str, tuple[Stem, ...]]]:
    """Each paradigm's stems, by the ending of the lemmas that have them."""
    found: dict[str, dict[str, tuple[Stem, ...]]] = {name: {} for name in paradigms()}
    for row in read_table(TABLES / "stems.tsv", 5, optional=1):
        name, endings, change, states, use = row.cells
        if name not in found:
            raise row.error(unknown("paradigm", name, found))
        old, _, new = change.strip("-").partition(">")
        stem = Stem(old, new, states_of(row, states), use_of(row, use))
        for ending in endings.split():
            found[name][ending] = (*found[name].get(ending, ()), stem)
    return found


@cache
def spoken_stem_rows() -> dict[str, list[tuple[list[str], Stem]]]:
    """Each paradigm's spoken stems, with the endings of the lemmas that have them."""
    found: dict[str, list[tuple[list[str], Stem]]] = {name: [] for name in paradigms()}
    for row in read_table(TABLES / "spoken-stems.tsv", 5, optional=1):
        name, endings, change, states, note = row.cells
        if name not in found:
            raise row.error(unknown("paradigm", name, found))
        old, _, new = change.strip("-").partition(">")
        stem = Stem(old, new, spoken_states_of(row, states), Use.SPOKEN, note == "heard")
        found[name].append((endings.split(), stem))
    return found


def stems(paradigm: str, lemma: str) -> tuple[Stem, ...]:
    """The stems of a lemma: those of the longest ending that it has, and its spoken ones."""
    rows = stem_rows()[paradigm]
    fitting = [ending for ending in rows if ending != "-" and ends_in(lemma, ending)]
    spoken = (
        stem
        for endings, stem in spoken_stem_rows()[paradigm]
        if _ends_in_any(endings, lemma) and lemma.endswith(stem.old)
    )
    return (*rows[max(fitting, key=len, default="-")], *spoken)


def _suffix(text: str) -> tuple[str, str]:
    if text == "-":
        return "", ""
    spelling, differs, morphemes = text.partition("=")
    morphemes = morphemes if differs else spelling.lstrip(DOUBLING_MARKS)
    # The mark of a doubled stop stands on the stem, before any boundary.
    boundary = "+" if spelling not in ("", '"') else ""
    return boundary + spelling, morphemes and f"+{morphemes}"


def _auxiliary(row: Row) -> Iterator[Suffix]:
    """Each stem of an auxiliary, but for its rare and spoken ones, as a suffix."""
    _, lemma, paradigm, tags, use = row.cells
    for stem in stems(paradigm, lemma):
        if stem.use not in (Use.RARE, Use.SPOKEN):
            either = use_of(row, use) if use else stem.use
            morpheme = lemma.lstrip(DOUBLING_MARKS)
            yield Suffix(f"+{stem.of(lemma)}", f"+{morpheme}", stem.states, tags, either, 1)


def _spoken(row: Row) -> Iterator[tuple[str, Suffix]]:
    """A row of spoken.tsv at its own state, and at the written one if it leads in from there."""
    state, texts, following, tags, notes = row.cells
    use = use_of(row, " ".join(note for note in notes.split() if note not in SPOKEN_NOTES))
    count = SPOKEN_AUXILIARY * ("auxiliary" in notes)
    unshown = bool(count) and "Aspect=" not in tags
    for place, text in enumerate(texts.split()):
        suffix = Suffix(*_suffix(text), spoken_states_of(row, following), tags, use, count)
        yield in_speech(state), suffix._replace(heard=place > 0 or unshown or "heard" in notes)
        if "shared" not in notes and state in state_names():
            yield state, suffix._replace(tags=f"{tags} {COLLOQUIAL}", spoken=True)


@cache
def suffixes() -> dict[str, list[Suffix]]:
    """What may follow at each state."""
    found: dict[str, list[Suffix]] = {name: [] for name in sorted(state_names())}
    for row in suffix_rows():
        state, texts, following, tags, use = row.cells
        found[state] += [
            Suffix(*_suffix(text), states_of(row, following), tags, use_of(row, use))
            for text in texts.split()
        ]
    for row in read_table(TABLES / "auxiliaries.tsv", 5, optional=1):
        for state in states_of(row, row.cells[0]):
            found[state] += _auxiliary(row)
    for row in spoken_rows():
        for state, suffix in _spoken(row):
            found[state].append(suffix)
    return found
