"""Ranks the spellings of one typed word, as a native word and as an English one."""

import re
from collections.abc import Sequence
from math import inf
from operator import itemgetter
from typing import NamedTuple

from padam.engine import Archive
from padam.grammar import Grammar
from padam.transliteration.typed.english import NOT_ENGLISH, English, EnglishWords
from padam.transliteration.typed.evidence import EVIDENCE, Breadth, Search, Spelling
from padam.transliteration.typed.mixing import LOAN, Odds

# All weights are in nats. What a word weighs as a native one, where no text had it:
ANALYSED, UNKNOWN = 17.0, 22.0
TYPING = 1.5  # A native word is typed in several ways, and an English one in one.
NATURALISED = 4.0  # A native word that only sounds like a rare English one: mil.
SELDOM = 2.0  # However common में is, "main" means it less often than मैं, and by this much.
UNTABLED = 4.0  # A spelling that the table of everyday words does not give, if it gives others.
# The reward for the names of the letters of a word in capitals, by its length: RBI, DRDO, BAHUT.
CAPITALS = {1: 50.0, 2: 9.0, 3: 7.0, 4: 4.0, 5: 2.0}
LISTED_ACRONYM = 50.0

_STRETCH = re.compile(r"(.)\1{2,}")
# Context can tell more spellings apart than a word alone can, so it gets a wider search.
_ALONE, _AMONG = Breadth(12, 10.0, 5, 6.0), Breadth(24, 12.0, 8, 9.0)
_WEIGHT = itemgetter(1)

Ranked = list[tuple[str, float]]  # Best first.


class Word(NamedTuple):
    native: Ranked
    english: Ranked  # Empty if it cannot be English.
    odds: Odds
    stem: int = 0  # As in `English`.
    suffix: str = ""


