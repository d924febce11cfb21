"""The first step, which notes the words that matter, and the last, which takes the notes out."""

import string
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

import pynini

from padam_grammars.heard.lexicon import NUMERALS, Entry
from padam_grammars.heard.notes import (
    UNWRITTEN,
    VALUE_SIGNS,
    WRITTEN,
    Notes,
    any_value,
    drop,
    or_copied,
)
from padam_grammars.spoken.matching import without
from padam_grammars.spoken.written import indic
from padam_grammars.strings import (
    any_character,
    any_of,
    any_text,
    cost,
    delete,
    insert,
    literal,
    mapping,
    union,
)

# A word has one cheapest reading: as it is listed, in pieces, by its beginning, or as unknown.
PIECE, BEGINNING, UNKNOWN = 2, 60, 64
BRACES = (("{", "{|(}"), ("}", "{|)}"))
JOINERS = "\u200c\u200d"


@cache
def letter() -> pynini.Fst:
    return any_of([*indic("LM"), *JOINERS])


def noted(
    notes: Notes, entries: Mapping[str, Entry], ending: pynini.Fst | None = None
) -> pynini.Fst:
    """Each of the words in its note."""
    alike = defaultdict(list)
    for word, entry in entries.items():
        alike[f"|{notes.name(*entry.roles)}{entry.value}}}"].append(word)
    ending = literal("") if ending is None else ending
    words = union(any_of(words) + ending + insert(label) for label, words in alike.items())
    return (insert("{", PIECE) + words).optimize()


def noting(notes: Notes, in_pieces: pynini.Fst) -> pynini.Fst:
    """`in_pieces` notes the words that a language makes of several, or with a suffix."""
    entries = notes.lexicon.entries
    listed = noted(notes, {word: each for word, each in entries.items() if word[-1] != "*"})
    beginnings: dict[int, dict[str, Entry]] = defaultdict(dict)  # The longer, the cheaper.
    for word in (word for word in entries if word[-1] == "*"):
        beginnings[len(word)][word[:-1]] = entries[word]
    begun = union(
        cost(BEGINNING - size) + noted(notes, words, letter().star.optimize())
        for size, words in beginnings.items()
    )
    # These make no number with their neighbours, nor let them be one: 5 हज़ार, दो-तीन सौ.
    figure = any_of([*string.digits, *(each for each in indic("N") if each.isdecimal())])
    numeral = any_of(word for word in notes.lexicon.having(*NUMERALS) if not word.isascii())
    blocked = figure.plus + (literal("-") + figure.plus).ques
    blocked |= numeral + literal("-") + letter().plus | letter().plus + literal("-") + numeral
    blocked = insert("{", BEGINNING) + blocked.optimize() + insert(f"|{notes.name('blocked')}}}")

    inner = (letter() | figure | any_of(string.ascii_letters + "-_@/")).optimize()
    known = union([listed, in_pieces, begun, blocked]).rmepsilon()
    word = known | (cost(UNKNOWN) + inner.plus).optimize()
    between = without(any_character(), inner, any_of("{}")) | mapping(BRACES)
    return _alternating(word, between.optimize())


def _alternating(word: pynini.Fst, between: pynini.Fst) -> pynini.Fst:
    """Any text in which no word touches another, with only one copy of `word`."""
    rule = word.ques.rmepsilon()
    start, ends = rule.start(), [s for s in rule.states() if float(rule.final(s)) < float("inf")]
    offset = rule.num_states()
    rule.add_states(between.num_states())
    for state in between.states():
        for arc in between.arcs(state):
            target = offset + arc.nextstate
            rule.add_arc(offset + state, pynini.Arc(arc.ilabel, arc.olabel, arc.weight, target))
        if float(between.final(state)) == 0:
            rule.add_arc(offset + state, pynini.Arc(0, 0, 0, start))
    for state in ends:
        rule.add_arc(state, pynini.Arc(0, 0, rule.final(state), offset + between.start()))
    return rule


def _kept() -> pynini.Fst:
    return without(any_character(), any_of("{|}")).star.optimize()


def _outside() -> pynini.Fst:
    return without(any_character(), any_of("{}"))


def native_digits(zero: str) -> pynini.Fst:
    """Only in the numbers that these steps wrote."""
    native = mapping((str(value), chr(ord(zero) + value)) for value in range(10))
    figures = (
        literal("{|") + any_of(WRITTEN) + (native | any_of(VALUE_SIGNS[10:])).star + literal("}")
    )
    label = without(_kept(), any_of(WRITTEN) + any_text())
    other = literal("{") + _kept() + literal("|") + label + literal("}")
    return or_copied((_outside() | figures | other).star.optimize())


def finishing(notes: Notes, suffixes: pynini.Fst) -> pynini.Fst:
    """`suffixes` gives each the form that it has after digits."""
    figures = drop(literal("{|") + any_of(WRITTEN)) + _kept() + delete("}")
    label = any_of(UNWRITTEN) | any_of(string.ascii_letters) ** 2
    words = delete("{") + _kept() + drop(literal("|") + label + any_value() + literal("}"))
    suffix = delete("{") + suffixes + drop(literal("|") + notes.classes("suffix") + literal("}"))
    braces = mapping(BRACES).invert()
    return or_copied(
        (_outside() | figures + suffix.ques | words + cost(1) | braces).star.optimize()
    )
