"""The reducts of every row of a large table at once, without the quadratic matrix.

Sets of conditions grow one attribute at a time. A row stays *open* under a set while the set and
all its subsets leave its discernibility function false, so the set that closes it is a reduct.
"""

from collections.abc import Iterator
from itertools import combinations

from padam.tables.tengram.tables import Conditions, DecisionTable, members


def find_reducts(
    table: DecisionTable, *, support: int, confidence: float
) -> Iterator[tuple[Conditions, str]]:
    """Each reduct of at least `support` rows, with its tags and the decision of those rows.

    At a `confidence` of 1 these are the reducts of the matrix. Below it, a reduct may leave that
    much of a word's rows undiscerned, so that one slip in a treebank does not undo a rule.
    """
    for decision, rows in table.deciding.items():
        search = _Search(table, decision, confidence)
        level: dict[Conditions, int] = {(): rows & ~search.without_rivals}
        while level:
            grown = {}
            for conditions, open_rows in _grow(table, level, support):
                closed = search.closed(conditions, open_rows)
                if closed.bit_count() >= support:
                    yield conditions, decision
                if (open_rows ^ closed).bit_count() >= support:
                    grown[conditions] = open_rows ^ closed
            level = grown


def _grow(
    table: DecisionTable, level: dict[Conditions, int], support: int
) -> Iterator[tuple[Conditions, int]]:
    """Each set with one more condition, and the rows that all its subsets left open."""
    endings: dict[Conditions, list[tuple[tuple[int, str], int]]] = {}
    for conditions, rows in level.items():
        if not conditions:
            for place, values in table.having.items():
                for tag, having in values.items():
                    if (rows & having).bit_count() >= support:
                        yield ((place, tag),), rows & having
        else:
            endings.setdefault(conditions[:-1], []).append((conditions[-1], rows))
    for shared, lasts in endings.items():
        for (one, these), (other, those) in combinations(sorted(lasts), 2):
            if (rows := these & those).bit_count() >= support:
                conditions = (*shared, one, other)
                for i in range(len(shared)):
                    rows &= level.get(conditions[:i] + conditions[i + 1 :], 0)
                if rows.bit_count() >= support:
                    yield conditions, rows


class _Search:
    """The discernibility functions of the rows with one decision."""

    def __init__(self, table: DecisionTable, decision: str, confidence: float) -> None:
        self._table, self._own = table, table.deciding[decision]
        self._rivals = table.everything ^ self._own
        self._slack = 1 / confidence - 1 + 1e-9
        alike: dict[Conditions, int] = {}
        for row in members(self._own):
            alike[table.contexts[row]] = alike.get(table.contexts[row], 0) | 1 << row
        # A twin is a rival that nothing tells from a row: an empty cell, which the function skips.
        self._twins: dict[int, tuple[int, int]] = {}
        self._twinned = self._most_twins = 0
        self.without_rivals = 0 if self._rivals else self._own
        for conditions, rows in alike.items():
            if twins := table.undiscerned(conditions) & self._rivals:
                self._twins[rows.bit_length() - 1] = (rows, twins.bit_count())
                self._twinned |= 1 << rows.bit_length() - 1
                self._most_twins = max(self._most_twins, twins.bit_count())
                self.without_rivals |= rows if twins == self._rivals else 0

    def closed(self, conditions: Conditions, rows: int) -> int:
        """Those of the rows whose function the conditions make true."""
        left = (self._table.undiscerned(conditions) & self._rivals).bit_count()
        left -= int(self._slack * (self._table.matching(conditions) & self._own).bit_count())
        if left <= 0:
            return rows
        if left > self._most_twins:
            return 0
        twinned = (self._twins[row] for row in members(rows & self._twinned))
        return sum(alike for alike, twins in twinned if twins >= left)
