"""Sentence boundaries: those that a Doc already has stand, and padam decides the rest."""

from collections.abc import Sequence
from itertools import pairwise

from spacy.tokens import Doc

import padam
from padam.integrations.spacy.alignment import Reading, read_tokens


def read_doc(pipeline: "padam.Pipeline", doc: Doc) -> tuple[list[Reading | None], set[int]]:
    """Each token's reading, and the places of the tokens that start sentences."""
    given = [token.is_sent_start for token in doc]
    if doc.has_annotation("DEP"):  # A parse settles every boundary.
        given = list(map(bool, given))
    fixed = [i for i, starts_one in enumerate(given) if starts_one or i == 0]
    readings: list[Reading | None] = []
    starts = set(fixed)
    for first, end in pairwise([*fixed, len(doc)]):
        settled = None not in given[first + 1 : end]
        stretch = read_tokens(pipeline, doc[first:end], one_sentence=settled)
        found = _later_starts(stretch, first)
        allowed = [i for i in found if given[i] is None]
        if allowed != found and not settled:
            stretch = [
                reading
                for i, j in pairwise([first, *allowed, end])
                for reading in read_tokens(pipeline, doc[i:j], one_sentence=True)
            ]
        readings += stretch
        starts.update(allowed)
    return readings, starts


def _later_starts(readings: Sequence[Reading | None], first: int) -> list[int]:
    """White space stays with the sentence before it."""
    words = [(i, reading.sentence) for i, reading in enumerate(readings, first) if reading]
    return [i for (_, before), (i, sentence) in pairwise(words) if sentence != before]


def set_starts(doc: Doc, starts: set[int]) -> None:
    """All at once, since setting one token's `is_sent_start` scans the whole Doc for a parse."""
    if doc.has_annotation("DEP"):
        return
    column = doc.to_array(["SENT_START"])
    column.view("int64")[:] = [1 if i in starts else -1 for i in range(len(doc))]
    doc.from_array(["SENT_START"], column)
