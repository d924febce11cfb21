"""The notation of the steps: a word that matters is `{its text|its class and value}`.

पाँच is `{पाँच|aB5}`, where the two letters number the set of roles that the word has. A number that
has been read has a sign in their place. Its words are kept for as long as it may stay in words.

Rules are built with one stand-in for the bytes of a word and one for those between notes, which
keeps them small until `over_any_text` spells the stand-ins out.
"""

import string
from collections.abc import Iterable
from functools import cache

import pynini

from padam_grammars.heard.lexicon import NUMERALS, Entry, Lexicon, Slots
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    longest_match,
    not_after,
    not_before,
)
from padam_grammars.strings import any_character, any_of, cost, delete, insert, literal, union

AMOUNT = "#"  # In digits, to be grouped.
YEAR = "@"  # Said as years are, so a year unless it counts something.
FIXED = "="  # In digits, as it stands: a code, a time or a year.
SMALL = "?"  # In words, unless its neighbours or `all` ask for digits.
DOUBTFUL = "!"  # In words, unless a unit shows that it is a number: ஆறு.
VERB = "$"  # As a small number, but a verb at the end of a clause: दो.
HOMONYM = "*"  # English, but more often a native word, even before what is counted: सेवन दिन में.
WRITTEN, UNWRITTEN = AMOUNT + YEAR + FIXED, SMALL + DOUBTFUL + VERB + HOMONYM

IN_WORD, IN_TEXT = "~", "^"
VALUE_SIGNS = string.digits + ".,:/+-% "
# The bytes of the Indic scripts and their joiners, and whatever else a noted word may hold.
WORD_BYTES = [0xE0, 0xE2, *range(0x80, 0xC0), *f"{string.ascii_letters}{string.digits}- ".encode()]
TEXT_BYTES = [byte for byte in range(1, 256) if byte not in b"{} "]


@cache
def text() -> pynini.Fst:
    return literal(IN_WORD).star.optimize()


@cache
def digit() -> pynini.Fst:
    return any_of(string.digits)


@cache
def any_value() -> pynini.Fst:
    return any_of(VALUE_SIGNS).star.optimize()


@cache
def gap() -> pynini.Fst:
    return literal(" ").plus.optimize()


def digits(least: int, most: int | None = None) -> pynini.Fst:
    return pynini.closure(digit(), least, most or least).optimize()


def among(numbers: Iterable[int]) -> pynini.Fst:
    return any_of(map(str, numbers))


def drop(machine: pynini.Fst) -> pynini.Fst:
    return pynini.cross(machine, "").optimize()


def note(classes: pynini.Fst, value: pynini.Fst | None = None) -> pynini.Fst:
    value = any_value() if value is None else value
    return (literal("{") + text() + literal("|") + classes + value + literal("}")).optimize()


def value_of(classes: pynini.Fst, value: pynini.Fst | None = None) -> pynini.Fst:
    """Leaves of a note only what `value` makes of its value."""
    value = any_value() if value is None else value
    return (drop(literal("{") + text() + literal("|") + classes) + value + delete("}")).optimize()


def number(kinds: str = WRITTEN + UNWRITTEN, value: pynini.Fst | None = None) -> pynini.Fst:
    return note(any_of(kinds), value)


def written(kind: str, value: pynini.Fst) -> pynini.Fst:
    return (insert("{|" + kind) + value + insert("}")).optimize()


