"""Tamil words for what only `--speakable` reads."""

from pathlib import Path

import pynini

from padam_grammars.speakable import archive


def members() -> dict[str, pynini.Fst]:
    return archive(Path(__file__).parent)
