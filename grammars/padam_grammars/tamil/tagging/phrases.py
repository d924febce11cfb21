"""Larger noun groups: a possessor, an adjective group or a conjunct joins the group after it."""

import pynini

from padam_grammars.groups import Words, label
from padam_grammars.records import compact
from padam_grammars.strings import union
from padam_grammars.tamil.tagging.groups import NOMINAL, VERB
from padam_grammars.tamil.tagging.tokens import kinds, over_bytes

PHRASE = 0.1  # Of two groupings, the one with fewer phrases.
AS_GIVEN = 1.0  # A word whose group has no head, or no beginning, keeps its label.

HEADS = {"NG": f"{NOMINAL} q x rn", "VG": VERB, "JG": "j d", "RG": "r r? i"}
LABELS = ("O", *(f"{edge}-{group}" for group in HEADS for edge in "BI"))


class Chunks:
    """Reads the groups of a tagging, and writes their words into a phrase."""

    def __init__(self) -> None:
        self.words = Words(label(kind, given) for kind in kinds("*") for given in LABELS)

    def word(self, names: list[str], given: str, phrase: str, role: str) -> pynini.Fst:
        pairs = ((label(name, given), label(name, f"I-{phrase}", role)) for name in names)
        return self.words.change(pairs)

    def ending_in(
        self, names: list[str], group: str, phrase: str, role: str, before: str
    ) -> pynini.Fst:
        """A group as far as one of these words, which takes the role."""
        first, inside = (self.word(kinds("*"), f"{edge}-{group}", phrase, before) for edge in "BI")
        alone, last = (self.word(names, f"{edge}-{group}", phrase, role) for edge in "BI")
        return alone | first + inside.star + last

    def headed(self, group: str) -> pynini.Fst:
        """A whole group. Its head is the last word that can be one; in a verb group, the first."""
        heads = kinds(HEADS[group])
        others = [name for name in kinds("*") if name not in heads]
        if group == "VG":
            rest = self.word(heads, "I-VG", group, "auxiliary") | self.word(
                others, "I-VG", group, "marker"
            )
            return self.word(heads, "B-VG", group, "head") + rest.star
        markers = self.word(others, f"I-{group}", group, "marker").star
        return self.ending_in(heads, group, group, "head", "modifier") + markers


def noun_phrase(chunks: Chunks) -> pynini.Fst:
    """ராமனின் தம்பியின் வீடு; அழகு ஆன வீடு; ராமன் மற்றும் சீதை."""
    qualifying = ("", "+")
    possessor = chunks.ending_in(
        kinds("[nhefpl][go]", qualifying), "NG", "NG", "possessor", "possessor"
    )
    attribute = chunks.ending_in(kinds("tj", qualifying), "NG", "NG", "modifier", "modifier")
    adjective = chunks.ending_in(kinds("j", qualifying), "JG", "NG", "modifier", "modifier")
    conjunct = chunks.ending_in(kinds("*"), "NG", "NG", "conjunct", "conjunct")
    conjunction = chunks.word(kinds("c"), "O", "NG", "conjunction")
    return (possessor | attribute | adjective | conjunct + conjunction).star + chunks.headed("NG")


def phrases() -> pynini.Fst:
    chunks = Chunks()
    words = chunks.words
    groups = [noun_phrase(chunks), *map(chunks.headed, ("VG", "JG", "RG"))]
    whole = union(map(words.opened, groups)) + pynini.accep("", weight=PHRASE)
    return over_bytes(words, compact(whole | words.keep(words.tokens, AS_GIVEN)).star)
