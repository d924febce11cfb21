"""One transducer over whole lines, for systems that lack padam's search. It has no context."""

from collections.abc import Mapping
from string import ascii_letters, digits

import pynini

from padam.tables.pair_ngrams import PairModel
from padam_grammars.script.tokens import other_character
from padam_grammars.script.verbatim import address, link
from padam_grammars.strings import any_of, cost, mapping, union
from padam_grammars.trained.pair_ngrams import pair_transducer

# Any word weighs more by the model than by the list, and more by the list than in an address.
LISTED = 0.1
UNREAD_LETTER = 100


def line_reader(model: PairModel, exceptions: Mapping[str, str]) -> pynini.Fst:
    """`exceptions` are the common words that the pair model alone would spell wrongly."""
    # Other systems' searches need weights of zero or more, and backing off may weigh a little less.
    model = {
        gram: costs._replace(back_off=costs.back_off and max(costs.back_off, 0.0))
        for gram, costs in model.items()
    }
    small = _tree(exceptions) + cost(LISTED) | pair_transducer(model)
    capitals = mapping((letter, letter.lower()) for letter in ascii_letters).plus.optimize()
    word = pynini.compose(capitals, small.arcsort("ilabel"), compose_filter="alt_sequence")
    handle = any_of("@#") + any_of(ascii_letters + digits + "_").plus
    unread = (any_of(ascii_letters) + cost(UNREAD_LETTER)).plus
    kept = union([link(), address(), handle, unread]).optimize()
    return _between(word | kept, other_character(ascii_letters))


def _tree(words: Mapping[str, str]) -> pynini.Fst:
    """It reads a whole word and then writes, so words share both beginnings and ends."""
    machine = pynini.Fst()
    machine.set_start(start := machine.add_state())
    machine.set_final(end := machine.add_state())
    reading: dict[bytes, int] = {b"": start}
    writing: dict[bytes, int] = {b"": end}

    def after(typed: bytes) -> int:
        if typed not in reading:
            reading[typed] = machine.add_state()
            machine.add_arc(after(typed[:-1]), pynini.Arc(typed[-1], 0, 0, reading[typed]))
        return reading[typed]

    def before(word: bytes) -> int:
        if word not in writing:
            writing[word] = machine.add_state()
            machine.add_arc(writing[word], pynini.Arc(0, word[0], 0, before(word[1:])))
        return writing[word]

    for typed, word in words.items():
        machine.add_arc(after(typed.encode()), pynini.Arc(0, 0, 0, before(word.encode())))
    return machine


def _between(word: pynini.Fst, other: pynini.Fst) -> pynini.Fst:
    """Words with other characters between them, as a loop that holds the words only once."""
    line = word.ques
    end = line.add_state()
    zero = pynini.Weight.zero(line.weight_type())
    for state in line.states():
        if line.final(state) != zero:
            line.add_arc(state, pynini.Arc(0, 0, line.final(state), end))
            line.set_final(state, zero)
    line.set_final(end)
    line = (line + other).closure()
    line.set_final(end)
    return line
