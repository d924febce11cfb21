from typing import Any, TypeVar

Kind = TypeVar("Kind")

def split_records(records: list[tuple[str, float]], kind: type[Kind]) -> list[Kind]:
    """Each weighted record of docs/languages.md as a named tuple of seven fields.

    They are the lemma, UPOS, FEATS, morphemes, source, class and weight.
    """

def signature(analyses: list[Any]) -> tuple[Any, ...]:
    """Analyses less their stems, in one row: UPOS, FEATS, class, source, weight over the first."""
