"""The steps of the method for one word, laid out as the paper lays them out."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from padam.base.errors import PadamError
from padam.learners.tengram.learning import Tagged, decision_table, occurrences
from padam.tables.tengram.tables import (
    discernibility_function,
    discernibility_matrix,
    reducts,
)

_EMPTY = "φ"
_ROWS_OF_A_TAG = 4  # The matrix is quadratic, and this one is for reading.


def working(sentences: Sequence[Tagged], word: str, window: int) -> Iterator[str]:
    """The decision table, the matrix, and each row's function and reducts, as lines."""
    places = occurrences(sentences).get(word)
    if not places:
        raise PadamError(f"the corpus has no tagged word {word!r}")
    seen: Counter[str] = Counter()
    shown = []
    for sentence, at in places:
        seen[sentence.tags[at]] += 1
        shown += [(sentence, at)] if seen[sentence.tags[at]] <= _ROWS_OF_A_TAG else []
    table = decision_table(shown, window)
    names = [f"s{number}" for number in range(1, len(table.decisions) + 1)]
    yield f"Decision table: {len(shown)} of {len(places):,} occurrences"
    yield "\t".join(["", *(f"c{place}" for place in table.having), "c0"])
    for name, conditions, tag in zip(names, table.contexts, table.decisions, strict=True):
        yield "\t".join([name, *(dict(conditions).get(at, _EMPTY) for at in table.having), tag])
    matrix = discernibility_matrix(table)
    yield "\nDiscernibility matrix"
    yield "\t".join(["", *names])
    for i, (name, cells) in enumerate(zip(names, matrix, strict=True)):
        yield "\t".join([name, *(_joined(cell, ",") or _EMPTY for cell in cells[: i + 1])])
    functions = [discernibility_function(column) for column in matrix]
    yield "\nDiscernibility functions"
    for name, function in zip(names, functions, strict=True):
        clauses = (f"({_joined(clause, ' ∨ ')})" for clause in sorted(function, key=sorted))
        yield f"{name}\t{' ∧ '.join(clauses) or _EMPTY}"
    yield "\nReducts"
    for name, function in zip(names, functions, strict=True):
        sets = (f"{{{_joined(reduct, ',')}}}" for reduct in reducts(function))
        yield f"{name}\t{' '.join(sets) or _EMPTY}"


def _joined(places: Iterable[int], joint: str) -> str:
    return joint.join(f"c{place}" for place in sorted(places))
