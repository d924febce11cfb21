"""Fixed phrases, within which no break falls: किसी न किसी."""

from pathlib import Path

import pynini

from padam_grammars.breaks.tokens import CLASSES, GAPS, GROUPS, JOINED, LENGTH, REPEAT, SPACE
from padam_grammars.records import cell
from padam_grammars.strings import any_of, cost, delete, literal, union
from padam_grammars.tables import read_table

Phrase = list[list[str]]  # The words that may stand in each place.

ANY_WORD = "…"
RESPELLED = 1  # A word is taken as it stands before it is taken for another's variant.
UNLISTED = 2
UNBOUND = 1  # For each gap that stays open, so the longer of two phrases that overlap counts.


def read_phrases(table: Path) -> list[Phrase]:
    phrases = []
    for row in read_table(table, 1):
        phrase = [place.split("|") for place in row.cells[0].split()]
        if len(phrase) < 2 or not all(map(all, phrase)) or "/" in row.cells[0]:
            raise row.error("expected two or more words, with | between alternatives and no /")
        phrases.append(phrase)
    return phrases


def _vocabulary(phrases: list[Phrase]) -> list[str]:
    return sorted({word for phrase in phrases for place in phrase for word in place} - {ANY_WORD})


def naming(phrases: list[Phrase], spellings: pynini.Fst) -> pynini.Fst:
    """From a word to its spelling in the fixed phrases, or to nothing if none has it."""
    listed = any_of(_vocabulary(phrases))
    variants = (listed @ spellings).invert() + cost(RESPELLED)
    others = pynini.cross(cell(), "") + cost(UNLISTED)
    return listed | variants.optimize() | others


def binding(phrases: list[Phrase]) -> pynini.Fst:
    """Drops each token's word, and joins the words of a fixed phrase unless a mark parts them."""
    slash = literal("/")
    any_word = any_of(["", *_vocabulary(phrases)])
    rest = (any_of(CLASSES) + slash + any_of(GROUPS) + slash + LENGTH + literal(" ")).optimize()
    joining = pynini.cross(any_of([SPACE, REPEAT, JOINED]), JOINED)

    def token(gap: pynini.Fst, place: list[str]) -> pynini.Fst:
        words = any_word if place == [ANY_WORD] else any_of(place)
        return gap + slash + pynini.cross(words, "") + delete("/") + rest

    def whole(phrase: Phrase) -> pynini.Fst:
        """A phrase that leans on any word leaves that word free to end another: एक दूसरे के."""
        first, *others = phrase
        leans = first == [ANY_WORD] and others
        tokens = cost(0) if leans else token(any_of(GAPS), first) + cost(UNBOUND)
        for place in others:
            tokens += token(joining, place)
        return tokens

    return union(map(whole, [[[ANY_WORD]], *phrases])).optimize().star.optimize()
