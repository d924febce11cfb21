"""Cuts a word where its number words and its suffix meet: இருபத்த, ைந்த and ில்."""

from collections.abc import Mapping
from functools import cache

import pynini

from padam_grammars.heard.lexicon import NUMERALS, Entry, Lexicon
from padam_grammars.heard.notes import Notes
from padam_grammars.heard.words import noted
from padam_grammars.strings import any_of, cost, literal, mapping
from padam_grammars.tamil.verbalize.joining import LINK, PULLI, VOWEL_SIGNS, sandhi

Entries = Mapping[str, Entry]
# The words beside a number that may carry its suffix: ரூபாய்க்கு, கிலோமீட்டரில்.
HOSTS = ("currency", "minor", "percent", "unit", "month", "minutes", "seconds", "day", "ordinal")
# The stem that a word has before these serves for every suffix that begins alike.
PLAIN, OBLIQUE, PLURAL = "ஆக", "இல்", "கள்"


def doubled() -> pynini.Fst:
    """A word may end in the stop that begins the next: நூற்றுப் பத்து."""
    return any_of(["", *(stop + PULLI for stop in "கசதப")])


def after_consonant(word: str) -> str:
    return VOWEL_SIGNS.get(word[0], word[0]) + word[1:]


@cache
def stem(word: str, suffix: str) -> str:
    joined = (literal(f" {word}{LINK}{suffix}") @ _sandhi()).string()
    return str(joined)[1:].removesuffix(after_consonant(suffix))


@cache
def _sandhi() -> pynini.Fst:
    return sandhi().copy().arcsort("ilabel")


def stems(words: Entries, *suffixes: str) -> dict[str, Entry]:
    return {stem(word, suffix): entry for word, entry in words.items() for suffix in suffixes}


def fused(words: Entries) -> dict[str, Entry]:
    """Those that begin with a vowel, which is a sign after a stem."""
    return {after_consonant(word): each for word, each in words.items() if word[0] in VOWEL_SIGNS}


class Suffixes:
    """The verbalizer's suffixes. `own` rows add spoken ones, and give any their roles."""

    def __init__(self, lexicon: Lexicon, own: list[tuple[str, ...]]) -> None:
        rows = lexicon.spoken.table("suffixes", 3, optional=1)
        forms = {said: short.split("|")[0] for short, said, _ in rows if " " not in said}
        forms |= {said: short for said, short, _ in own}
        forms = {said: short for said, short in forms.items() if short}
        roles = {said: filter(None, roles.split("+")) for said, _, roles in own}
        self.entries = {said: Entry(frozenset({"suffix", *roles.get(said, ())})) for said in forms}
        # The dative needs no vowel after இ or ய்: கோடிக்கு.
        self.close = {
            said.removeprefix("உ"): entry
            for said, entry in self.entries.items()
            if said.startswith("உக்") or said[0] not in VOWEL_SIGNS
        }
        self._written = {after_consonant(said): short for said, short in forms.items()}
        self._written |= {said[1:]: short for said, short in forms.items() if said[:3] == "உக்"}

    def written(self) -> pynini.Fst:
        return mapping(self._written.items()) + doubled()


def in_pieces(notes: Notes, suffixes: Suffixes) -> pynini.Fst:
    def having(*roles: str, but: tuple[str, ...] = ()) -> dict[str, Entry]:
        found = notes.lexicon.having(*roles).items()
        return {
            word: entry
            for word, entry in found
            if not word.isascii() and word[-1] != "*" and entry.roles.isdisjoint(but)
        }

    numerals = having(*NUMERALS, "part", but=("bound", "english"))
    # These take no suffix: இருக்கும் is no number, and நூற்றில் is of நூறு.
    inflected = having(*NUMERALS, "part", but=("bound", "joining", "added", "repeat"))
    inflected = {
        word: entry
        for word, entry in inflected.items()
        if "article" not in entry.roles or word.endswith(PULLI)  # ஓர் makes இருபத்தோராம்.
    }
    thousands = {word: each for word, each in having("scale").items() if each.value == "3"}
    by_vowel = noted(notes, fused(suffixes.entries), doubled())
    by_consonant = cost(1) + noted(notes, suffixes.close, doubled())

    def suffixed(words: Entries, cut: bool) -> pynini.Fst:
        open_, closed = stems(words, PLAIN, OBLIQUE), {**stems(words, PLURAL), **words}
        open_, closed = (fused(open_), fused(closed)) if cut else (open_, closed)
        return noted(notes, open_) + by_vowel | noted(notes, closed) + by_consonant

    def cut(words: Entries, ending: pynini.Fst | None = None) -> pynini.Fst:
        return noted(notes, fused(words), ending)

    # A fused stretch: stems, each followed by the vowel sign of the next piece.
    open_, bound = stems(numerals, PLAIN), having("bound")
    whole = {word: each for word, each in numerals.items() if "added" not in each.roles}
    lead = (noted(notes, stems(whole, PLAIN)) + cut(open_).star).optimize()
    bound_lead = (noted(notes, bound) | lead + cut(bound)).optimize()
    counted = bound_lead + cut(stems(thousands, PLAIN))
    lead = (lead | counted + cut(open_).star).optimize()
    stretch = noted(notes, whole, doubled()) | lead + cut(numerals, doubled())
    stretch |= bound_lead + cut(thousands, doubled())
    last = suffixed(inflected, False) | lead + suffixed(inflected, True)
    last |= bound_lead + suffixed({w: e for w, e in thousands.items() if w in inflected}, True)
    stretch = stretch.optimize()
    number = stretch.plus + last.optimize().ques | last
    hosts = having(*HOSTS)
    return (cost(1) + (number | suffixed(hosts, False) | noted(notes, hosts, doubled()))).optimize()
