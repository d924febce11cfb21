"""Leftmost-longest rewriting, after Karttunen's directed replacement, with contexts.

`cdrewrite` leaves matches of different lengths to weights, and two systems may break a tie between
weights differently. Here a text has one bracketing, so a rule has one output and no weights.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import pynini

from padam_grammars.strings import any_character, any_text, union

BYTES = range(1, 256)
FIRST_BRACKET = BYTES.stop


class Reading(NamedTuple):
    """A change with one output for each input, and what all the text on either side must be."""

    change: pynini.Fst
    left: pynini.Fst | None = None
    right: pynini.Fst | None = None


def inputs(machine: pynini.Fst) -> pynini.Fst:
    return pynini.project(machine, "input").optimize()


def without(texts: pynini.Fst, *others: pynini.Fst) -> pynini.Fst:
    return pynini.difference(texts, union(others).optimize()).optimize()


def after(*endings: pynini.Fst) -> pynini.Fst:
    return (any_text() + union(endings)).optimize()


def before(*beginnings: pynini.Fst) -> pynini.Fst:
    return (union(beginnings) + any_text()).optimize()


def not_after(*endings: pynini.Fst) -> pynini.Fst:
    return without(any_text(), after(*endings))


def not_before(*beginnings: pynini.Fst) -> pynini.Fst:
    return without(any_text(), before(*beginnings))


def both(first: pynini.Fst, second: pynini.Fst) -> pynini.Fst:
    return pynini.intersect(first, second).optimize()


def first_of(change: pynini.Fst, *fallbacks: pynini.Fst) -> pynini.Fst:
    """For each input, the first of the changes that takes it."""
    for fallback in fallbacks:
        change = change | without(inputs(fallback), inputs(change)) @ fallback
    return change.optimize()


class Alphabet:
    """Bytes that no pattern tells apart share one label while a rule is built, which is faster."""

    def __init__(self, patterns: Iterable[pynini.Fst]) -> None:
        moves: dict[int, list[tuple[int, ...]]] = {byte: [] for byte in BYTES}
        for number, pattern in enumerate(patterns):
            for state in pattern.states():
                for arc in pattern.arcs(state):
                    moves[arc.ilabel].append((number, state, arc.nextstate))
        labels: dict[tuple[tuple[int, ...], ...], int] = {}
        self.label_of = {byte: labels.setdefault(tuple(moves[byte]), byte) for byte in BYTES}
        self.text = loop((label, label) for label in labels.values())

    def narrowed(self, pattern: pynini.Fst) -> pynini.Fst:
        return both(pattern, self.text)

    def widened(self, bracketed: pynini.Fst, brackets: Iterable[int]) -> pynini.Fst:
        pairs = [*self.label_of.items(), *((label, label) for label in brackets)]
        return (loop(pairs).arcsort("olabel") @ bracketed).project("input")


def loop(pairs: Iterable[tuple[int, int]]) -> pynini.Fst:
    """Any sequence of the pairs of labels."""
    machine = pynini.accep("")
    for labels in pairs:
        machine.add_arc(machine.start(), pynini.Arc(*labels, 0, machine.start()))
    return machine


class Brackets:
    """Texts in which each match stands between the two brackets of its reading."""

    def __init__(self, readings: int, text: pynini.Fst) -> None:
        self.labels = range(FIRST_BRACKET, FIRST_BRACKET + 2 * readings)
        brackets = [pynini.accep(f"[{label}]") for label in self.labels]
        self.opening, self.closing = brackets[::2], brackets[1::2]
        self.text, self.anything = text, self.ignored_in(text)

    def ignored_in(self, texts: pynini.Fst) -> pynini.Fst:
        texts = texts.copy()
        for state in texts.states():
            for label in self.labels:
                texts.add_arc(state, pynini.Arc(label, label, 0, state))
        return texts

    def around(self, matches: Sequence[pynini.Fst]) -> pynini.Fst:
        marked = zip(self.opening, matches, self.closing, strict=True)
        return union(start + match + end for start, match, end in marked)

    def in_context(self, index: int, left: pynini.Fst, right: pynini.Fst) -> pynini.Fst:
        """The bracketings that use one reading only between its contexts."""
        anything = self.anything
        wrong_left = without(anything, self.ignored_in(left)) + self.opening[index] + anything
        wrong_right = anything + self.closing[index] + without(anything, self.ignored_in(right))
        return without(without(anything, wrong_left), wrong_right)

    def passed_over(
        self, index: int, left: pynini.Fst, shape: pynini.Fst, right: pynini.Fst
    ) -> pynini.Fst:
        """The bracketings that miss a match of one reading, or prefer a lesser match to it."""
        anything, left, match = self.anything, self.ignored_in(left), self.ignored_in(shape)
        some_text = without(self.text, pynini.accep(""))
        opening, closing = union(self.opening), union(self.closing)

        outside = without(anything, anything + opening + self.text)
        missed = both(match, some_text + anything)
        longer = opening + both(match, self.text + closing + anything + some_text)
        outranked = union(self.opening[index + 1 :]) + shape + closing
        mistake = ((missed | longer | outranked) + self.ignored_in(right)).optimize()
        return both(left, outside) + mistake


def longest_match(readings: Sequence[Reading]) -> pynini.Fst:
    """Rewrites any text from the left: the longest match wins, and of equals the first listed."""
    patterns = [
        [inputs(any_text() if part is None else part) for part in (left, change, right)]
        for change, left, right in readings
    ]
    alphabet = Alphabet(part for parts in patterns for part in parts)
    patterns = [[alphabet.narrowed(part) for part in parts] for parts in patterns]
    text, brackets = alphabet.text, Brackets(len(readings), alphabet.text)

    matches = brackets.around([shape for _, shape, _ in patterns])
    bracketed = (text + (matches + text).star).optimize()
    for index, (left, _, right) in enumerate(patterns):
        bracketed = both(bracketed, brackets.in_context(index, left, right))
    for index, (left, shape, right) in enumerate(patterns):
        mistakes = brackets.passed_over(index, left, shape, right)
        bracketed = without(bracketed, mistakes)

    changes = brackets.around([reading.change.copy().optimize() for reading in readings])
    rule = (
        alphabet.widened(bracketed, brackets.labels) @ (any_character() | changes).star.optimize()
    )
    unbracketed = [(label, 0) for label in brackets.labels]
    return rule.relabel_pairs(ipairs=unbracketed, opairs=unbracketed).optimize()
