"""Splits text into tokens. Every character but white space belongs to exactly one."""

from collections.abc import Callable, Iterator
from itertools import chain

from padam.base.caching import Cache
from padam.engine.characters import Characters
from padam.engine.text import flattened, looked_up
from padam.grammar import detect, grammar, language_of
from padam.morphology.analysis import Analyser
from padam.morphology.marks import BYTE_ORDER_MARK, abbreviation_sign, as_listed, with_stops
from padam.text.patterns import lazy

_ADDRESS = (
    r"(?i:https?://|ftp://|www\.)(?:[^\s<>\"“”‘’()\[\]]|\([^\s()]*\))+"
    r"(?<![\p{Sentence_Terminal},;:'|])"
    r"|[A-Za-z0-9][\w.+-]{0,63}@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
)
_NUMBER = r"\d+(?:,\d{2,3}(?!\d))*(?:[.:/]\d+)*"
_LETTERS = r"(?:[\p{L}\p{M}\p{N}\p{Cf}]+|(?<=[A-Za-z])['’](?=[a-z]))"
_WORD = rf"{_NUMBER}{_LETTERS}*|{_LETTERS}+"
EMOTICON = r"(?:[:;=]['-]?(?:\)+|\(+|[DPpO*/])|<3+|\^_*\^|-_-|[xX]D)(?![\p{L}\p{N}/])"
_DANDAS = r"[^\P{Sentence_Terminal}.?!]{2,}"  # Two are typed for a double one.
_MARKS = rf"(?<![\p{{L}}\p{{M}}\p{{N}}]){EMOTICON}|\.{{2,}}|-{{2,}}|[?!]+|\|+|{_DANDAS}|\X"
_SHORTENED = lazy(r"((?:[\p{L}\p{M}\p{Cf}]+\.)+)([\p{L}\p{M}]*)")
# Most chunks are a word of other letters than Latin ones, and perhaps one mark.
_PLAIN = r"(?V1)[[\p{L}\p{M}]--\p{ASCII}]"
_LAST_MARK = lazy(r"[,;)\p{Sentence_Terminal}]")
_ends_word = Characters(lambda mark: bool(_LAST_MARK.match(mark))).only
_LOOSE_MARK = lazy(r"(?!\.)[,\"'\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Sentence_Terminal}]")  # Joins no words.
_LOOSE_MARKS = Characters(lambda one: bool(_LOOSE_MARK.match(one)))
_GRAPHEME = lazy(r"\X")
_stands_apart = Characters(lambda letter: not _GRAPHEME.fullmatch(f"({letter}")).only
_LATIN_COMPOUND = lazy(r"[A-Za-z]\w*(?:-\w+|\.[a-z0-9]\w*)+")
_MOST_PARTS = 8


