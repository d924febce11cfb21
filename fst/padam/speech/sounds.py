"""Pronunciation: text to phonemes, and to the everyday Roman spelling that follows them."""

import math
import re
from collections.abc import Callable
from functools import cache
from itertools import accumulate, pairwise
from unicodedata import combining

from padam.base.caching import Cache
from padam.base.errors import PadamError, unknown
from padam.engine import Transducer
from padam.grammar import Grammar, detect, grammar, languages_in
from padam.morphology.analysis import LONGEST_WORD, MOST_ANALYSES
from padam.morphology.marks import with_stops
from padam.text.visargas import with_visargas

SYMBOLS = ("ipa", "espeak")
_NUKTA = 7  # Its combining class, in every script.


def pronounce(
    spoken: str,
    code: str | None = None,
    *,
    syllables: bool = False,
    stress: bool = False,
    symbols: str = "ipa",
) -> str:
    """`phonemize` for text in any script. Without a language, each word's own script decides.

    A stray word of a language that has no sounds stays as it is.
    """
    present = [] if code else [c for c in languages_in(spoken) if "sounds" in grammar(c).parts]
    for each in present or [code or detect(spoken)]:
        spoken = phonemize(spoken, each, syllables=syllables, stress=stress, symbols=symbols)
    return spoken


def phonemize(
    text: str,
    code: str | None = None,
    *,
    syllables: bool = False,
    stress: bool = False,
    symbols: str = "ipa",
) -> str:
    """Each word of the language as phonemes; spaces, lines and all other text stay as they are.

    `syllables` adds a full stop between syllables, and `stress` the mark ˈ. `symbols` is `ipa`,
    for broad IPA, or `espeak`, for the symbols of espeak-ng.
    """
    said = _phonemes(code or detect(text), bool(syllables), bool(stress), symbols)
    return " ".join(map(said, text.split(" "))) if " " in text else said(text)


def readable(text: str, code: str | None = None) -> str:
    """The language's script as people spell it in ASCII; all other text stays as it is."""
    return " ".join(map(_spellings(code or detect(text)), text.split(" ")))


class Speaker:
    """Takes the words of one language as far as their phones."""

    def __init__(self, code: str) -> None:
        self._code, members = code, grammar(code)
        letters = members["sound_letters"].pairs()
        first = "".join(letter for letter, role in letters if role == "begins")
        self.word = re.compile(f"([{first}][{''.join(letter for letter, _ in letters)}]*)")
        self._mend = members["sound_mend"]
        self._phones = members["sound_phones"]
        self._boundaries = _Boundaries(members) if "sound_in_doubt" in members else None

    def phones(self, word: str) -> str:
        """The names of a word's phones, each followed by a space."""
        return _run(self._phones, self._boundaries.mark(word) if self._boundaries else word)

    def mended(self, token: str) -> str:
        """The token with letters and stops in place of their look-alikes: दु:खी."""
        return _run(self._mend, with_visargas(with_stops(token), self._code))

    def writer(self, steps: list[Transducer], outside: Transducer | None) -> Callable[[str], str]:
        """Runs each word's phones through `steps`, and the rest of a token through `outside`."""

        def write(token: str) -> str:
            if self.word.fullmatch(token):
                text = self.phones(token)
                for step in steps:
                    text = _run(step, text)
                return text
            pieces = self.word.split(self.mended(token))
            pieces[1::2] = map(written, pieces[1::2])
            if outside is not None:
                pieces[::2] = [_run(outside, piece) for piece in pieces[::2]]
            return "".join(pieces)

        written = Cache(write).__getitem__
        return written


class _Boundaries:
    """Finds morpheme boundaries, for a language whose sounds depend on them."""

    def __init__(self, members: Grammar) -> None:
        self._in_doubt = members["sound_in_doubt"]
        self._spell, self._compounds = members["spell"], members["sound_compounds"]
        self._parse, self._morphemes = members["parse"], members["sound_morphemes"]

    def mark(self, word: str) -> str:
        """The word with + at each boundary that is heard."""
        if len(word) > LONGEST_WORD or self._in_doubt.best(word) is None:
            return word
        if morphemes := self._likeliest(word):
            word = _cut_like(word, morphemes)
        word = _run(self._compounds, word)
        if "+" not in word or word.endswith("+"):  # A final + closes the word to further cuts.
            return word
        return "+".join(_run(self._compounds, member) for member in word.split("+"))

    def _likeliest(self, word: str) -> str | None:
        """The morphemes of least weight, that of the analysis and that of the cuts together."""
        least, best = math.inf, None
        for record, weight in self._parse.paths(_run(self._spell, word), MOST_ANALYSES):
            if weight >= least:
                break
            for morphemes, more in self._morphemes.paths(record, 1):
                if weight + more < least:
                    least, best = weight + more, morphemes
        return best


def _cut_like(word: str, morphemes: str) -> str:
    """The word as typed, with the + signs of its morphemes, which are in the standard spelling."""
    standard = morphemes.replace("+", "")
    if standard == word or "".join(c for c in standard if combining(c) != _NUKTA) == word:
        return morphemes  # At most a nukta was left out, and is now back.
    cuts = set()
    for end in accumulate(map(len, morphemes.split("+")[:-1])):
        if word.startswith(standard[:end]):
            cuts.add(end)
        elif word.endswith(standard[end:]):
            cuts.add(len(word) - len(standard) + end)
    return "+".join(word[start:end] for start, end in pairwise([0, *sorted(cuts), len(word)]))


def _run(transducer: Transducer, text: str) -> str:
    output = transducer.best(text)
    return text if output is None else output


@cache
def speaker(code: str) -> Speaker:
    return Speaker(code)


@cache
def _phonemes(code: str, syllables: bool, stress: bool, symbols: str) -> Callable[[str], str]:
    if symbols not in SYMBOLS:
        raise PadamError(unknown("set of symbols", symbols, SYMBOLS))
    keys = [f"sound_{symbols}{'_syllables' * syllables}{'_stress' * stress}"]
    if keys != ["sound_ipa"]:  # espeak-ng's vowels depend on stress, even where it is not shown.
        keys.insert(0, "sound_prosody")
    steps = [grammar(code)[key] for key in keys]
    return speaker(code).writer(steps, None)


@cache
def _spellings(code: str) -> Callable[[str], str]:
    steps, signs = [grammar(code)["learned_sound_readable"]], grammar(code)["sound_signs"]
    return speaker(code).writer(steps, signs)
