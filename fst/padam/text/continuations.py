"""Whether a sentence goes on after a stop, by the words around it.

Each language's `continuation` member gives a word its role. docs/languages.md lists the roles.
"""

from itertools import islice

from padam.text.patterns import lazy
from padam.text.tokens import Tokenizer

REACH = 600  # Characters on either side of a stop that may decide.

_MOST_WORDS = 14  # From a quotation to its verb of saying.
_NEXT_CHUNK = lazy(r"[^\S\n]*(\S*)")
_WORDS_BACK = lazy(r"(?r)[\p{L}\p{M}]+")
_CLOSER = lazy(r"(?r)[\p{Pe}\p{Pf}\"'“‘]")
_FULL_STOP = lazy(r"[^\P{Sentence_Terminal}?!]|\|")
_ENDS_CLAUSE = lazy(r"[\p{Sentence_Terminal}|…:\p{Quotation_Mark}]")
_OPENERS = {
    closers: lazy(rf"(?r){opener}")
    for closers, opener in {
        '"”“»': r"[“«]|(?<![^\s,:(\p{Pd}\ufeff])\"|\"(?=\p{L})",
        "'’‘": r"‘|(?<![^\s,:(\p{Pd}\ufeff“\"])'",
        ")]}": r"[(\[{]",
    }.items()
}
_INTRODUCES = lazy(r"(?r)(?:[,:\p{Pd}]\s*)")
_IN_A_CLAUSE = lazy(r"(?r)[\p{L}\p{M}\p{N}][^\S\n]*")
_CLAUSE_BACK = lazy(r"(?r)[^\p{Sentence_Terminal}\n\"“”]*")
_NO_NAME = {"PRON", "DET", "CCONJ", "SCONJ", "ADP", "PART", "AUX"}
_NO_SUBJECT = {"ADV", "ADP", "CCONJ", "SCONJ"}


class Undecided(Exception):
    """The words that would decide have not arrived."""


class Clause:
    """The tokens that follow a stop on its line, read only as far as they are asked for."""

    def __init__(self, text: str, start: int, tokenizer: Tokenizer, is_whole: bool) -> None:
        self._text, self._tokenizer, self._is_whole = text, tokenizer, is_whole
        self._at, self._limit = start, start + REACH
        self._tokens: list[str] = []

    def token(self) -> str:
        """The next one, or nothing at the end of the line."""
        if not self._tokens:
            chunk = _NEXT_CHUNK.match(self._text, self._at, self._limit)
            assert chunk
            self._at = chunk.end()
            if self._at == len(self._text) < self._limit and not self._is_whole:
                raise Undecided
            self._tokens = list(self._tokenizer.chunks[chunk[1]]) if chunk[1] else [""]
        return self._tokens.pop(0)


def goes_on(text: str, start: int, stop: int, end: int, words: Tokenizer, is_whole: bool) -> bool:
    """Whether the sentence from `start` outlasts a stop and what closes it, up to `end`."""
    closer = _CLOSER.search(text, stop, end)
    if closer and _FULL_STOP.search(text, closer.end(), end):
        return False  # The sentence has a stop of its own: (सच!)।
    if not closer and text[stop] not in "?!":
        return False
    clause = Clause(text, end, words, is_whole)
    first = clause.token()
    if first in (",", ";"):
        return True
    if first in ("-", "--", "–", "—"):
        first = clause.token()
    role = words.roles[first]
    if role == "quotative":
        return True
    closer = closer or _CLOSER.match(text, max(stop - 1, start), stop)
    if not closer or not first[:1].isalnum() or role == "opens":
        return False
    if role == "joins":
        return True
    opened = _opening(text, closer[0], closer.start())
    if opened is not None:
        behind = max(end - REACH, 0)
        is_inside = opened > start and _IN_A_CLAUSE.match(text, start, opened)
        if closer[0] in ")]}":
            return bool(is_inside) and closer.start() >= stop
        if _is_introduced(text, min(behind, opened), opened, words):
            return role == "says" and _reports(first, clause, words)
        if is_inside and closer.start() >= stop:
            return True
    return _reports(first, clause, words)


def _opening(text: str, closer: str, at: int) -> int | None:
    """Where the quotation or bracket began, if that is near and in the same paragraph."""
    behind = max(at - REACH // 2, 0)
    behind = max(text.rfind("\n\n", behind, at), behind)
    opener = next((one for closers, one in _OPENERS.items() if closer in closers), None)
    found = opener.search(text, behind, at) if opener else None
    return found.start() if found else None


def _is_introduced(text: str, behind: int, opened: int, words: Tokenizer) -> bool:
    """Whether the speaker was named before the quotation: उसने कहा, "…"."""
    clause = _CLAUSE_BACK.match(text, behind, opened)
    if not clause or not any(map(str.isalpha, clause[0])):
        return False
    last = (word[0] for word in islice(_WORDS_BACK.finditer(clause[0]), 3))
    return bool(_INTRODUCES.match(clause[0])) or any(words.roles[one] == "says" for one in last)


def _reports(token: str, clause: Clause, words: Tokenizer) -> bool:
    """Whether the clause says who spoke: पिता ने कहा, but not पिता ने कुछ नहीं कहा."""
    before, last = None, ""
    for _ in range(_MOST_WORDS):
        if not token or _ENDS_CLAUSE.match(token):
            break
        role = "says" if words.roles[f"{last}_{token}"] == "says" else words.roles[token]
        last, token = token, clause.token()
        if role == "says":
            return "cancels" not in (before, words.roles[token])
        before = role
    return False


def is_title(before: str, after: str, words: Tokenizer) -> bool:
    """Whether a word such as டாக்டர். stands before a name, and does not end its sentence."""
    if not after[:1].isalpha() or words.roles[before] == "article":
        return False
    tags = words.tags(after)
    if not tags:
        return True
    if _NO_NAME.intersection(tags) or words.roles[after] == "opens":
        return False
    # A name may be a common word too, and no sentence is only நேற்று டாக்டர்.
    if "PROPN" in tags or not before[:1].isalnum():
        return True
    return bool(_NO_SUBJECT.intersection(words.tags(before)[:1]))
