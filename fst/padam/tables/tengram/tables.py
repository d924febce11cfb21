"""Decision tables, and the rough-set steps from a table to its reducts.

An attribute is a place beside the word: -1 is the word before it. A set of rows is an integer with
one bit for each row, so that one `&` compares a row with all the others.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

WIDEST = 5
NO_TAG = "_"

Conditions = tuple[tuple[int, str], ...]
"""Attributes with their tags, from left to right."""


def attributes(window: int) -> list[int]:
    return [place for place in range(-window, window + 1) if place]


def context(tags: Sequence[str], at: int, window: int = WIDEST) -> Conditions:
    """The tags around a word. A place beyond the sentence, or without a tag, is left out."""
    near = range(max(at - window, 0), min(at + window + 1, len(tags)))
    return tuple((i - at, tags[i]) for i in near if i != at and tags[i] != NO_TAG)


def members(rows: int) -> Iterator[int]:
    while rows:
        lowest = rows & -rows
        yield lowest.bit_length() - 1
        rows ^= lowest


class DecisionTable:
    """One word's occurrences: for each, the tags around it and the tag that it took."""

    def __init__(self, window: int, rows: Iterable[tuple[Conditions, str]] = ()) -> None:
        self.contexts: list[Conditions] = []
        self.decisions: list[str] = []
        self.having: dict[int, dict[str, int]] = {place: {} for place in attributes(window)}
        self.deciding: dict[str, int] = {}
        self.everything = 0
        self._filled = dict.fromkeys(self.having, 0)
        for conditions, decision in rows:
            self.add(conditions, decision)

    def add(self, conditions: Conditions, decision: str) -> None:
        row = 1 << len(self.decisions)
        self.contexts.append(conditions)
        self.decisions.append(decision)
        self.everything |= row
        self.deciding[decision] = self.deciding.get(decision, 0) | row
        for place, tag in conditions:
            self.having[place][tag] = self.having[place].get(tag, 0) | row
            self._filled[place] |= row

    def matching(self, conditions: Conditions) -> int:
        rows = self.everything
        for place, tag in conditions:
            rows &= self.having[place].get(tag, 0)
        return rows

    def undiscerned(self, conditions: Conditions) -> int:
        """The rows that no condition tells apart. A place with no word tells nothing apart."""
        rows = self.everything
        for place, tag in conditions:
            rows &= self.having[place].get(tag, 0) | (self.everything ^ self._filled[place])
        return rows


def discernibility_matrix(table: DecisionTable) -> list[list[frozenset[int]]]:
    """For each two rows that decide differently, the attributes that tell them apart."""
    matrix = []
    for conditions, decision in zip(table.contexts, table.decisions, strict=True):
        cells: list[set[int]] = [set() for _ in table.decisions]
        rivals = table.everything ^ table.deciding[decision]
        for place, tag in conditions:
            for row in members(rivals & ~table.undiscerned(((place, tag),))):
                cells[row].add(place)
        matrix.append([frozenset(cell) for cell in cells])
    return matrix


def discernibility_function(column: Iterable[frozenset[int]]) -> set[frozenset[int]]:
    """One column of the matrix as an AND of ORs, less the clauses that others imply."""
    clauses = {cell for cell in column if cell}
    return {clause for clause in clauses if not any(other < clause for other in clauses)}


def reducts(function: set[frozenset[int]]) -> list[tuple[int, ...]]:
    """The least sets of attributes that make the function true, the shortest first."""
    places = sorted(set().union(*function))
    found: list[tuple[int, ...]] = []
    for size in range(1, len(places) + 1):
        for chosen in map(set, combinations(places, size)):
            if all(chosen & clause for clause in function) and not any(
                map(chosen.issuperset, found)
            ):
                found.append(tuple(sorted(chosen)))
    return found
