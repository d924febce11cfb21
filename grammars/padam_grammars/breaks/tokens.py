"""The tokens that the rules read: `gap/class/GROUP/length`, each closed by a space."""

from collections.abc import Collection

import pynini

from padam.base.errors import PadamError, unknown
from padam_grammars.strings import any_of, literal

# What stands between a word and the one before it.
SPACE = "_"
JOINED = "+"  # No space, or both words are read as one: ₹5 करोड़.
REPEAT = "="  # A space, and the same word again: धीरे धीरे.
BRACKET = ")"
PAUSE = ","
GAPS = (SPACE, JOINED, REPEAT, BRACKET, PAUSE)

CLASSES = (
    *("noun.bare", "noun.marked", "noun.linked", "noun.label", "name.bare", "name.marked"),
    *("number.bare", "number.marked", "number.price"),
    *("foreign.bare", "foreign.link", "foreign.marked", "pronoun"),
    *("possessor", "adjective", "determiner", "adverb", "relative", "coordinator", "subordinator"),
    *("postposition.plain", "postposition.genitive", "particle.plain", "particle.leading"),
    *("verb.finite", "verb.participle", "verb.infinitive", "other"),
)
GROUPS = ("O", *(f"{edge}-{kind}" for edge in "BI" for kind in ("NG", "VG", "JG", "RG")))

SPOKEN_WORD = "."  # A token's length is one of these for each word that is said for it.
LENGTH = literal(SPOKEN_WORD).star


def word(classes: str = "", groups: str = "", gaps: Collection[str] = GAPS) -> pynini.Fst:
    """A token as far as its length. `noun` is any class of noun, and `VG` is B-VG or I-VG."""
    fields = (gaps, _named(classes, CLASSES, "."), _named(groups, GROUPS, "-"))
    gap, kind, group = (any_of(field) + literal("/") for field in fields)
    return (gap + kind + group).optimize()


def but(words: pynini.Fst) -> pynini.Fst:
    """Any word but these."""
    return (word() - words.copy().optimize()).optimize()


def _named(names: str, known: Collection[str], separator: str) -> list[str]:
    chosen = []
    for name in names.split():
        fitting = [each for each in known if name in (each, *each.split(separator))]
        if not fitting:
            raise PadamError(unknown("class or group", name, known))
        chosen += fitting
    return chosen or list(known)
