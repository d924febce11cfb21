"""Tamil morphology: a root, a chain of suffixes, and the sandhi between them."""

from collections.abc import Iterable

import pynini

from padam.files.rows import Row
from padam_grammars.lexicon import Paradigm
from padam_grammars.shapes import tokens
from padam_grammars.tamil.morphology import analysers, generation, guesser, paradigms, roots
from padam_grammars.tamil.morphology.network import CELLS, WORDS, Network
from padam_grammars.tamil.morphology.roots import lexicon as lexicon
from padam_grammars.tamil.morphology.spelling import normalize


def members() -> dict[str, pynini.Fst]:
    words, cells = analysers.words(), analysers.cells()
    return {
        "spell": normalize(),
        "normalize": normalize(),
        "parse": words.parse(),
        "parse_piece": analysers.parse_piece(),
        "guess": analysers.guess(),
        "shape": guesser.shape(),
        **tokens.members(),
        "inflect": cells.inflect(),
        "inflect_guess": generation.inflect_guess(),
        "inflect_colloquial": generation.inflect_colloquial(),
        "unimorph": generation.unimorph(),
        "endings": generation.endings(),
        "analyze": words.analyze(),
        "generate": cells.analyze().invert(),
    }


def requirements() -> dict[str, Paradigm]:
    """What each paradigm asks of a row of a user's table."""
    return paradigms.paradigms()


def compile_lexicon(rows: Iterable[Row], source: str) -> dict[str, pynini.Fst]:
    """`parse` and `inflect` for a user's words."""
    entries = roots.checked(rows)
    words, cells = Network(WORDS), Network(CELLS)
    return {
        "parse": words.words(roots.inflecting(words, entries)).parse(source),
        "inflect": cells.words(roots.inflecting(cells, entries)).inflect(),
    }
