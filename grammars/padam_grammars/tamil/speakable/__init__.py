"""Tamil words for what only `--speakable` reads."""

from pathlib import Path

import pynini

from padam_grammars.speakable import archive
from padam_grammars.speakable.wording import Wording
from padam_grammars.tamil.speakable import suffix


def members() -> dict[str, pynini.Fst]:
    words = Wording(Path(__file__).parent)
    return archive(words, *suffix.steps(words))
