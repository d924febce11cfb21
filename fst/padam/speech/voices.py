"""Words and punctuation in exactly the symbols that a neural voice takes."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

import regex

from padam.base.caching import Cache
from padam.base.errors import PadamError, check_choice
from padam.grammar import grammar, languages, languages_in
from padam.speech.sounds import speaker

# What is neither heard nor missed, if the table of pauses lacks it: quotes, hyphens, joiners.
_SILENT = regex.compile(
    r"[\s\p{Terminal_Punctuation}\p{Quotation_Mark}\p{Pd}\p{Ps}\p{Pe}\p{Cc}"
    r"\p{Default_Ignorable_Code_Point}]+"
)


class Pause(NamedTuple):
    """The voice's mark for a piece of punctuation, if any, by its place in the sentence."""

    inside: str
    final: str


class Unsaid(NamedTuple):
    text: str


Piece = str | Pause | Unsaid  # A `str` is a word in the voice's symbols.


@cache
def _limits(code: str) -> dict[str, int]:
    """The voices that speak a language, and the most symbols in an utterance of each."""
    table = grammar(code)["voice_limits"].pairs() if "voices" in grammar(code).parts else []
    return {name: int(limit) for name, limit in table}


@cache
def voice(name: str, code: str) -> "Voice":
    if name not in _limits(code):
        known = sorted({each for one in languages() for each in _limits(one)})
        check_choice("voice", name, known)
        raise PadamError(f"the voice {name!r} has no {grammar(code).about['name']}")
    return Voice(name, code)


class Voice:
    """One voice speaking one language."""

    def __init__(self, name: str, code: str) -> None:
        members = grammar(code)
        self.name, self.code, self.limit = name, code, _limits(code)[name]
        self.speaker = speaker(code)
        self._marks = members["voice_marks"].best if "voice_marks" in members else lambda _: None
        self._stress, self._symbols = members["voice_stress"], members[f"voice_symbols_{name}"]
        self._pauses = {
            mark: Pause(*row.split("\t")) for mark, row in members["voice_pauses"].pairs()
        }
        marks = sorted(self._pauses, key=len, reverse=True)
        self._punctuation = re.compile(f"({'|'.join(map(re.escape, marks))})")
        self.pieces: Cache[str, tuple[Piece, ...]] = Cache(self._of_token)

    def adopt(self, ipa: str) -> list[Piece]:
        """A user's own phonemes in this voice's symbols, less those that it lacks."""
        members = grammar(self.code)
        ipa = unicodedata.normalize("NFD", ipa)
        symbols = members[f"voice_ipa_{self.name}"].best(ipa)
        if symbols is None:
            return [Unsaid(ipa)]
        table = members[f"voice_table_{self.name}"]
        lacking = [one for one in dict.fromkeys(symbols) if one not in " ." and not table.best(one)]
        words = symbols.translate(dict.fromkeys(map(ord, lacking))).split()
        return [*words, *(Unsaid(f"{one} in /{ipa}/") for one in lacking)]

    def _of_token(self, token: str) -> tuple[Piece, ...]:
        if self.speaker.word.fullmatch(token):
            return (self._word(token),)
        return tuple(self.cut(f" {self.speaker.mended(token)} "))

    def cut(self, text: str) -> list[Piece]:
        """The language's words in a text, and what stands between them."""
        pieces: list[Piece] = []
        for at, part in enumerate(self.speaker.word.split(text)):
            pieces += self.pieces[part] if at % 2 else self._between(part)
        return pieces

    def _word(self, word: str) -> str | Unsaid:
        stressed = self._stress.best((self._marks(word) or "") + self.speaker.phones(word))
        return (stressed and self._symbols.best(stressed)) or Unsaid(word)

    def _between(self, text: str) -> list[Piece]:
        for code in languages_in(text):
            if self.name in _limits(code) and speaker(code).word.search(text):
                return voice(self.name, code).cut(text)
        pieces: list[Piece] = []
        for at, part in enumerate(self._punctuation.split(text)):
            if at % 2:
                pieces.append(self._pauses[part])
            else:
                pieces += (Unsaid(left) for left in _SILENT.split(part) if left)
        return pieces
