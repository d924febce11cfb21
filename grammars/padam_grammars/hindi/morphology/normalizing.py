"""`normalize`: a line in one spelling, by rule where a rule can tell and else by the lexicon."""

from collections import defaultdict

import pynini

from padam_grammars.hindi.morphology.letters import LETTERS, VISARGA, letters
from padam_grammars.hindi.morphology.spelling import (
    by_rule,
    respelled,
    sometimes,
    unless,
    variants,
    words_of,
)
from padam_grammars.records import compact
from padam_grammars.strings import (
    any_character,
    any_of,
    any_text,
    literal,
    mapping,
    replace,
    rewrite,
)

# A colon stays a colon only where it is part of no listed word.
COLON_KEPT = 1.0


def regular_endings() -> pynini.Fst:
    """Endings that have one spelling in any word, listed or not: नदियां, जाऊंगा, टरकायेगा."""
    nasal = any_of("ाूआऊए") + replace("ं", "ँ")
    future = any_of("ूऊए") + replace("ं", "ँ") + "ग" + any_of("ाीे")
    glides = mapping([("यें", "एँ"), ("येगा", "एगा"), ("येगी", "एगी"), ("येंगे", "एँगे"), ("येंगी", "एँगी")])
    return compact(letters() + (nasal | future | any_of("ाआो") + glides))


def restorations(standard: pynini.Fst) -> pynini.Fst:
    """Each variant that is no word itself, and belongs to one word only, to that word."""
    by_ending = words_of(regular_endings())
    restore = respelled(pynini.difference(standard, by_ending), variants())
    restore = unless(words_of(standard | by_ending), pynini.arcmap(restore, map_type="rmweight"))
    meant = defaultdict(set)
    for typed, word, _ in restore.paths().items():
        meant[typed].add(word)
    return unless(any_of(typed for typed, words in meant.items() if len(words) > 1), restore)


def visargas(standard: pynini.Fst) -> pynini.Fst:
    """A colon is a visarga in a listed word (दु:खी, पुन:), unless a whole word precedes it."""
    listed = standard @ (any_text() + VISARGA + any_text())
    typed = words_of(respelled(listed, variants())) @ sometimes(replace(VISARGA, ":"))
    with_colon = words_of(typed.invert()) @ (any_text() + ":" + any_text())
    inside = pynini.difference(words_of(with_colon), words_of(standard + ":"))
    return compact(inside @ rewrite(replace(":", VISARGA)))


def _or_unchanged(change: pynini.Fst) -> pynini.Fst:
    return compact(change | pynini.difference(letters(), words_of(change)))


def normalize(standard: pynini.Fst) -> pynini.Fst:
    """`standard` accepts every listed form in its standard spelling."""
    words = compact(standard @ letters())
    word = _or_unchanged(regular_endings()) @ _or_unchanged(restorations(words))
    word = compact(word | visargas(words) @ word)
    others = pynini.difference(any_character(), any_of(LETTERS + ":"))
    between = others | literal(":", COLON_KEPT)
    return compact(by_rule() @ compact((word + between).star + word))
