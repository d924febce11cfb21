"""How closely each word is tied to the one before it. The first rule that fits decides."""

from collections.abc import Sequence
from enum import Enum
from string import ascii_letters
from typing import NamedTuple

import pynini

from padam_grammars.breaks.tokens import (
    BRACKET,
    GAPS,
    JOINED,
    LENGTH,
    PAUSE,
    REPEAT,
    SPOKEN_WORD,
    but,
    word,
)
from padam_grammars.strings import any_of, insert, literal, replace


class Joint(Enum):
    """The first five take a break only in a run that is too long, the looser the sooner."""

    BOUND = "0"
    FIRM = "1"
    TIGHT = "2"
    CLOSE = "3"
    LOOSE = "4"
    GROUP = "5"
    CLAUSE = "6"
    PUNCTUATION = "7"


ANY = word()
END = (LENGTH + literal(" ")).optimize()  # What closes a token.
_UNDECIDED = "?"
_JOINTS = any_of(joint.value for joint in Joint)
THEN = ((_JOINTS | _UNDECIDED) + END).optimize()  # Stands between two words of a pattern.


class Rule(NamedTuple):
    joint: Joint
    first: pynini.Fst = ANY  # It may begin with earlier words.
    second: pynini.Fst = ANY
    ends_group: bool = False  # Whether the second word must be the last of its group.


NOUN = word("noun name foreign")
POSSESSOR = word("possessor postposition.genitive")
POSTPOSITION = word("postposition")
CONJUNCTION = word("coordinator subordinator")
MODIFIER = word("adjective determiner number.bare")
FOREIGN = word("foreign.bare foreign.link")
INSIDE = word(groups="I")
ALONE = word(groups="B")  # As the first word of a rule between groups, it is all of its group.
VERB_GROUP = word(groups="VG")


def marks() -> list[Rule]:
    """What the writer put between the two words."""
    pause = word(gaps=[PAUSE, BRACKET])
    return [
        Rule(Joint.BOUND, second=word(gaps=[JOINED, REPEAT])),
        Rule(Joint.BOUND, second=word("postposition", gaps=[BRACKET])),  # (भाजपा) के नेता
        Rule(Joint.LOOSE, second=pause @ INSIDE),
        Rule(Joint.PUNCTUATION, second=pause),
    ]


def dependents() -> list[Rule]:
    """Words that cannot be said apart, whatever groups the tagger made of them."""
    return [
        Rule(Joint.BOUND, second=POSTPOSITION),
        Rule(Joint.BOUND, second=word("particle.plain", "I O")),
        Rule(Joint.BOUND, VERB_GROUP, word("verb", "I-VG")),
        Rule(Joint.TIGHT, FOREIGN, word("foreign.link")),
        Rule(Joint.FIRM, FOREIGN, word("foreign number")),  # iPhone 15
        Rule(Joint.FIRM, word("number.bare"), NOUN),  # 128 GB, 5 किलो
        Rule(Joint.FIRM, word("particle.leading")),  # सिर्फ़ ₹99 में
    ]


def within_groups() -> list[Rule]:
    """A word group is said in one breath if it can be (Ray et al. 2003)."""
    return [
        Rule(Joint.FIRM, CONJUNCTION | word("determiner"), INSIDE),
        Rule(Joint.TIGHT, second=INSIDE),
    ]


def after_verbs() -> list[Rule]:
    governed = word("postposition", "VG")
    return [
        Rule(Joint.CLAUSE, VERB_GROUP, CONJUNCTION),
        # One verb governs the other: जाने को | कहा, but जाना चाहता है.
        Rule(Joint.GROUP, governed, VERB_GROUP),
        Rule(Joint.CLOSE, VERB_GROUP, VERB_GROUP),
        # It qualifies the noun: आने वाला कल, வந்த பையன்.
        Rule(Joint.CLOSE, VERB_GROUP @ POSSESSOR),
        Rule(Joint.LOOSE, word("verb.participle", "VG"), NOUN | word("adjective")),
        Rule(Joint.GROUP, governed | word("verb.infinitive", "VG")),
        Rule(Joint.CLAUSE, VERB_GROUP),
    ]


