"""A language's reader of typed text, which joins words, English and context."""

import math
import re
from collections.abc import Sequence
from functools import cache, cached_property, partial

from padam.base.caching import Cache, default_size
from padam.grammar import defaults, grammar, language_of, languages
from padam.speech.changes import Change, Stage, applied
from padam.transliteration.typed.classes import PAUSE
from padam.transliteration.typed.context import Choice, Context
from padam.transliteration.typed.evidence import Breadth, symbols
from padam.transliteration.typed.finding import LONGEST_WORD, Token, sentences
from padam.transliteration.typed.mixing import Odds, are_english
from padam.transliteration.typed.words import Ranked, Word, Words

PART = "typed"
_CACHED = 12_000  # A word takes about 700 bytes.
_CHOICES, _WITHIN = 4, 6.0  # What context chooses among.
_MOST_CANDIDATES = 200
_PASSED_OVER = 2.0  # The least that a candidate weighs if the usual search would not offer it.
_NEAR = 4  # No word further off than this tells a candidate's spelling.
_SMALL_WORD = re.compile(f"[a-z]{{1,{LONGEST_WORD}}}")
_LATIN = re.compile("[a-z]+")
_BY_SPEECH = re.compile(r"[A-Z]{2,}'?s|[A-Za-z]{2,}'s")
_JOINED = re.compile(r"[-.]([A-Za-z]{3,20})\b")  # After a letter: e-mail, b.tech.
_NEUTRAL, _NATIVE, _PAUSE = Odds(0.0), Odds(8.0), Odds(0.0, is_pause=True)


@cache
def _words(code: str) -> Words:
    grammar(code).require(PART)
    return Words(grammar(code), grammar(code))


@cache
def _context(code: str) -> Context:
    classes = symbols(grammar(code), "context")
    return Context(grammar(code)["typed_context"], classes, _words(code).context_share)


