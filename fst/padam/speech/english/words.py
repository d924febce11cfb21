"""One word in Latin letters to its native spelling: from the table, by letters, or by a guess."""

import re
from collections.abc import Sequence
from functools import cached_property

from padam.base.caching import Cache
from padam.grammar import grammar, shared
from padam.speech.english.guessing import Guesser
from padam.speech.english.letters import plain

_LINK = "+"
_PIECES = re.compile(r"[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_DRAWN_OUT = re.compile(r"(.)\1{2,}")
_VOWEL = re.compile("[aeiou]|.y")
_SHORTEST_SHOUTED = 4  # Fewer capitals than this are an acronym, unless the table lists them.


class Speller:
    def __init__(self, code: str) -> None:
        self._members = grammar(code)
        self.said: Cache[str, str] = Cache(self._token)

    @cached_property
    def guesser(self) -> Guesser:
        return Guesser(self._members)

    @cached_property
    def _letters(self) -> dict[str, str]:
        return dict(self._members["english_letters"].pairs())

    def _listed(self, word: str) -> str | None:
        return self._members["english_words"].best(word)

    def hyphenated(self, first: str, second: str) -> str | None:
        """Two words that the table has as one: e-mail, Wi-Fi."""
        first, second = plain(first).lower(), plain(second).lower()
        joined = first + second if len(first + second) >= _SHORTEST_SHOUTED else ""
        return self._listed(f"{first}-{second}") or self._listed(joined)

    def shouted(self, token: str, neighbours: Sequence[str]) -> str | None:
        """The word that an acronym also is, if its neighbours are shouted words: CALL US NOW."""
        if not (token.isupper() and neighbours and self._kind(token.lower()) == "capitals"):
            return None
        shouting = all(one.isupper() and self._is_common(one.lower()) for one in neighbours)
        return self._listed(token.lower()) if shouting else None

    def _is_common(self, word: str) -> bool:
        return self._kind(word) is None and self.known(word) is not None

    def with_suffix(self, spoken: str, typed: str) -> str | None:
        """None if what is typed after the word is no suffix."""
        suffix = self._members["english_suffix"].best(typed)
        return self._joined(spoken, suffix) if suffix else None

    def _joined(self, spoken: str, suffix: str) -> str:
        return self._members["english_joining"].best(spoken + _LINK + suffix) or spoken

    def _kind(self, word: str) -> str | None:
        return shared("english")["kinds"].best(word)

    def _token(self, token: str) -> str:
        if "." in token:
            return self._spelled(token.replace(".", ""))
        token = plain(token)
        if "'" not in token:
            return self._name(token)
        if found := self._listed(token.lower()):
            return found
        first, *rest = token.split("'")
        if rest[-1].lower() == "s":
            return self._joined(self._name(first + "".join(rest[:-1])), "s")
        if len(first) == 1 and rest[0].istitle():  # D'Souza
            return f"{self._spelled(first)} {self._name(''.join(rest))}"
        return self._name(first + "".join(rest))

    def _name(self, token: str) -> str:
        """Letters of any case, cut at their capitals unless the table has them whole."""
        pieces = _PIECES.findall(token)
        if len(pieces) == 1:
            return self._piece(token)
        if self._kind(token.lower()) == "spelled" or len(token) < _SHORTEST_SHOUTED:
            return self._piece(token.upper())
        return self._listed(token.lower()) or " ".join(map(self._piece, pieces))

    def _piece(self, piece: str) -> str:
        """A word in small letters, in capitals, or with one capital."""
        word = piece.lower()
        if len(piece) > 2 and piece[:-1].isupper() and piece.endswith("s"):
            return self._joined(self._piece(piece[:-1]), "s")
        kind = self._kind(word)
        if len(word) == 1 or kind == "spelled" or (kind == "capitals" and piece.isupper()):
            return self._spelled(word)
        if found := self.known(word):
            return found
        if (
            not _VOWEL.search(word)
            or len(set(word)) == 1
            or (piece.isupper() and len(word) < _SHORTEST_SHOUTED)
        ):
            return self._spelled(word)
        if _DRAWN_OUT.search(word):  # sooo, cooool
            twice, once = _DRAWN_OUT.sub(r"\1\1", word), _DRAWN_OUT.sub(r"\1", word)
            if found := self.known(twice) or self.known(once):
                return found
        return self.guesser.spelling(_DRAWN_OUT.sub(r"\1\1", piece)) or self._spelled(piece)

    def known(self, word: str) -> str | None:
        """From the table, which need not list a regular inflection."""
        if found := self._listed(word):
            return found
        for analysis, _ in shared("english")["inflections"].paths(word):
            stem, ending = analysis.split(_LINK)
            if ending == "s" and self._kind(stem) == "spelled":
                return self._joined(self._spelled(stem), ending)
            if found := self._listed(stem):
                return self._joined(found, ending)
        return None

    def _spelled(self, word: str) -> str:
        return " ".join(self._letters[letter] for letter in word.lower())
