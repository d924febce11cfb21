"""The last stage: each sign that is left gets its name, becomes a pause or a space, or goes."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

import regex

from padam.base.caching import Cache
from padam.base.errors import warn
from padam.base.loans import LOAN_MARK
from padam.grammar import grammar, languages, languages_in
from padam.speech.changes import Change
from padam.speech.speakable.stage import NOTHING, PAUSE, SPACE, closed_up, padded, whole_words
from padam.speech.verbalization import verbalizer

PUNCTUATION = ".,;:!?।॥…()\"'‘’“”–—-"

_PIECE = regex.compile(
    r"(?P<word>[\p{L}\p{M}][\p{L}\p{M}\p{Cf}]*)|(?P<number>\p{Nd}+|[⁰¹²³⁴-⁹]+|\p{N})"
    r"|(?P<sign><[-=]>|--?>|[=<>!]=|=>|\|\||§§|>>+|<<+|.)",
    regex.DOTALL,
)
_WORD_BEFORE = regex.compile(r"(?r)([\p{L}\p{M}]+)[.)\"'”’]? ?")
_WORD_AFTER = regex.compile(r" ?[(\"'“‘]?([\p{L}\p{M}]+)")
# Angle brackets, and the steps through a menu: <नाम>, होम > खाता > भाषा.
_NO_COMPARISON = regex.compile(r"<[^\s=-]|(?<! )>|(?<=>.{0,60})>|>.{0,60}>")
_UNSAID = regex.compile(r"[\p{Cf}\u02b9-\u02ff]")  # Joiners, and such modifiers as ː.
_OWN_WORD = regex.compile(r"[\p{L}\p{M}]+")
_LONGEST_NEIGHBOUR = 40
# Unicode's categories of punctuation, and the ordinary mark that does for each.
_ORDINARY = {"Ps": "(", "Pe": ")", "Pi": "“", "Pf": "”", "Pd": "-"}
_STOP = regex.compile(r"\p{Sentence_Terminal}")
_PARTING = regex.compile(r"[\p{Terminal_Punctuation}\p{So}·<>\u2190-\u21ff\u27f0-\u27ff¦]|.+>")


@cache
def _script() -> tuple[re.Pattern[str], re.Pattern[str], str]:
    """A word that is well formed, a run of text that needs nothing, and the letters of both."""
    codes = languages("sounds")
    roles = [pair for code in codes for pair in grammar(code)["sound_letters"].pairs()]
    words = []
    for code in codes:
        own = [(each, role) for each, role in roles if grammar(code).letters.match(each)]
        letters = "".join(each for each, _ in own) + LOAN_MARK
        first = "".join(each for each, role in own if role == "begins" and each.isalpha())
        words.append(f"[{first}][{letters}]*")
    word = "|".join([*words, "[A-Za-z]+"])
    letters = "".join(each for each, _ in roles if unicodedata.category(each) != "Cf")
    ends = rf"(?=[A-Za-z \n\t{PUNCTUATION}]|\Z)"
    plain = rf"(?:[ \n\t\r]|(?!--?>|!=)[{PUNCTUATION}]|(?:{word}){ends})*"
    return re.compile(word), re.compile(plain), letters


class Leftovers:
    def __init__(self, code: str) -> None:
        self._code = code
        self._word, self._plain, self._letters = _script()
        self._names: Cache[str, str | None] = Cache(grammar(code)["speakable_sign"].best)
        self._links: Cache[str, str | None] = Cache(grammar(code)["speakable_link"].best)

    def changes(self, text: str) -> list[Change]:
        found = list(self._found(text))
        return whole_words(text, closed_up(text, found)) if found else []

    def _found(self, text: str) -> Iterator[Change]:
        at = 0
        while (plain := self._plain.match(text, at)) and (piece := _PIECE.match(text, plain.end())):
            start, at = piece.span()
            if name := self._names[piece[0]]:
                yield _named(piece, name)
            elif piece["word"]:
                yield from self._mended(text, start, at)
            elif piece["number"]:
                yield padded(text, start, at, self._number(piece[0]))
            elif name := self._link(text, start, at):
                yield _named(piece, name)
            elif unicodedata.category(piece[0][0]) != "Zs":
                yield Change(start, at, _unnamed(piece[0]))

    def _link(self, text: str, start: int, end: int) -> str | None:
        if _NO_COMPARISON.match(text, start):
            return None
        before = _WORD_BEFORE.match(text, max(start - _LONGEST_NEIGHBOUR, 0), start)
        after = _WORD_AFTER.match(text, end, end + _LONGEST_NEIGHBOUR)
        if before and after and text[start:end].isprintable():
            return self._links[f"{before[1]}\t{text[start:end]}\t{after[1]}"]
        return None

    def _number(self, written: str) -> str:
        figures = unicodedata.normalize("NFKC", written).replace("⁄", "/")
        if not figures.isascii() or not figures[0].isdigit():
            values = (unicodedata.numeric(each, 0) for each in written)
            figures = "".join(f"{value:f}".rstrip("0").rstrip(".") for value in values)
        return " ".join(_OWN_WORD.findall(verbalizer(self._code).rewrite(figures)))

    def _mended(self, text: str, start: int, end: int) -> Iterator[Change]:
        """Keeps each mark that stands on a letter of its own script, and names a lone α or π."""
        base = ""
        for at in range(start, end):
            character = text[at]
            own = character in self._letters
            neighbours = text[max(at - 1, start) : at] + text[at + 1 : min(at + 2, end)]
            if _UNSAID.match(character):
                yield Change(at, at + 1, NOTHING)
            elif (name := self._names[character]) and not any(map(_is_foreign, neighbours)):
                yield padded(text, at, at + 1, name)
                base = ""
            elif self._word.match(character) or (character.isalpha() and not own):
                base = character
            elif own and at == start and self._is_adrift(text, at):
                yield Change(at - 1, at + 1, character)  # किताब ें
                base = text[at - 2]
            elif not (self._word.fullmatch(base + character) or (_is_foreign(base) and not own)):
                yield Change(at, at + 1, NOTHING)

    def _is_adrift(self, text: str, at: int) -> bool:
        """Whether one space parts a mark from the letter that it belongs to."""
        pair = text[max(at - 2, 0) : at : 2] + text[at]
        return at > 1 and text[at - 1] == " " and bool(self._word.fullmatch(pair))


def _is_foreign(character: str) -> bool:
    return character.isalpha() and not character.isascii() and not languages_in(character)


def _named(sign: regex.Match[str], name: str) -> Change:
    return (
        padded(sign.string, *sign.span(), name) if name[0].isalpha() else Change(*sign.span(), name)
    )


def _unnamed(sign: str) -> str:
    """What stands for a sign that the language has no name for."""
    kind = unicodedata.category(sign[0])
    if sign.isspace():
        return SPACE
    if kind[0] == "C":
        return NOTHING
    if _STOP.match(sign):
        return "?" if "QUESTION" in unicodedata.name(sign[0], "") else "."
    if _PARTING.match(sign):
        return PAUSE
    if kind in ("Sc", "Sm") and not sign.isascii():
        warn(f"the sign {sign!r} has no name in padam's tables, and is not said")
    return _ORDINARY.get(kind, SPACE)
