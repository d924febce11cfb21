"""Finds a user's written forms in a text, as a stage of reading."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from padam.speech.changes import Change, applied
from padam.speech.own.edges import OTHER, goes_on, is_parted, kind
from padam.speech.own.table import DIGITS, NUMBER, Reading, by_spelling

Trie = dict[str, Any]  # By character or by slot. Under "" stands the reading that ends there.

_SLOTS = {DIGITS: re.compile(r"\d+"), NUMBER: re.compile(r"\d+(?:[.,:/]\d+)*")}


def trie_of(readings: Iterable[Reading], code: str) -> Trie:
    root: Trie = {}
    for written, reading in by_spelling(readings, code).items():
        node = root
        for step in (*written[0], *written[1:2], *"".join(written[2:])):
            node = node.setdefault(step, {})
        node[""] = reading
    return root


class Matcher:
    """Of the forms that begin at one place the longest wins, and then the one with no slot."""

    def __init__(self, readings: Iterable[Reading], code: str) -> None:
        self._trie = trie_of(readings, code)
        firsts = "".join(r"\d" if step in _SLOTS else re.escape(step) for step in self._trie)
        self._first = re.compile(f"[{firsts}]" if firsts else "(?!)").search

    def rewrite(self, text: str) -> str:
        return applied(text, self.changes(text))

    def changes(self, text: str) -> list[Change]:
        found: list[Change] = []
        at = 0
        while first := self._first(text, at):
            start, at = first.span()
            if goes_on(first[0], text[max(start - 2, 0) : start][::-1]):
                continue
            ends = _matches(self._trie, text, start, "")
            if best := max(ends, key=lambda match: (match[0], not match[2]), default=None):
                at, reading, filled = best
                if not (found and found[-1].start == start) and _needs_space(text, start, found):
                    found.append(Change(start, start, " "))
                found.append(Change(start, at, filled.join(reading.spoken[::2]), reading.phonemes))
                if at < len(text) and is_parted(kind(text[at - 1]), kind(text[at])):
                    found.append(Change(at, at, " "))
        return found


def _needs_space(text: str, start: int, found: list[Change]) -> bool:
    """Whether a form touches a number, a word or another form before it: 5sqft."""
    return bool(start) and (
        kind(text[start - 1]) != OTHER or bool(found and found[-1].end == start)
    )


def _matches(node: Trie, text: str, at: int, filled: str) -> Iterator[tuple[int, Reading, str]]:
    """The end, the reading and what fills its slot, for each form that goes on from here."""
    while True:
        if "" in node and not goes_on(text[at - 1], text[at : at + 2]):
            yield at, node[""], filled
        for slot, pattern in _SLOTS.items():
            if slot in node and (digits := pattern.match(text, at)):
                said = " ".join(digits[0]) if slot == DIGITS else digits[0]
                yield from _matches(node[slot], text, digits.end(), said)
        if at == len(text) or text[at] not in node:
            return
        node, at = node[text[at]], at + 1