class Words:
    def __init__(self, members: Grammar, models: Grammar | Archive) -> None:
        self.english = EnglishWords(members, models)
        self.search = Search(members, models, self.english)
        self._table = models["typed_spellings"].paths
        self._tabled = frozenset(typed for typed, _ in models["typed_spellings"].pairs())
        weights = {name: both.split() for name, both in models["typed_weights"].pairs()}
        self._alone, self._among = (
            tuple(float(weights[name][i]) for name in EVIDENCE) for i in (0, 1)
        )
        self.context_share = float(weights["context"][1])

    def read(
        self, typed: str, is_alone: bool, is_careful: bool = False, breadth: Breadth | None = None
    ) -> Word:
        """`typed` is in small letters. A word that is asked for alone is less often a common one.

        `is_careful` takes the time to tell whether an English word that no table has is a loan.
        """
        typed = self._unstretched(typed)
        english = self.english.read(typed)
        letters = typed.replace("'", "")
        outputs = self.search.outputs(letters, breadth or (_ALONE if is_alone else _AMONG))
        guess = ""
        if english.weight < inf and not english.spelling:
            is_unlisted = not outputs or outputs[0][2] == inf
            guess = self.english.guess(typed) if is_careful or is_unlisted else ""
        is_plain = english is NOT_ENGLISH and typed not in self._tabled
        if is_plain and len(outputs) == 1 and outputs[0][2] < inf and len(typed) > 5:
            return Word([(outputs[0][0], 0.0)], [], Odds(outputs[0][2]))
        weights = self._alone if is_alone else self._among
        found = self.search.ranked(letters, outputs, english.spelling, guess, weights)
        while found and not self._is_sound(found[0]):
            del found[0]
        if not (is_alone and is_plain):  # Any of them may yet be chosen.
            found[1:] = filter(self._is_sound, found[1:])
        if len(typed) == 1:  # A lone letter is its name, unless the table says otherwise.
            found = [one for one in found if one.word == self.english.by_letters(typed)]
        least = found[0].weight if found else 0.0
        ranked = [(word, weight - least) for weight, word, _, _, _ in found]
        if is_plain:
            return Word(ranked, [], Odds(_rarity(found[0]) if found else UNKNOWN))
        return self._either(typed, english, guess, ranked, found)

    def _is_sound(self, one: Spelling) -> bool:
        return one.rarity < inf or one.is_analysed or self.search.is_well_formed(one.word)

    def _either(
        self, typed: str, english: English, guess: str, ranked: Ranked, found: Sequence[Spelling]
    ) -> Word:
        """Its weight as a native word is that of its best spelling that is not the English word."""
        loan = english.spelling or guess
        is_loan = [bool(loan) and self.english.are_alike(word, loan) for word, _ in ranked]
        loans = [
            pair
            for pair, one, alike in zip(ranked, found, is_loan, strict=True)
            if alike and (one.rarity < inf or one.word == loan)
        ]
        rivals = [
            _rarity(one) + TYPING + one.misfit + NATURALISED * alike
            for one, alike in zip(found, is_loan, strict=True)
            if not ((alike and english.spelling) or english.is_short)
        ]
        native = min([*rivals, UNKNOWN])
        if typed in self._tabled:
            ranked, native = self._with_table(typed, ranked)
            loans = [(loan, 0.0)] if loan else loans
        elif not english.spelling:  # The guess is only one more opinion.
            loans = ranked
        elif english.weight == inf:  # A name that the table of English words has.
            ranked = loans if native > ANALYSED else ranked
        loans = loans or ranked
        odds = Odds(native, english.weight)
        return Word(ranked or loans, loans * (english.weight < inf), odds, *english[2:4])

    def _with_table(self, typed: str, ranked: Ranked) -> tuple[Ranked, float]:
        rarity = self.search.rarity
        rows = [(word, own, own + min(rarity(word), ANALYSED)) for word, own in self._table(typed)]
        floor = min([weight + SELDOM for _, own, weight in rows if not own], default=0.0)
        tabled = {word: max(weight, floor) if own else weight for word, own, weight in rows}
        least = min(tabled.values())
        weights = {word: UNTABLED + weight for word, weight in ranked}
        # These are true frequencies, so context counts in full against them.
        share = self.context_share
        weights |= {word: share * (weight - least) for word, weight in tabled.items()}
        return sorted(weights.items(), key=_WEIGHT), least

    def _unstretched(self, typed: str) -> str:
        """Bahuuut is bahut, and sooo is so; but a stretched letter may be two: cooool, illlla."""
        if _STRETCH.search(typed):
            runs = min(len(_STRETCH.findall(typed)), 3)
            return min(
                (_shortened(typed, doubled) for doubled in range(2**runs)), key=self._oddness
            )
        if typed[-1:] == typed[-2:-1] and typed[:-1] in self._tabled:
            return typed if self._is_listed(typed) or len(typed) < 4 else typed[:-1]
        return typed

    def _is_listed(self, typed: str) -> bool:
        return typed in self._tabled or self.english.read(typed).weight < ANALYSED - 4

    def _oddness(self, typed: str) -> float:
        english = max(self.english.read(typed).weight, LOAN)
        if typed in self._tabled:
            return min(self._with_table(typed, [])[1], english)
        outputs = self.search.outputs(typed, Breadth(most=1))
        return min(english, *(rarity + weight / 4 for _, weight, rarity in outputs), 2 * UNKNOWN)

    def in_capitals(self, typed: str, word: Word, is_shouted: bool) -> Word:
        """The word again, or else an acronym. Among shouted words, only a listed one is."""
        listed = self.english.acronyms.get(typed)
        if listed or (listed is not None and not is_shouted):
            reward = LISTED_ACRONYM * (typed not in self._tabled or not is_shouted)
        elif is_shouted or (len(typed) > 1 and self._is_everyday(typed)):
            return word
        else:
            reward = CAPITALS.get(len(typed), 0.0)
        names = self.english.by_letters(typed)
        if dict(word.native).get(names, LISTED_ACRONYM / 8) >= reward:
            return word
        others = [(one, own + min(reward, UNTABLED)) for one, own in word.native if one != names]
        return self.as_english(names, others)

    @staticmethod
    def as_english(spelling: str, others: Sequence[tuple[str, float]] = ()) -> Word:
        ranked = [(spelling, 0.0), *others]
        return Word(ranked, ranked, Odds(UNKNOWN, LOAN, is_neutral=True))

    def _is_everyday(self, typed: str) -> bool:
        return typed in self._tabled or bool(self.english.read(typed).spelling)


def _rarity(one: Spelling) -> float:
    return min(one.rarity, ANALYSED if one.is_analysed else UNKNOWN)


def _shortened(typed: str, doubled: int) -> str:
    """Each stretched letter once, or twice if its bit in `doubled` is set."""
    bits = (doubled >> run & 1 for run in range(len(typed)))
    return _STRETCH.sub(lambda run: run[1] * (1 + next(bits)), typed)
