"""Tamil as people type it in Latin letters, with the model that is learned in models/readable."""

from pathlib import Path

import pynini

from padam_grammars.typed.part import typed_members

FOLDER = Path(__file__).parent


def members() -> dict[str, pynini.Fst]:
    return typed_members(FOLDER, "ta", "tamil")
