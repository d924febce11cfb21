"""The Tamil script to and from every other scheme."""

import pynini
from pynini.lib import byte

from padam_grammars.script.scheme import VIRAMA, kinds
from padam_grammars.script.tokens import OTHER, letters
from padam_grammars.script.transliteration import respelling, script_members

_IN_WORDS = ("consonant", "vowel", "virama", "nukta", "mark", "joiner")
_NUKTA = "\u093c"
_DENTALS = "तथदध"


def inner_n() -> pynini.Fst:
    """Tamil writes ந at the start of a word and before த, and ன elsewhere: நந்தன், மானவ."""

    def any_letter(among: list[str]) -> pynini.Fst:
        return pynini.union(*map(letters, among))

    anything = (any_letter(list(kinds())) | OTHER | byte.BYTE).star.optimize()
    inside = any_letter([letter for letter, kind in kinds().items() if kind in _IN_WORDS])
    vowel = any_letter([letter for letter, kind in kinds().items() if kind == "vowel"])
    # Among the letters ன is न with a nukta.
    dotted = pynini.cross("", letters(_NUKTA))
    before_dental = letters(VIRAMA) + any_letter(list(_DENTALS))
    change = pynini.cdrewrite(dotted, inside + letters("न"), vowel | letters(VIRAMA), anything)
    undo = pynini.cdrewrite(dotted.copy().invert(), letters("न"), before_dental, anything)
    return change @ undo


def members() -> dict[str, pynini.Fst]:
    natural = respelling("deva", "tamil", inner_n())
    return {**script_members("tamil"), "deva_to_tamil_natural": natural}
