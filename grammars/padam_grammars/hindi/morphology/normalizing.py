"""`normalize`: a line in one spelling, by rule where a rule can tell and else by the lexicon."""

import math
from collections import defaultdict

import pynini

from padam_grammars.hindi.morphology.letters import LETTERS, VISARGA, letters
from padam_grammars.hindi.morphology.spelling import (
    INVISIBLE,
    PRECOMPOSED,
    by_rule,
    respelled,
    unless,
    variants,
    words_of,
)
from padam_grammars.records import compact
from padam_grammars.strings import any_character, any_of, cost, mapping, replace, rewrite, union

# The best path prefers the lexicon to a rule, and a rule to leaving a word alone. Weights keep the
# machine small: without them it would need the complement of the lexicon.
BY_ENDING = 0.5
UNCHANGED = 1.0
# A joiner is kept only where no word can absorb it, as between emoji.
JOINER_KEPT = 4.0


def regular_endings() -> pynini.Fst:
    """Endings that have one spelling in any word, listed or not: नदियां, जाऊंगा, टरकायेगा."""
    nasal = any_of("ाूआऊए") + replace("ं", "ँ")
    future = any_of("ूऊए") + replace("ं", "ँ") + "ग" + any_of("ाीे")
    glides = mapping([("यें", "एँ"), ("येगा", "एगा"), ("येगी", "एगी"), ("येंगे", "एँगे"), ("येंगी", "एँगी")])
    return compact(letters() + (nasal | future | any_of("ाआो") + glides))


def restorations(standard: pynini.Fst) -> pynini.Fst:
    """Each variant that is no word itself, and belongs to one word only, to that word."""
    by_ending = words_of(regular_endings())
    spellings = pynini.arcmap(variants(), map_type="rmweight")
    restore = pynini.invert(pynini.difference(standard, by_ending) @ spellings)
    typed = pynini.difference(pynini.difference(words_of(restore), standard), by_ending)
    restore = compact(typed @ restore)
    meant = defaultdict(set)
    for variant, word, _ in restore.paths().items():
        meant[variant].add(word)
    return unless(any_of(variant for variant, words in meant.items() if len(words) > 1), restore)


def visargas(standard: pynini.Fst) -> pynini.Fst:
    """A colon is a visarga in a listed word (दु:खी, पुन:), unless a whole word precedes it."""
    listed = words_of(standard @ (letters() + VISARGA + letters()).optimize())
    typed = compact(respelled(listed, variants()).invert() @ rewrite(replace(VISARGA, ":")))
    typed = pynini.arcmap(typed.invert(), map_type="rmweight")
    return unless(words_of(words_of(typed) @ (standard + ":")), typed)


def normalize(standard: pynini.Fst) -> pynini.Fst:
    """`standard` accepts every listed form in its standard spelling."""
    words = standard @ letters()
    restore = restorations(words)
    changes = [
        restore,
        regular_endings() @ restore,
        visargas(words),
        regular_endings() + cost(BY_ENDING),
    ]
    word = compact(by_rule() @ compact(union(changes)))
    word |= (by_rule() @ any_of(LETTERS).plus) + cost(UNCHANGED)
    others = pynini.difference(any_character(), any_of(LETTERS + PRECOMPOSED + INVISIBLE))
    return _joined(word, compact(others | any_of(INVISIBLE) + cost(JOINER_KEPT)))


def _joined(word: pynini.Fst, between: pynini.Fst) -> pynini.Fst:
    """Words and what is between them, as a loop that holds the words only once."""
    line = word.ques
    ends = [state for state in line.states() if float(line.final(state)) < math.inf]
    weights = [line.final(state) for state in ends]
    line = (line + between).closure()
    for state, weight in zip(ends, weights, strict=True):
        line.set_final(state, weight)
    return line