class Notes:
    """The notes of one language's words."""

    def __init__(self, lexicon: Lexicon, others: Iterable[Entry] = ()) -> None:
        """`others` are the entries of what is not listed, such as suffixes."""
        self.lexicon = lexicon
        made = [{"plain"}, {"blocked"}, {"small"}, {"small", "english"}, {"repeat", "small"}]
        entries = [*lexicon.entries.values(), *others]
        sets = {tuple(sorted(roles)) for roles in (*made, *(each.roles for each in entries))}
        letters = string.ascii_letters
        self._classes = {
            frozenset(roles): letters[place // len(letters)] + letters[place % len(letters)]
            for place, roles in enumerate(sorted(sets))
        }
        self.gap = gap()
        self.joint = gap().ques.optimize()  # Number words may be written as one.

    def name(self, *roles: str) -> str:
        """The class that has just these roles."""
        return self._classes[frozenset(roles)]

    def names(self, *roles: str, also: str = "", but: Iterable[str] = ()) -> list[str]:
        """The classes that have one of the roles."""
        return [
            name
            for held, name in self._classes.items()
            if held & set(roles) and (not also or also in held) and held.isdisjoint(but)
        ]

    def classes(self, *roles: str, also: str = "", but: Iterable[str] = ()) -> pynini.Fst:
        return any_of(self.names(*roles, also=also, but=but))

    def word(
        self, *roles: str, value: pynini.Fst | None = None, also: str = "", but: Iterable[str] = ()
    ) -> pynini.Fst:
        return note(self.classes(*roles, also=also, but=but), value)

    def read(
        self, *roles: str, value: pynini.Fst | None = None, also: str = "", but: Iterable[str] = ()
    ) -> pynini.Fst:
        return value_of(self.classes(*roles, also=also, but=but), value)

    def phrase(self, slots: Slots) -> pynini.Fst:
        """The words, each after a gap."""
        words = literal("")
        for slot in slots:
            words += self.gap + self.word(slot)
        return words.optimize()

    def demoted(self, classes: pynini.Fst, role: str = "plain") -> pynini.Fst:
        """The same word, with only this role."""
        label = drop(classes + any_value()) + insert(self.name(role))
        return (literal("{") + text() + literal("|") + label + literal("}")).optimize()

    def after(self, words: pynini.Fst) -> pynini.Fst:
        return after(words + self.gap)

    def before(self, words: pynini.Fst) -> pynini.Fst:
        return before(self.gap + words)

    def not_counting(self) -> pynini.Fst:
        """What follows is nothing that a number measures or counts."""
        roles = ("unit", "currency", "percent", "duration", "counted", "many")
        return not_before(self.gap + self.word(*roles))

    def run_start(self) -> pynini.Fst:
        numeral = self.word(*NUMERALS)
        return not_after(numeral + self.joint, numeral + self.gap + self.word("point") + self.gap)

    def run_end(self) -> pynini.Fst:
        numeral = self.word(*NUMERALS)
        return both(
            not_before(self.joint + numeral, self.word("part")),
            not_before(self.gap + self.word("point") + self.gap + numeral),
        )

    def any_piece(self) -> pynini.Fst:
        """A note, or a byte between notes."""
        classes = any_of([*self._classes.values(), *WRITTEN, *UNWRITTEN, "(", ")"])
        return (any_of(IN_TEXT + " ") | note(classes)).optimize()

    def rule(self, *readings: Reading) -> pynini.Fst:
        return over_any_text((self.any_piece().star @ longest_match(readings)).optimize())


def over_any_text(rule: pynini.Fst) -> pynini.Fst:
    """Spells the stand-ins out. Text that the steps before did not write is copied, at a cost."""
    meanings = {ord(IN_WORD): WORD_BYTES, ord(IN_TEXT): TEXT_BYTES}
    rule, free = rule.copy(), pynini.Weight.one(rule.weight_type())
    readers: dict[tuple[int, int, int], int] = {}
    for state in list(rule.states()):
        arcs = list(rule.arcs(state))
        if not any(arc.ilabel in meanings for arc in arcs):
            continue
        rule.delete_arcs(state)
        for arc in arcs:
            if arc.ilabel not in meanings:
                rule.add_arc(state, arc)
                continue
            # States that read the same bytes to the same end share their arcs.
            if (key := (arc.ilabel, arc.olabel, arc.nextstate)) not in readers:
                readers[key] = rule.add_state()
                for byte in meanings[arc.ilabel]:
                    copied = byte if arc.olabel == arc.ilabel else arc.olabel
                    rule.add_arc(readers[key], pynini.Arc(byte, copied, free, arc.nextstate))
            rule.add_arc(state, pynini.Arc(0, 0, free, readers[key]))
    return or_copied(rule)


def or_copied(rule: pynini.Fst) -> pynini.Fst:
    """Each character costs more to copy than any rule spends on it."""
    return union([rule, (cost(1) + (any_character() + cost(1)).star).optimize()])
