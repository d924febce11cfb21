"""The places in a group, and what noun groups and verb groups have in common."""

import pynini

from padam_grammars.groups import Words
from padam_grammars.hindi.tagging.categories import core_categories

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
    """Makes the one-word machines of a kind of group: `word("oblique pronoun", "head")`."""

    def __init__(self, words: Words, kind: str) -> None:
        self.words, self.kind = words, kind

    def __call__(self, description: str, role: str, weight: float = 0) -> pynini.Fst:
        return self.words.put(core_categories()(description), f"I-{self.kind}", role, weight)

    @property
    def intensifier(self) -> pynini.Fst:
        return self("intensifier", "intensifier")

    @property
    def emphatic(self) -> pynini.Fst:
        return self("emphatic", "particle")

    @property
    def enclitic(self) -> pynini.Fst:
        return self("enclitic", "particle")

    @property
    def privative(self) -> pynini.Fst:
        return self("privative", "particle")

    @property
    def hyphen(self) -> pynini.Fst:
        return self("hyphen", "mark")

    @property
    def case_marker(self) -> pynini.Fst:
        return self("case-marker", "postposition")

    @property
    def genitive(self) -> pynini.Fst:
        """का, or a postposition that agrees as it does: जैसा, वाला."""
        return self("agreeing-postposition", "genitive")


def particles(word: Slots) -> pynini.Fst:
    """ही may stand anywhere, but भी and तो only last."""
    return word.enclitic.star + word("final-particle", "particle").star


def further_case(word: Slots) -> pynini.Fst:
    """What may follow a second word: (के अंदर) से, (के बाद) का."""
    return word.emphatic.ques + (word.case_marker.plus + word.genitive.ques | word.genitive)


def _second_word(word: Slots, description: str) -> pynini.Fst:
    second = word(description, "postposition") | word.privative
    return word.emphatic.ques + second + further_case(word).ques


def after_ke(word: Slots) -> pynini.Fst:
    """The rest of a compound postposition in के: लिए, बारे में, बिना."""
    fitting = "masculine/genderless second-word, masculine relation, free-postposition"
    return _second_word(word, fitting)


def after_ki(word: Slots) -> pynini.Fst:
    """The rest of a compound postposition in की: तरह, ओर से."""
    return _second_word(word, "feminine/genderless second-word, feminine relation")


def compound_postposition(word: Slots) -> pynini.Fst:
    """के लिए, की ओर से."""
    return word("link", "link") + after_ke(word) | word("i-form genitive", "link") + after_ki(word)


def unlinked_postposition(word: Slots) -> pynini.Fst:
    """A second word straight after its noun: सरकार द्वारा, नियम अनुसार, साल भर पहले."""
    second = (
        word("free-postposition", "postposition")
        | word("second-word", "postposition", UNLINKED_SECOND_WORD)
        | word("relation", "postposition", UNLINKED_RELATION)
    )
    return second + further_case(word).ques


def postpositions(word: Slots) -> pynini.Fst:
    """Simple or compound: को, में से, के लिए, की ओर से, से पहले."""
    case = word.case_marker
    relation = word("relation", "postposition") + further_case(word).ques
    compound, unlinked = compound_postposition(word), unlinked_postposition(word)
    after_case = word("case-marker", "postposition", STACKED) | word.genitive | compound | relation
    lead = (word.enclitic | word("quote", "mark", QUOTED)).ques
    # वाला stands for a noun, and takes postpositions of its own: करने वालों के लिए.
    agent = word("e-form/i-form agentive", "postposition")
    marked = agent.ques + (case + after_case.ques | word.genitive | compound)
    return lead + (marked | unlinked)
