"""The stage that finds each word in Latin letters, with its suffix, and spells it natively."""

from collections.abc import Iterator

import regex

from padam.grammar import grammar
from padam.speech.changes import Change, applied
from padam.speech.english.letters import LETTER
from padam.speech.english.words import Speller

_HYPHENS = ("-", "\u2010", "\u2011")
_WORD = rf"(?:{LETTER}[\u0300-\u036f\u00ad]*)+"
# U.S.A., or a word with the apostrophes inside it.
_TOKEN = regex.compile(rf"[A-Za-z](?:\.[A-Za-z](?!{LETTER}))+|{_WORD}(?:['’]{_WORD})*", regex.V1)
_LATIN = regex.compile(LETTER, regex.V1)
_WORDLIKE = regex.compile(r"[\p{L}\p{M}\p{N}]")
# The full stop of an initial is not said, unless it also ends the text.
_INITIALS = regex.compile(r"[A-Z]|.\..+")
_STOP_WITHIN = regex.compile(r"\.(?: *[\p{L}\p{N}]|[,)-])")


class LatinWords:
    def __init__(self, code: str) -> None:
        self._speller = Speller(code)
        letters = grammar(code).letters.pattern
        # Before a full stop and a letter it is an initial: UN ஐ.நா.
        self._suffix = regex.compile(
            rf"(?:( )| ?[{''.join(_HYPHENS)}] ?|['’]?[\u200c\u200d]?)((?>{letters}))(?!\.\w)"
        )

    def rewrite(self, text: str) -> str:
        return applied(text, self.changes(text))

    def changes(self, text: str) -> list[Change]:
        found: list[Change] = []
        for start, end, spoken in self._words(text):
            done = found[-1].end if found else 0
            # A space parts the word from whatever touches it, and takes the place of a hyphen.
            if start > done and _WORDLIKE.match(text, start - 1):
                spoken = f" {spoken}"
            elif (
                start - 1 > done
                and text[start - 1] in _HYPHENS
                and _WORDLIKE.match(text, start - 2)
            ):
                start, spoken = start - 1, f" {spoken}"
            end, spoken = self._with_suffix(text, end, spoken)
            joint = text[end : end + 1]
            if (joint in _HYPHENS and _WORDLIKE.match(text, end + 1)) or (
                joint == "." and _LATIN.match(text, end + 1)  # B.Tech
            ):
                end += 1
                spoken += " "
            elif _WORDLIKE.match(text, end):
                spoken += " "
            found.append(Change(start, end, spoken))
        return found

    def _words(self, text: str) -> Iterator[tuple[int, int, str]]:
        speller, last, token = self._speller, None, _TOKEN.search(text)
        while token:
            start, end = token.span()
            following = _TOKEN.search(text, end)
            gap = text[end : following.start()] if following else ""
            if (
                following
                and gap in _HYPHENS
                and (whole := speller.hyphenated(token[0], following[0]))
            ):
                yield start, following.end(), whole
                last, token = None, _TOKEN.search(text, following.end())
                continue
            neighbours = [last[0]] if last and text[last.end() : start] == " " else []
            neighbours += [following[0]] if following and gap == " " else []
            spoken = speller.shouted(token[0], neighbours) or speller.said[token[0]]
            if _STOP_WITHIN.match(text, end) and _INITIALS.fullmatch(token[0]):
                end += 1
            yield start, end, spoken
            last, token = token, following

    def _with_suffix(self, text: str, end: int, spoken: str) -> tuple[int, str]:
        after = self._suffix.match(text, end)
        joined = after and self._speller.with_suffix(spoken, (after[1] or "") + after[2])
        return (after.end(), joined) if after and joined else (end, spoken)
