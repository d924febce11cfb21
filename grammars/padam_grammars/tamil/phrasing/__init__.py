"""Where a speaker of Tamil pauses."""

from pathlib import Path

import pynini

from padam_grammars.breaks import phrasing_members
from padam_grammars.breaks.classes import ANY, MARKED, Class, tagged
from padam_grammars.breaks.joints import VERB_GROUP, Joint, Rule
from padam_grammars.breaks.tokens import but, word
from padam_grammars.strings import any_of, any_text

# The stop that a word takes on from the next: பள்ளிக்குப் போனான்.
DOUBLED = any_of(["க்", "ச்", "த்", "ப்"])


def spellings() -> pynini.Fst:
    return any_text() + pynini.cross("", DOUBLED).ques


def classes() -> list[Class]:
    return [Class("noun.linked", tagged("NOUN PROPN PRON", MARKED, form=ANY + DOUBLED))]


def rules() -> list[Rule]:
    return [
        # A stop is doubled only where the speaker goes straight on.
        Rule(Joint.LOOSE, word("noun.linked"), but(VERB_GROUP)),
        # A relative participle needs its noun, whatever comes first: நிறைந்த இந்தச் சாறு.
        Rule(Joint.LOOSE, word("verb.participle"), word("determiner possessor number pronoun")),
    ]


def members() -> dict[str, pynini.Fst]:
    return phrasing_members(Path(__file__).parent, spellings(), classes(), rules())
