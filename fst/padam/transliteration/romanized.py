"""`--script`: words in a Roman scheme go to the grammars in the language's own script."""

import regex

from padam.base.caching import Cache
from padam.base.records import Analysis
from padam.tagging.lattice import Tagging
from padam.transliteration import romanizer


class Script:
    def __init__(self, scheme: str, code: str) -> None:
        self._scheme = romanizer(scheme, code)
        self.word_pattern: str = self._scheme.word_pattern
        self._word = regex.compile(self.word_pattern)
        self._native: Cache[str, str] = Cache(self._to_native)
        self.read = self._native.__getitem__
        self.write = self._scheme.from_native

    def _to_native(self, token: str) -> str:
        """Punctuation and addresses stay as they are."""
        if "://" in token or "@" in token:
            return token
        return self._word.sub(lambda word: self._scheme.to_native(word[0]), token)

    def analysis(self, found: Analysis, form: str) -> Analysis:
        if self.read(form) == form:
            return found
        return found._replace(lemma=self.write(found.lemma), morphemes=self.write(found.morphemes))

    def tagging(self, tagging: Tagging, forms: list[str]) -> Tagging:
        readings = [
            word._replace(lemma=self.write(word.lemma), analysis=self.analysis(word.analysis, form))
            if self.read(form) != form
            else word
            for word, form in zip(tagging.readings, forms, strict=True)
        ]
        return tagging._replace(readings=readings)