def before_verbs() -> list[Rule]:
    """One word is no phrase of its own, and a bare noun may be part of the verb: काम किया."""
    nouns = word("noun", "B-NG") + (THEN + word("noun", "I-NG")).star
    return [
        Rule(Joint.CLOSE, nouns | word(groups="JG") | FOREIGN, VERB_GROUP),
        Rule(Joint.LOOSE, word(groups="B O"), VERB_GROUP),
        Rule(Joint.LOOSE, second=VERB_GROUP, ends_group=True),
        Rule(Joint.GROUP, second=VERB_GROUP),
    ]


def between_groups() -> list[Rule]:
    bare = word("noun.bare noun.label name.bare")
    return [
        Rule(Joint.GROUP, word("number"), word("possessor pronoun determiner")),  # ₹500 | आपके
        Rule(Joint.CLOSE, POSSESSOR | word("number.bare")),
        Rule(Joint.TIGHT, word("noun.label"), word("number foreign")),  # प्लेटफ़ॉर्म नंबर 3
        Rule(Joint.TIGHT, MODIFIER, NOUN),  # आपका नया iPhone
        # With no marker between them, the two may be a compound or a date: अगस्त 1947, HDFC बैंक.
        Rule(Joint.LOOSE, bare, word("number.bare number.marked")),
        Rule(Joint.CLOSE, (bare @ ALONE) | FOREIGN, NOUN),
        Rule(Joint.LOOSE, word("pronoun relative", "B O")),
        Rule(Joint.CLOSE, MODIFIER @ word(groups="B O")),
        Rule(Joint.LOOSE, word(groups="O") @ but(POSTPOSITION), word(groups="O")),
        Rule(Joint.GROUP),
    ]


def conjunctions() -> list[Rule]:
    """A conjunction goes with what follows it."""
    return [
        Rule(Joint.FIRM, CONJUNCTION),
        Rule(Joint.CLAUSE, word(groups="B I"), word("subordinator")),
        Rule(Joint.LOOSE, ALONE | FOREIGN, word("coordinator")),  # राम और श्याम
        Rule(Joint.GROUP, second=CONJUNCTION),
    ]


_ALPHABET = any_of([*ascii_letters, *GAPS, *"-/ ", SPOKEN_WORD, _UNDECIDED]) | _JOINTS
_TEXT = _ALPHABET.star.optimize()


def _deciding(rule: Rule) -> pynini.Fst:
    """A joint is written after its second word, so that few rules need to look ahead."""
    before = (rule.first + THEN + rule.second).optimize()
    after = END + (but(INSIDE) | pynini.accep("[EOS]")) if rule.ends_group else ""
    return pynini.cdrewrite(replace(_UNDECIDED, rule.joint.value), before, after, _TEXT)


def no_clause_left() -> pynini.Fst:
    """Without a verb, what follows is an afterthought and no clause: आज आएँगे कपिल."""
    verbless = (but(word("verb")) + THEN).star + pynini.accep("[EOS]")
    demoted = replace(Joint.CLAUSE.value, Joint.GROUP.value)
    last = but(word("verb")) @ word(groups="B I")
    return pynini.cdrewrite(demoted, last.optimize(), (END + verbless).optimize(), _TEXT)


def joints(own: Sequence[Rule]) -> pynini.Fst:
    """From tokens to the joint before each word and its length. `own` hold between groups."""
    rules = [*marks(), *dependents(), *within_groups(), *own, *after_verbs()]
    rules += [*conjunctions(), *before_verbs(), *between_groups()]
    first, later = (ANY + insert(joint) + END for joint in (Joint.BOUND.value, _UNDECIDED))
    sentence = (first + later.star).ques.project("output").optimize()
    for machine in [*map(_deciding, rules), no_clause_left()]:
        sentence = (sentence @ machine).project("output").optimize()
    reading = (ANY + pynini.cross("", _JOINTS) + END).star.optimize()
    writing = (pynini.cross(ANY, "") + _JOINTS + END).star.optimize()
    return (reading @ sentence @ writing).optimize()
