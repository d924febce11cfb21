"""Written text to spoken words: a user's own readings, and then the language's."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Protocol

import regex

from padam.base.loans import shown
from padam.grammar import detect, grammar, language_of, languages_in
from padam.speech.changes import Change, Stage, WordByWord, applied, composed
from padam.speech.verbalization import verbalizer

_SENTENCES = regex.compile(r".+?(?:[\p{Sentence_Terminal}|]\s+|[\n\t]|\Z)", regex.DOTALL)


class Typed(Protocol):
    """What reads text in free Roman spelling."""

    def language(self, text: str) -> str: ...

    def stage(self, code: str) -> Stage: ...


class Reader:
    """Several stages as one."""

    def __init__(self, stages: Sequence[Stage]) -> None:
        self._stages = stages

    def rewrite(self, text: str) -> str:
        for stage in self._stages:
            text = stage.rewrite(text)
        return text

    def changes(self, text: str) -> list[Change]:
        found: list[Change] = []
        for stage in self._stages:
            if later := stage.changes(text):
                found, text = composed(found, text, later), applied(text, later)
        return found


class Readers:
    """The readers of each language, with the readings in a user's tables and archives."""

    def __init__(
        self,
        tables: Sequence[str] = (),
        archives: Sequence[str] = (),
        to_native: Callable[[str], str] | None = None,
        typed: Typed | None = None,
    ) -> None:
        """`to_native` converts a word of text that is in a Roman scheme, and so is not English."""
        self._to_native, self._typed = to_native, typed
        self._made: dict[tuple[str, bool], Reader] = {}
        self._rules: list[Stage] = []
        self._readings = []
        if archives:
            from padam.speech.own.rules import Rules

            self._rules += map(Rules, archives)
        if tables:
            from padam.speech.own.table import read_readings

            self._readings = read_readings(tables)

    def __call__(self, code: str, speakable: bool = False) -> Reader:
        if (code, speakable) not in self._made:
            self._made[code, speakable] = Reader(list(self._stages(code, speakable)))
        return self._made[code, speakable]

    def _stages(self, code: str, speakable: bool) -> Iterator[Stage]:
        yield from self._rules
        if self._readings:
            from padam.speech.own.matching import Matcher

            yield Matcher(self._readings, code)
        if self._typed:
            yield self._typed.stage(code)
        if speakable and self._to_native:
            yield WordByWord(self._to_native)
        if speakable:
            from padam.speech.speakable import first_stages, last_stage

            yield from first_stages(code)
        if "verbalize" in grammar(code).parts:
            yield verbalizer(code)
        if speakable and "english" in grammar(code).parts:
            from padam.speech.english import english_stages

            yield from english_stages(code)
        if speakable:
            yield last_stage(code)

    def verbalize(self, text: str, code: str | None, speakable: bool = False) -> str:
        """The text as words. Without a language, each sentence's script decides."""
        pieces = []
        for each, run in self.runs(text, code):
            grammar(each).require("verbalize")
            pieces.append(self(each, speakable).rewrite(run))
        return shown("".join(pieces)) if speakable else "".join(pieces)

    def pronounce(
        self, text: str, code: str | None, speakable: bool, phonemes: Callable[[str], str]
    ) -> str:
        """`phonemes` of the text as words, but a user's own wherever they gave some."""
        pieces = self.pieces(text, code, speakable)
        return "".join(phonemes(spoken) if own is None else own for spoken, own in pieces)

    def pieces(self, text: str, code: str | None, speakable: bool) -> list[tuple[str, str | None]]:
        """The text as words, cut around those whose phonemes a user gave; each with any such."""
        if not self._has_phonemes:
            runs = self.runs(text, code)
            return [("".join(self(each, speakable).rewrite(run) for each, run in runs), None)]
        pieces: list[tuple[str, str | None]] = []
        for each, run in self.runs(text, code):
            done, waiting = 0, list[Change]()
            for change in self(each, speakable).changes(run):
                if change.phonemes is None:
                    waiting.append(change.moved(-done))
                else:
                    pieces.append((applied(run[done : change.start], waiting), None))
                    pieces.append((change.spoken, change.phonemes))
                    done, waiting = change.end, []
            pieces.append((applied(run[done:], waiting), None))
        return pieces

    @cached_property
    def _has_phonemes(self) -> bool:
        return any(reading.phonemes for reading in self._readings)

    @cached_property
    def fallback(self) -> str:
        """The language of text in no script: that of the user's readings, if they have but one."""
        codes = {reading.language for reading in self._readings if reading.language}
        return codes.pop() if len(codes) == 1 else detect("")

    def runs(self, text: str, code: str | None) -> Iterator[tuple[str, str]]:
        """Runs of sentences in one language. A sentence in none goes with the one before it."""
        if self._typed and not code:
            yield from (
                (self._typed.language(line), line) for line in text.splitlines(True) or [""]
            )
            return
        present = [code] if code else languages_in(text)
        if len(present) < 2:
            yield (present[0] if present else self.fallback), text
            return
        start = 0
        for sentence in _SENTENCES.finditer(text):
            following = language_of(sentence[0]) or code
            if code and following != code:
                yield code, text[start : sentence.start()]
                start = sentence.start()
            code = following
        yield code or self.fallback, text[start:]
