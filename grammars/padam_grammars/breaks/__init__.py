"""Where a speaker pauses in a tagged sentence. docs/speech.md gives each member's input and output.

The rules here read UD tags and word groups, so they hold for any language that has postpositions
and puts its verb last. A language adds its tables, its spellings, and rules of its own.
"""

from collections.abc import Sequence
from pathlib import Path

import pynini

from padam_grammars.breaks import classes, fixed, joints, lengths


def phrasing_members(
    folder: Path,
    spellings: pynini.Fst,
    own_classes: Sequence[classes.Class] = (),
    own_rules: Sequence[joints.Rule] = (),
) -> dict[str, pynini.Fst]:
    """`spellings` takes a word of the tables to each way in which it is written."""
    phrases = fixed.read_phrases(folder / "fixed.tsv")
    listed = classes.listed(folder / "words.tsv", spellings)
    return {
        "break_word": fixed.naming(phrases, spellings),
        "break_class": classes.classifier([*listed, *own_classes]),
        "break_fixed": fixed.binding(phrases),
        "break_joints": joints.joints(own_rules),
        "break_lengths": lengths.breaks(),
    }
