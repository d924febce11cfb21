from typing import TypeVar

Kind = TypeVar("Kind")

def split_records(records: list[tuple[str, float]], kind: type[Kind]) -> list[Kind]:
    """Each weighted record of docs/languages.md as a named tuple of seven fields.

    They are the lemma, UPOS, FEATS, morphemes, source, class and weight.
    """
