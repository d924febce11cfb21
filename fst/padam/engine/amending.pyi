from collections.abc import Callable

from padam.engine.readings import Readings
from padam.engine.transducer import Transducer

class Amender:
    """`traits` takes `lemma⇥spelled word` to the word's own trait, which is otherwise `_`.

    `amend(upos, xpos, feats, token, word_class, trait)` gives the new XPOS, FEATS and token, and a
    cue of one character. Entries and verdicts remember the answers, so they serve one amender.
    """

    def __init__(
        self,
        traits: Transducer,
        amend: Callable[[str, str, str, str, str, str], tuple[str, str, str, str]],
    ) -> None: ...
    def words(self, readings: Readings, lengths: list[int]) -> str:
        """Amends each word by its own trait. Gives the cues, with line breaks around sentences."""
    def word(self, readings: Readings, word: int, trait: str) -> None:
        """Amends one word further."""