class Reader:
    """It is also a stage of speech. One word in gives one word out."""

    def __init__(self, code: str, keep_english: bool) -> None:
        self._code, self._keeps_english = code, keep_english
        self._words, size = _words(code), default_size(_CACHED)
        self._alone: Cache[str, Word] = Cache(partial(self._read, True), size)
        self._among: Cache[str, Word] = Cache(partial(self._read, False), size)
        self._labels: Cache[str, int] = Cache(self._label, size)
        self._units: Cache[tuple[str, str], bool] = Cache(self._is_unit, 1000)

    def _read(self, is_alone: bool, typed: str) -> Word:
        """With only the spellings that may be chosen."""
        word = self._words.read(typed, is_alone, self._keeps_english)
        if len(word.native) > 1 or len(word.english) > 1:
            return Word(_best_few(word.native), _best_few(word.english), *word[2:])
        return word

    def rewrite(self, text: str) -> str:
        if _SMALL_WORD.fullmatch(text):
            word = self._alone[text]
            if not (word.english and are_english([word.odds], [False])[0]):
                return word.native[0][0] if word.native else text
            if not self._keeps_english:
                return word.english[0][0]
        return applied(text, self.changes(text))

    def changes(self, text: str) -> list[Change]:
        found = []
        for tokens in self._sentences(text):
            slots = self._slots(text, tokens)
            if len(tokens) == 1:
                chosen = [slots[0][0][0]]
            else:
                chosen = _context(self._code).best(list(map(self._choices, slots)))
            found += [
                Change(token.start, token.end, word)
                for token, word in zip(tokens, chosen, strict=True)
                if token.is_latin and word != text[token.start : token.end]
            ]
        return found

    def candidates(self, text: str, limit: int) -> Ranked:
        """The text with each spelling of its last Latin word. The first is what `rewrite` gives.

        The search is wide enough for `limit`. A weight is minus the logarithm of a spelling's
        chance among all that it finds.
        """
        tokens = next(reversed(self._sentences(text)), [])
        if not tokens:
            return [(text, 0.0)]
        at = max(i for i, token in enumerate(tokens) if token.is_latin)
        last, slots = tokens[at], self._slots(text, tokens)
        weights = self._widened(last.text.lower(), slots[at], len(tokens) == 1, limit)
        changes = {change.start: change for change in self.changes(text)}
        words = [changes[one.start].spoken if one.start in changes else one.text for one in tokens]
        best = changes.pop(last.start).spoken if last.start in changes else slots[at][0][0]
        if len(tokens) > 1:
            context, labels = _context(self._code), [self._labels[word] for word in words]
            for word in weights:
                labels[at] = self._labels[word]
                weights[word] += context.weigh(labels[max(at - _NEAR, 0) : at + _NEAR])
        least = min(weights.values())
        weights = {best: least} | {word: own for word, own in weights.items() if word != best}
        total = math.log(sum(math.exp(least - weight) for weight in weights.values())) - least
        before, after = applied(text[: last.start], list(changes.values())), text[last.end :]
        ranked = sorted(weights.items(), key=lambda one: one[1])
        return [(before + word + after, abs(round(own + total, 3))) for word, own in ranked]

    def _widened(self, typed: str, usual: Ranked, is_alone: bool, limit: int) -> dict[str, float]:
        """The usual spellings, and those that only a wider search finds or another language has."""
        most = min(max(2 * limit, 16), _MOST_CANDIDATES)
        breadth = Breadth(2 * most, 13.0 + most / 16, most, math.inf)
        wide = self._words.read(typed, is_alone, self._keeps_english, breadth)
        weights = {word: weight - usual[0][1] for word, weight in usual}
        for word, weight in (*wide.english, *wide.native):
            weights.setdefault(word, max(weight, _PASSED_OVER))
        is_sound = self._words.search.is_well_formed
        return {word: own for word, own in weights.items() if word == usual[0][0] or is_sound(word)}

    def _sentences(self, text: str) -> list[list[Token]]:
        found = sentences(text, lambda word, sample: self._units[word, sample])
        return [tokens for tokens in found if any(token.is_latin for token in tokens)]

    def _slots(self, text: str, tokens: Sequence[Token]) -> list[Ranked]:
        """The spellings of each token, in the language that its neighbours show."""
        latin = [token.text for token in tokens if token.is_latin]
        is_shouted = sum(len(one) > 1 for one in latin) > 1 and all(map(str.isupper, latin))
        cached = self._alone if len(tokens) == 1 else self._among
        words = [self._word(text, tokens, i, cached, is_shouted) for i in range(len(tokens))]
        verdicts = [False] * len(words)
        if any(word.english for word in words):
            verdicts = are_english([word.odds for word in words], self._in_phrases(tokens))
        slots = []
        for token, word, is_english in zip(tokens, words, verdicts, strict=True):
            typed = text[token.start : token.end]
            if is_english and self._keeps_english:
                slots.append([((typed[: word.stem] + word.suffix) if word.stem else typed, 0.0)])
            else:
                slots.append((word.english if is_english else word.native) or [(typed, 0.0)])
        return slots

    def _word(
        self, text: str, tokens: Sequence[Token], at: int, cached: Cache[str, Word], shouted: bool
    ) -> Word:
        _, end, typed, is_latin = tokens[at]
        if not is_latin:
            odds = _PAUSE if typed == PAUSE else _NEUTRAL if typed.isascii() else _NATIVE
            return Word([(typed, 0.0)], [], odds)
        small = typed.lower()
        word = cached[small]
        if typed[-1] == "s" and _BY_SPEECH.fullmatch(typed) and not word.english:
            return self._words.as_english(self._words.english.said(typed))
        joined = len(typed) == 1 and _JOINED.match(text, end)
        if joined and cached[joined[1].lower()].english:
            return self._words.in_capitals(small, word, False)
        if typed.isupper():
            is_initial = len(typed) == 1 and text[end : end + 1] == "."
            if len(typed) > 1 or is_initial or (at and typed != "I"):
                return self._words.in_capitals(small, word, shouted and not is_initial)
        return word

    def _in_phrases(self, tokens: Sequence[Token]) -> list[bool]:
        found, phrases = [False] * len(tokens), self._words.english.phrases
        for at in range(1, len(tokens)):
            if f"{tokens[at - 1].text} {tokens[at].text}".lower() in phrases:
                found[at - 1] = found[at] = True
        return found

    def _choices(self, ranked: Ranked) -> list[Choice]:
        return [Choice(word, weight, self._labels[word]) for word, weight in ranked]

    def _label(self, word: str) -> int:
        """An English word that is kept counts as its native spelling."""
        if _SMALL_WORD.fullmatch(word.lower()) and (loans := self._among[word.lower()].english):
            word = loans[0][0]
        return _context(self._code).label(self._words.search.spell(word))

    def _is_unit(self, asked: tuple[str, str]) -> bool:
        word, sample = asked
        return self._verbalizer is not None and word not in self._verbalizer.rewrite(sample)

    @cached_property
    def _verbalizer(self) -> Stage | None:
        from padam.speech.verbalization import verbalizer

        return verbalizer(self._code) if "verbalize" in grammar(self._code).parts else None


def _best_few(ranked: Ranked) -> Ranked:
    return [one for one in ranked[:_CHOICES] if one[1] <= ranked[0][1] + _WITHIN]


@cache
def reader(code: str, keep_english: bool = False) -> Reader:
    return Reader(code, keep_english)


@cache
def _everyday(code: str) -> frozenset[str]:
    return frozenset(typed for typed, _ in grammar(code)["typed_spellings"].pairs())


def typed_language(text: str, otherwise: str | None = None) -> str:
    """That of the text's own script, or else the one that has the most of its everyday words."""
    able = [code for code in defaults() if code in languages(PART)] or defaults()[:1]
    if (code := language_of(text)) in able or len(able) == 1:
        return code or able[0]
    words = _LATIN.findall(text.lower())
    votes = {each: sum(map(_everyday(each).__contains__, words)) for each in able}
    return max(able, key=lambda each: (votes[each], each == otherwise))
