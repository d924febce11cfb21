"""The features that follow from a tagging, whichever model made it, such as PronType and Voice."""

import re

from padam.base.caching import Cache
from padam.base.features import FEATURES, format_features
from padam.engine.amending import Amender
from padam.engine.readings import Readings
from padam.grammar import Grammar

_TRAIT = re.compile("[0-9]")  # What `sentence_traits` writes in place of a cue.
_NO_CUE = "-"


class Features:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._in_sentences = "sentence_traits" in grammar
        self._changes = Cache(self._read_changes, size=20_000)
        self._amender = (
            Amender(grammar["word_trait"], self._amended) if "word_trait" in grammar else None
        )

    def add(self, readings: Readings, lengths: list[int], *, in_sentences: bool = True) -> None:
        """To the words of sentences of these lengths."""
        if self._amender is None:
            return
        cues = self._amender.words(readings, lengths)
        if in_sentences and self._in_sentences:
            marked = self._grammar["sentence_traits"].best(cues) or ""
            for trait in _TRAIT.finditer(marked.replace("\n", "")):
                self._amender.word(readings, trait.start(), trait[0])

    def _amended(
        self, upos: str, xpos: str, feats: str, token: str, word_class: str, trait: str
    ) -> tuple[str, str, str, str]:
        own = FEATURES[feats]
        xpos, changes, token, cue = self._changes[
            upos, xpos, own.get("Mood", "_"), word_class, token.rstrip(), trait
        ]
        if changes != "_":
            features = {**own, **FEATURES[changes]}
            feats = format_features({name: value for name, value in features.items() if value})
        return xpos, feats, token, cue

    def _read_changes(self, word: tuple[str, ...]) -> tuple[str, str, str, str]:
        upos, xpos, _, _, token, trait = word
        written = self._grammar["word_features"].best("\t".join(word))
        xpos, changes, token = written.split("\t") if written else (xpos, "_", token)
        cue = self._in_sentences and self._grammar["word_cue"].best(f"{upos}\t{token}\t{trait}")
        return xpos, changes, f"{token} ", cue or _NO_CUE
