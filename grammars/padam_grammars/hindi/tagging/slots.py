"""The places in a group, and what noun groups and verb groups have in common."""

import pynini

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging.tokens import matching

# Each group costs this much, so that words join where they can.
GROUP = 1.0
# A second word without its के: नियम अनुसार, साल भर पहले.
UNLINKED_SECOND_WORD = 2.0
UNLINKED_RELATION = 0.8
# Two postpositions of case in a row: में से, तक के.
STACKED = 0.3
# A closing quotation mark before the postposition.
QUOTED = 0.3


class Slots:
    """Makes the one-word machines of a kind of group."""

    def __init__(self, words: Words, kind: str) -> None:
        self.words, self.kind = words, kind

    def __call__(self, patterns: str, role: str, weight: float = 0) -> pynini.Fst:
        return self.words.put(matching(patterns), f"I-{self.kind}", role, weight)

    def particles(self) -> pynini.Fst:
        """ही may stand anywhere, but भी and तो only last."""
        return self("ye yt", "particle").star + self("yf", "particle").star

    def second_word(self, gender: str) -> pynini.Fst:
        """What follows the के or की of a compound postposition, and any case after it: बारे में."""
        fitting = "pt[mx] psm pf" if gender == "m" else "pt[fx] psf"
        second = self(fitting, "postposition") | self("yp", "particle")
        return self("ye", "particle").ques + second + self._further().ques

    def _further(self) -> pynini.Fst:
        return self("ye", "particle").ques + (
            self("pc", "postposition").plus + self._genitive().ques | self._genitive()
        )

    def _genitive(self) -> pynini.Fst:
        return self("pg? pa? pv?", "genitive")

    def postpositions(self) -> pynini.Fst:
        """Simple or compound: को, में से, के लिए, की ओर से, से पहले."""
        case = self("pc", "postposition")
        relation = self("ps?", "postposition") + self._further().ques
        compound = self("pk", "link") + self.second_word("m") | self(
            "pgi", "link"
        ) + self.second_word("f")
        unlinked = (
            self("pf", "postposition")
            | self("pt?", "postposition", UNLINKED_SECOND_WORD)
            | self("ps?", "postposition", UNLINKED_RELATION)
        ) + self._further().ques
        after_case = self("pc", "postposition", STACKED) | self._genitive() | compound | relation
        lead = (self("ye yt", "particle") | self("zq", "mark", QUOTED)).ques
        # वाला stands for a noun, and takes postpositions of its own: करने वालों के लिए.
        agent = self("pve pvi", "postposition")
        marked = agent.ques + (case + after_case.ques | self._genitive() | compound)
        return lead + (marked | unlinked)
