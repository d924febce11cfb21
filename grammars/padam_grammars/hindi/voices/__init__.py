"""Hindi as Piper's and Kokoro's voices learned it from espeak-ng."""

from pathlib import Path

import pynini

from padam_grammars.hindi.voices.stress import SHORT, marks, stress
from padam_grammars.tables import read_cells
from padam_grammars.voices.part import voice_members
from padam_grammars.voices.stress import voice_phones

HERE = Path(__file__).parent


def members() -> dict[str, pynini.Fst]:
    phones = voice_phones(HERE.parent / "sounds", SHORT)
    sequences = read_cells(HERE / "sequences.tsv", 2)
    shared = voice_members(phones, stress(phones), ["piper", "kokoro"], sequences)
    return {**shared, "voice_marks": marks()}
