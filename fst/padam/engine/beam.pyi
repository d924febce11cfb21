from padam.engine.ngrams import Ngrams
from padam.engine.transducer import Transducer

class WordList:
    def __init__(self, transducer: Transducer) -> None: ...
    def weigh(self, word: str) -> float:
        """Infinity if the word is not listed."""

class Beam:
    def __init__(self, model: Ngrams, words: WordList, share: float, unlisted: float) -> None:
        """A guess is ranked with this `share` of its word's weight, which is `unlisted` at most."""
    def outputs(
        self, text: str, width: int, margin: float, most: int, lead: float
    ) -> list[tuple[str, float, float]]:
        """Distinct outputs, best first, each with its weight in the model and in the list.

        At each letter, `width` guesses are kept at most, and none more than `margin` behind.
        `most` and `lead` are the same limits for the outputs.
        """
