"""Hindi words for what only `--speakable` reads."""

from pathlib import Path

import pynini

from padam_grammars.speakable import archive
from padam_grammars.speakable.wording import Wording


def members() -> dict[str, pynini.Fst]:
    return archive(Wording(Path(__file__).parent))
