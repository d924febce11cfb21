"""Which roots each analyser has, and which suffixes it gives them."""

from collections.abc import Iterator

import pynini

from padam_grammars.shapes import classes as shapes
from padam_grammars.strings import delete, literal
from padam_grammars.tamil.morphology import compounds, guesser, roots, spoken
from padam_grammars.tamil.morphology.letters import HARD, PULLI
from padam_grammars.tamil.morphology.network import (
    CELLS,
    WORDS,
    Exit,
    Network,
    Scope,
    Wordforms,
    changes,
)
from padam_grammars.tamil.morphology.paradigms import (
    END,
    Suffix,
    Use,
    meanings,
    spoken_copies,
    spoken_stem_rows,
    stem_rows,
    suffixes,
    word_classes,
)
from padam_grammars.tamil.morphology.readings import Reading, colloquial
from padam_grammars.tamil.morphology.sandhi import CUT

COMMON = frozenset(Use) - {Use.RARE, Use.SPOKEN}
# The states at which an unlisted root may take a few spoken suffixes.
SPOKEN_IN_GUESSES = ("cases", "weak", "strong", "past.in", "past.tt", "base")


def listed(network: Network) -> Iterator[pynini.Fst]:
    yield from roots.inflecting(network, [*roots.lexicon(), *roots.feminine_names()])
    yield from roots.closed_classes(network)
    yield from compounds.numerals(network)


def auxiliaries(network: Network, onset: roots.Onset | None = None) -> Iterator[pynini.Fst]:
    return roots.inflecting(network, roots.closed_lexicon("auxiliaries"), onset)


def words() -> Wordforms:
    """Every word that has a listed root."""
    network = Network(WORDS)
    written = [*listed(network), *auxiliaries(network), *compounds.compounds(network)]
    changed = spoken.changed_roots(network, roots.lexicon())
    return network.words([*written, *changed, *roots.closed_class(network, roots.SPOKEN)])


def cells() -> Wordforms:
    """The paradigm of each listed root."""
    network = Network(CELLS)
    return network.words([*listed(network), *roots.closed_class(network, "spoken-lemmas")])


def cut_off(use: Use) -> Suffix:
    """The end of a piece whose next vowel has gone to another: துறைகளைய் உம், வந்த் உள்ளது."""
    return Suffix(f"+{CUT}", "", (END,), "-", use)


def piece_scope(*closing: Suffix) -> Scope:
    """A piece has lost its clitics, its postpositions and all but one of its auxiliaries."""
    lost = [state for state in suffixes() if state.startswith(("postposition.", "predicate"))]
    ends = [state for state in suffixes() if state.startswith(("clitics", "link"))]
    return Scope(COMMON, 1, {state: [*closing] if state in ends else [] for state in lost + ends})


def doubled(letter: str) -> pynini.Fst | None:
    """A piece may begin with the stop that it doubled: அமைக்க ப்பட."""
    return delete(letter + PULLI) + literal(letter) if letter in HARD else None


def parse_piece() -> pynini.Fst:
    """Words that end at a cut, and what is cut from them."""
    first = Network(piece_scope(cut_off(Use.USUAL)))
    last = Network(piece_scope(*suffixes()["link"], cut_off(Use.USUAL)))
    bound = [
        *roots.closed_class(last, "pieces"),
        *roots.closed_class(last, "particles", doubled),
        *auxiliaries(last, doubled),
    ]
    return first.words([*listed(first), *auxiliaries(first)]).parse() | last.words(bound).parse()


def guess() -> pynini.Fst:
    """A guess takes fewer suffixes than a listed root, and may end as a piece does."""
    few = [*suffixes()["clitics.guessed"], cut_off(Use.MARKED)]
    replaced = {"clitics": few, "clitics.finite": few[:1], "link": suffixes()["link.guessed"]}
    for state in SPOKEN_IN_GUESSES:
        replaced[state] = [*suffixes()[state], *suffixes()[f"{state}.guessed"]]
    network = Network(Scope(COMMON, 2, replaced))
    return network.words([*guesser.unlisted(network), *guesser.foreign(network)]).parse("guess")


def all_readings() -> list[Reading]:
    """Every UPOS, FEATS and class that a word can have, a user's word included."""
    network = Network(WORDS)
    _ = [*roots.closed_classes(network), *roots.closed_class(network, "pieces")]
    _ = [*guesser.foreign(network), *roots.closed_class(network, roots.SPOKEN)]
    exits = set(network.exits)
    for paradigm, rows in stem_rows().items():
        states = tuple(
            {state for stems in rows.values() for stem in stems for state in stem.states}
        )
        spoken_states = (
            *spoken_copies(states),
            *(name for _, stem in spoken_stem_rows()[paradigm] for name in stem.states),
        )
        for root in meanings()[word_classes()[paradigm]].values():
            exits.add(Exit(states, root))
            exits.add(Exit(spoken_states, colloquial(root)))
            if root.has("NOUN"):
                exits.add(Exit(states, root._replace(word_class=compounds.CLASS)))
    found = {reading for reading, _, following in changes(exits, WORDS) if following is None}
    found |= {Reading(*reading) for reading in shapes.readings()}
    return sorted(found | {Reading(*record[:3]) for record in guesser.SHAPES.values()})
