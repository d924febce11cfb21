"""The listed roots: the open classes of lexicon/, and the closed ones of closed/."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache

import pynini

from padam.files.rows import Row
from padam_grammars.lexicon import Entry, check_entries, read_lexicon
from padam_grammars.strings import any_of, literal, replace
from padam_grammars.tables import read_table
from padam_grammars.tamil.morphology.letters import PULLI
from padam_grammars.tamil.morphology.network import Exit, Network
from padam_grammars.tamil.morphology.paradigms import (
    FOLDER,
    Stem,
    Use,
    paradigms,
    root_reading,
    spoken_copies,
    spoken_states_of,
    states_of,
    stems,
    use_of,
    word_classes,
)
from padam_grammars.tamil.morphology.readings import Reading, colloquial, reading_of, tagged

CLOSED = FOLDER / "closed"
CLOSED_CLASSES = ("pronouns", "determiners", "numerals", "particles", "abbreviations")
SPOKEN = "spoken"  # The table whose states are those of paradigms/spoken.tsv.

# A closed class weighs nothing: என் is "my" before it is the verb "say". A listed adjective or
# adverb comes next, being often a form of a noun or verb that has gone its own way: கடந்த.
ROOT = {"adjective": 0.6, "adverb": 0.6, "noun": 1.0, "verb": 1.0}
# A name that is also a noun is more often the noun: மணி, அன்பு.
NAME = 0.3
# Out of context, a verb is a main verb.
AUXILIARY = 0.2
# A man's name in one of these makes a woman's with -ஆ: கார்த்திகா, விமலா, பிரதீபா.
BEFORE_FEMININE = ("ிக்", "ித்", "ந்த்", "ல்", "ண்", "ப்", "ய்")

Onset = Callable[[str], pynini.Fst | None]
"""What stands for a root's first letter, where something comes before the root."""


def checked(rows: Iterable[Row]) -> list[Entry]:
    return check_entries(rows, paradigms())


def _as_name(row: Row) -> Row:
    lemma, paradigm, meaning, weight = row.cells
    return row._replace(cells=(lemma, paradigm, f"{meaning}-name".lstrip("-"), weight))


@cache
def lexicon() -> list[Entry]:
    """The open classes, with the irregular verbs."""
    rows = list(read_lexicon(FOLDER / "lexicon"))
    names = [_as_name(row) for row in rows if row.file.endswith("names.tsv")]
    others = [row for row in rows if not row.file.endswith("names.tsv")]
    return checked([*others, *read_lexicon(CLOSED, "verbs.tsv")]) + checked(names)


def feminine_names() -> list[Entry]:
    """Unlisted, such a name would be read as a question about the man."""
    listed = {entry.lemma for entry in lexicon()}
    men = (e.lemma for e in lexicon() if e.meaning == "man-name")
    names = (man.removesuffix(PULLI) + "ா" for man in men if man.endswith(BEFORE_FEMININE))
    return [Entry(name, "பசு", "woman-name", 0) for name in names if name not in listed]


@cache
def closed_lexicon(name: str) -> list[Entry]:
    """A table of closed/ in the lexicon's columns, where a lemma may come once for each meaning."""
    return [checked([row])[0] for row in read_lexicon(CLOSED, f"{name}.tsv")]


def reading(entry: Entry) -> Reading:
    return root_reading(entry.paradigm, entry.meaning)


def weight(entry: Entry) -> float:
    unusual = NAME * reading(entry).has("PROPN") + AUXILIARY * reading(entry).has("AUX")
    return entry.weight + ROOT[word_classes()[entry.paradigm]] + unusual


def inflecting(
    network: Network, entries: Iterable[Entry], onset: Onset | None = None, tags: str = "-"
) -> Iterator[pynini.Fst]:
    """Each stem of each entry, to its lemma. Lemmas that inflect alike compile as one acceptor."""
    alike: dict[tuple[Stem, Reading, float, str], list[str]] = defaultdict(list)
    for entry in entries:
        first = entry.lemma[0] if onset else ""
        root = tagged(reading(entry), tags) or reading(entry)
        for stem in stems(entry.paradigm, entry.lemma):
            body = entry.lemma.removesuffix(stem.old)
            # A shortened noun turns up by chance, as an initial (த) or at the end of a name.
            shortened = stem.use == Use.SPOKEN and root.has("NOUN")
            by_chance = shortened and (onset is not None or len(body + stem.new) == 1)
            if stem.use in network.scope.uses and body.startswith(first) and not by_chance:
                alike[stem, root, weight(entry), first].append(body.removeprefix(first))
    for (stem, root, cost, first), bodies in alike.items():
        if (start := onset(first) if onset else literal("")) is not None:
            styled = colloquial(root) if stem.use == Use.SPOKEN else root
            exit = Exit(stem.states, styled, cost + stem.use.value)
            yield start + any_of(bodies) + replace(stem.new, stem.old) + network.exit(exit)


def closed_class(
    network: Network, name: str, onset: Onset | None = None, spoken_weight: float = 0
) -> Iterator[pynini.Fst]:
    """The rows of a table of closed/: `stem=lemma+suffix`, states, tags, use.

    With a `spoken_weight`, the words of a written table go on as they do in speech.
    """
    for row in read_table(CLOSED / f"{name}.tsv", 4, optional=1):
        words, states, tags, use_name = row.cells
        use = use_of(row, use_name)
        if name == SPOKEN:
            following, root = spoken_states_of(row, states), colloquial(reading_of(tags))
        elif spoken_weight:
            following, root = spoken_copies(states_of(row, states)), colloquial(reading_of(tags))
        else:
            following, root = states_of(row, states), reading_of(tags)
        for word in words.split() if use in network.scope.uses else ():
            stem, _, morphemes = word.partition("=")
            lemma, plus, rest = (morphemes or stem).partition("+")
            record = lemma + (f"(+{rest}" if plus else "")
            exit = network.exit(Exit(following, root, use.value + spoken_weight, bool(plus)))
            if not onset:
                yield replace(stem, record) + exit
            elif (start := onset(stem[0])) is not None:
                yield start + replace(stem[1:], record[1:]) + exit


def closed_classes(network: Network) -> Iterator[pynini.Fst]:
    for name in CLOSED_CLASSES:
        yield from closed_class(network, name)
