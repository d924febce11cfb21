"""Turns a language's steps into the members of its `verbalize` archive."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import pynini

from padam_grammars.spoken.sharing import shared
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.strings import mapping

# No step looks further than this many words from a word that holds a cue: OTP किसी को न बताएँ: 4521.
REACH = 5
# Marks what the next step must rewrite: finding and rewriting in one rule would multiply their
# sizes. Unicode keeps this code point for a program's own use.
MARK = "\ufdd1"
# These mark a number that is said in English (5G), and one that counts something (4521 यात्री).
ENGLISH, AMOUNT = "\ufdd2", "\ufdd3"


class Step(NamedTuple):
    """A rule over any text, and how the run time can tell that it need not apply it.

    The rule changes no text in which the regular expression `cue` finds nothing. Each change lies
    within `REACH` words of a digit, or of a word that holds both a cue and one of the `signs`.
    A mark that a later step only takes out again does not count as a change.
    """

    name: str
    rule: pynini.Fst
    cue: str = r"\d"
    signs: str = ""


def either(texts: Iterable[str]) -> str:
    """A regular expression that finds any of the texts."""
    return "|".join(re.escape(text) for text in sorted(set(texts)))


def archive(words: Vocabulary, steps: Sequence[Step]) -> dict[str, pynini.Fst]:
    """The steps under keys that sort in their order, and the tables that describe them."""
    keyed = {f"tts_{number:02}_{step.name}": step for number, step in enumerate(steps, 1)}
    signs = "".join(sorted({sign for step in steps for sign in step.signs}))
    cue = "|".join(dict.fromkeys([r"\d", *(step.cue for step in steps if step.signs)]))
    return {
        **{key: shared(step.rule) for key, step in keyed.items()},
        "cues": mapping((key, step.cue) for key, step in keyed.items()),
        "samples": mapping(words.table("samples", 2)),
        "scope": mapping([("signs", signs), ("cue", cue), ("reach", str(REACH))]),
    }
