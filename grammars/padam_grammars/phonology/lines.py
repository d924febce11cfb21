"""Turns a grammar of words into one that takes whole lines of any text."""

import pynini

from padam_grammars.phonology.letters import Letters
from padam_grammars.strings import any_character, any_of, mapping
from padam_grammars.tables import read_cells


def word_shape(letters: Letters) -> pynini.Fst:
    """A word begins with a letter that has a sound. A virama or a joiner only goes on with one."""
    return (any_of(letters.sounding) + any_of(letters.characters).star).optimize()


def each_word(letters: Letters, word: pynini.Fst, other: pynini.Fst) -> pynini.Fst:
    """Applies `word` to each word of a line, and `other` to each character outside the words.

    `word` reads just the words of `word_shape`.
    """
    between = ((any_character() - any_of(letters.sounding)) @ other).optimize()
    closing = ((any_character() - any_of(letters.characters)) @ other).optimize()
    # One copy of `word`, which is large, serves for the last word of the line too.
    line = pynini.Fst()
    outside, after_word = line.add_state(), line.add_state()
    line.set_start(outside)
    line.set_final(outside)
    line.set_final(after_word)
    _splice(line, outside, between, outside)
    _splice(line, outside, word, after_word)
    _splice(line, after_word, closing, outside)
    return line.connect()


def ascii_signs(letters: Letters) -> pynini.Fst:
    """A digit or sign of the script to ASCII, by `signs.tsv`; any other character to itself."""
    signs = read_cells(letters.phones.folder / "signs.tsv", 2)
    return (mapping(signs) | (any_character() - any_of(sign for sign, _ in signs))).optimize()


def _splice(whole: pynini.Fst, source: int, part: pynini.Fst, target: int) -> None:
    """Joins two states of `whole` by a copy of `part`."""
    offset = whole.num_states()
    whole.add_states(part.num_states())
    whole.add_arc(source, pynini.Arc(0, 0, 0, offset + part.start()))
    never = pynini.Weight.zero(part.weight_type())
    for state in part.states():
        for arc in part.arcs(state):
            arc.nextstate += offset
            whole.add_arc(offset + state, arc)
        if part.final(state) != never:
            whole.add_arc(offset + state, pynini.Arc(0, 0, part.final(state), target))
