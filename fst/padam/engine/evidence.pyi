from typing import Any

from padam.engine.ngrams import Ngrams
from padam.engine.transducer import Transducer

class Witnesses:
    def __init__(
        self,
        forward: Ngrams,
        backward: Ngrams,
        letters: Ngrams,
        speller: Transducer,
        parser: Transducer,
        unlisted: float,
    ) -> None: ...
    def weighed(
        self,
        text: str,
        outputs: list[tuple[str, float, float]],
        special: tuple[str, str, str],
        is_acronym: bool,
        weights: tuple[float, ...],
    ) -> list[Any]:
        """For each output: its score, itself, its rarity, whether it is analysed, and its misfit.

        Without weights it gives the evidence itself, in the order of `typed.evidence.EVIDENCE`.
        An output that the search did not find has an infinite weight, and is weighed here.
        `special` are the text's spellings as a listed loan, a guessed one, and letter by letter.
        """