class Tokenizer:
    """Words joined by hyphens, colons or full stops are one token only if a grammar says so."""

    def __init__(
        self,
        analyser: Callable[[str], Analyser],
        code: str | None = None,
        word_pattern: str | None = None,
        to_native: Callable[[str], str] = str,
        join_hyphens: bool = False,
    ) -> None:
        self._analyser, self._code = analyser, code
        self._to_native, self._join_hyphens = to_native, join_hyphens
        word = f"(?:{word_pattern}|{_WORD})" if word_pattern else f"(?:{_WORD})"
        run = rf"(?P<word>{word})(?:(?:\.-|[-:.])(?P<word>{word})){{0,{_MOST_PARTS}}}"
        self._pattern = lazy(rf"(?s){_ADDRESS}|{run}(?::|\.(?!\.))?|{_MARKS}")
        plain = lazy(r"(?!)" if word_pattern else _PLAIN)
        self.is_plain = Characters(lambda letter: bool(plain.match(letter))).only
        """Whether a text is all such letters that any run of them is one token."""
        self.chunks: Cache[str, tuple[str, ...]] = Cache(self.split_chunk)
        self._marks: Cache[str, list[str]] = Cache(lambda marks: list(self._scan(marks)))
        self._kinds: Cache[str, str | None] = Cache(self._abbreviation_kind)
        self.roles: Cache[str, str | None] = Cache(self._role)

    def split_chunk(self, chunk: str) -> tuple[str, ...]:
        if self.is_plain(chunk):
            return (chunk,)
        word, mark = chunk[:-1], chunk[-1:]
        if self.is_plain(word) and _ends_word(mark):
            return (chunk,) if mark == "." and self.abbreviation(chunk) else (word, mark)
        return tuple(self.scan(chunk))

    def split_alone(self, chunk: str) -> tuple[str, ...]:
        """The tokens of a chunk with no sentence around it, where आई. is a word and a stop."""
        tokens = self.split_chunk(chunk)
        if chunk[-1] == "." and self.abbreviation(tokens[-1]) in ("initial", "title"):
            return (*tokens[:-1], tokens[-1][:-1], ".")
        return tokens

    def scan(self, chunk: str) -> Iterator[str]:
        """The tokens of a stretch without white space."""
        if BYTE_ORDER_MARK in chunk and chunk.strip(BYTE_ORDER_MARK):
            return _with_marks(chunk, self.scan(chunk.replace(BYTE_ORDER_MARK, "")))
        if abbreviation_sign().search(chunk):
            return self._scan_signed(chunk)
        return self._scan_apart(chunk) or self._scan(chunk)

    def _scan_apart(self, chunk: str) -> Iterator[str] | None:
        """Plain words among quotes and the like, as in “नहीं,”, need no slow pattern."""
        tokens: list[str] = []
        for is_marks, run in _LOOSE_MARKS.runs(chunk):
            if is_marks:
                tokens += self._marks[run]
            elif self.is_plain(run) and (not tokens or _stands_apart(run[0])):
                tokens.append(run)
            else:
                return None
        return iter(tokens)

    def _scan_signed(self, chunk: str) -> Iterator[str]:
        """Unlike a full stop, the sign in डॉ॰ or ए०के० makes an abbreviation of any word."""
        done = 0
        for match in _SHORTENED.finditer(with_stops(chunk)):
            signs = list(abbreviation_sign().finditer(chunk, *match.span(1)))
            if signs:
                end = match.end() if match[2] and self.abbreviation(match[0]) else signs[-1].end()
                yield from self._scan(chunk[done : match.start()])
                yield chunk[match.start() : end]
                done = end
        yield from self._scan(chunk[done:])

    def _scan(self, chunk: str) -> Iterator[str]:
        for match in self._pattern.finditer(chunk):
            words = match.spans("word")
            if not words or words[0] == match.span():
                yield match[0]
                continue
            # A token may end after any word, or after the mark that follows it.
            ends = sorted({*chain(*words), *(end + 1 for _, end in words)}, reverse=True)
            at, word_ends = match.start(), dict(words)
            while at < match.end():
                shortest = word_ends.get(at, at + 1)
                longer = (end for end in ends if shortest < end <= match.end() and at in word_ends)
                end = next((end for end in longer if self._is_one(chunk[at:end])), shortest)
                yield chunk[at:end]
                at = end

    def _is_one(self, run: str) -> bool:
        if run.endswith("-"):
            return False
        if self.abbreviation(run):
            return True
        run = self._to_native(run)
        if run.isascii():  # e-mail, example.org, COVID-19; but not 10-15 or "end.Next".
            return bool(_LATIN_COMPOUND.fullmatch(run))
        code = self._code or language_of(run)
        if code is None or run.endswith("."):
            return False
        if self._join_hyphens and ":" not in run and "." not in run:
            return True
        if grammar(code)["one_word"].best(run) is not None:
            return True
        has_words = "morphology" in grammar(code).parts
        return "." not in run and has_words and self._analyser(code).knows(run)

    def abbreviation(self, token: str) -> str | None:
        """`always`, `initial` or `title` for a token that is an abbreviation with its stop."""
        if abbreviation_sign().match(token, len(token) - 1):
            return "always"
        token = as_listed(token)
        if "." not in token or not token.strip("."):
            return None
        parts = self._to_native(token).removesuffix(".").split(".")
        kinds = list(map(self._kinds.__getitem__, parts))
        if not all(kinds):
            return None
        return kinds[0] if len(kinds) == 1 else "always"

    def _abbreviation_kind(self, word: str) -> str | None:
        if word.isascii():
            title = grammar(self._code or detect(word)).look_up("latin_abbreviation", word)
            return "always" if title else None
        code = self._code or language_of(word)
        if code and "morphology" in grammar(code).parts:
            word = self._analyser(code).spell(word)
        return code and grammar(code)["abbreviation"].best(word)

    def _role(self, token: str) -> str | None:
        """What a word says of whether its sentence goes on."""
        word = self._to_native(token)
        code = self._code or language_of(word)
        if code and "morphology" in grammar(code).parts:
            word = self._analyser(code).spell(word)
        return code and grammar(code).look_up("continuation", word)

    def tags(self, token: str) -> list[str]:
        """The parts of speech that a lexicon gives a token, best first."""
        word = self._to_native(token)
        code = self._code or language_of(word)
        if code is None or "morphology" not in grammar(code).parts:
            return []
        return [one.upos for one in self._analyser(code).analyze(word, guess=False)]

    def split(self, sentence: str) -> tuple[list[str], set[int]]:
        """A sentence's tokens, and the places of those that no space follows."""
        chunks = looked_up(self.chunks, sentence.split())
        forms, unspaced = flattened(chunks)
        keeps_stop = len(forms) > 1 and forms[-1][-1] == "." and forms[-1] != "."
        if keeps_stop and not self.abbreviation(forms[-2]):
            chunks[-1] = self.split_alone("".join(chunks[-1]))
            return flattened(chunks)
        return forms, unspaced


def _with_marks(chunk: str, tokens: Iterator[str]) -> Iterator[str]:
    """The tokens of a chunk less its byte-order marks, with each mark back before what followed."""
    ends = [at + 1 for at, character in enumerate(chunk) if character != BYTE_ORDER_MARK]
    ends[-1] = len(chunk)
    start = count = 0
    for token in tokens:
        count += len(token)
        yield chunk[start : ends[count - 1]]
        start = ends[count - 1]
