"""Where a speaker of Hindi pauses."""

from pathlib import Path

import pynini

from padam_grammars.breaks import phrasing_members
from padam_grammars.breaks.joints import NOUN, THEN, VERB_GROUP, Joint, Rule
from padam_grammars.breaks.tokens import word
from padam_grammars.strings import any_character, delete, replace


def spellings() -> pynini.Fst:
    """Writers leave out the nukta and put a dot for the candrabindu: ज़्यादा, ज्यादा; जहाँ, जहां."""
    return (any_character() | delete("़") | replace("ँ", "ं")).star


def rules() -> list[Rule]:
    return [
        # A relative word opens a clause, even after a participle: वह किताब पढ़ी ‖ जो तुमने दी.
        Rule(Joint.CLAUSE, VERB_GROUP, word("relative")),
        # After an amount or a brand, की is the genitive even if tagged a verb: ₹499/- की किस्त.
        Rule(Joint.TIGHT, word("number foreign") + THEN + word("verb.participle"), NOUN),
    ]


def members() -> dict[str, pynini.Fst]:
    return phrasing_members(Path(__file__).parent, spellings(), own_rules=rules())
