"""What a word is so far, and how the `tags` column of a table changes that.

NOUN           sets the UPOS                  Case=Acc     sets a feature
noun.person    sets the class                 Case=        removes it
.action        keeps the root's type, and     _            removes every feature
               sets the rest (`.` clears it)  -            changes nothing
if:X, unless:X the row applies only if the word so far has, or lacks, that UPOS, type of root,
               rest of the class, or feature

A compound stays one, so `.` does not clear `.compound`.
"""

from functools import cache
from typing import NamedTuple

from padam.base.features import parse_features
from padam_grammars.records import features

COLLOQUIAL = "Style=Coll"
COMPOUND = ".compound"


class Reading(NamedTuple):
    upos: str = ""
    feats: str = "_"
    word_class: str = ""

    @property
    def root_type(self) -> str:
        return self.word_class.partition(".")[0]

    @property
    def values(self) -> dict[str, str]:
        return parse_features(self.feats)

    def has(self, *tags: str) -> bool:
        """Whether it has all of these."""
        rest = self.word_class.removeprefix(self.root_type)
        return {self.upos, self.root_type, rest, *self.feats.split("|")}.issuperset(tags)


@cache
def tagged(reading: Reading, tags: str) -> Reading | None:
    """A reading as a row's tags leave it; None if the row does not apply."""
    upos, values, word_class = reading.upos, reading.values, reading.word_class
    for tag in tags.split():
        test, colon, wanted = tag.partition(":")
        if colon:
            if reading.has(wanted) != (test == "if"):
                return None
        elif tag == "_":
            values = {}
        elif "=" in tag:
            values |= parse_features(tag)
        elif tag.isupper():
            upos = tag
        elif tag.startswith("."):
            word_class = reading.root_type + (tag.rstrip(".") or COMPOUND * reading.has(COMPOUND))
        elif tag != "-":
            word_class = tag
    kept = (f"{name}={value}" for name, value in values.items() if value)
    return Reading(upos, features(*kept), word_class)


def reading_of(tags: str) -> Reading:
    """The reading of a root."""
    return tagged(Reading(), tags) or Reading()


def colloquial(reading: Reading) -> Reading:
    return tagged(reading, COLLOQUIAL) or reading
