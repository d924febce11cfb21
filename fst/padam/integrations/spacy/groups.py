"""Groups as spans, and the noun chunks that follow from them.

A group's head and features are written in its span's ID, as in `1 Case=Nom|Number=Plur`, where the
head is token 1 of the span. Unlike user data, an ID survives a plain DocBin and `Doc.from_docs`.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby

from spacy.morphology import Morphology
from spacy.tokens import Doc, Span, Token

from padam import PadamError
from padam.integrations.spacy.alignment import Reading

KEY = "groups"
_AFTER_NOUN = ("ADP", "PART", "PUNCT", "SPACE")


def set_groups(doc: Doc, readings: Sequence[Reading | None]) -> None:
    """A group is left out if its head shares a token with another's, as वे does in पढ़ीं।वे."""
    spans = []
    words = [(i, reading) for i, reading in enumerate(readings) if reading]
    for _, run in groupby(words, key=lambda word: id(word[1].group)):
        members = list(run)
        first, last = members[0][0], members[-1][0]
        for i, reading in members:
            if reading.group and reading.is_head:
                written = f"{i - first} {Morphology.dict_to_feats(reading.group.features)}"
                spans.append(Span(doc, first, last + 1, reading.group.kind, span_id=written))
    doc.spans[KEY] = spans
    # The Doc may be older than the component, or come from another pipeline's vocabulary.
    doc.noun_chunks_iterator = doc.vocab.get_noun_chunks = noun_chunks


def head(span: Span) -> Token | None:
    """The head of the group that the span lies in."""
    group = _group_around(span)
    return None if group is None else _head(group)


def features(span: Span) -> dict[str, str] | None:
    """The features of the group that the span lies in."""
    group = _group_around(span)
    return None if group is None else dict(Morphology.feats_to_dict(group.id_.partition(" ")[2]))


def noun_chunks(doclike: Doc | Span) -> Iterator[tuple[int, int, int]]:
    """Noun groups less their postpositions and particles, as spaCy's chunks lack prepositions."""
    doc = doclike.doc
    if KEY not in doc.spans and len(doc):
        raise PadamError("this Doc has no noun chunks: the component 'padam' has not run on it")
    label = doc.vocab.strings.add("NP")
    for group in doc.spans.get(KEY, ()):
        if group.label_ == "NG":
            end, least = group.end, _head(group).i + 1
            while end > least and doc[end - 1].pos_ in _AFTER_NOUN:
                end -= 1
            if end < group.end and doc[end].text == ".":  # It ends an abbreviation: बी.ए. में.
                end += 1
            yield group.start, end, label


def _head(group: Span) -> Token:
    return group[int(group.id_.partition(" ")[0])]


def _group_around(span: Span) -> Span | None:
    groups = span.doc.spans.get(KEY, ())
    place = bisect_right(groups, span.start, key=lambda group: group.start)
    return groups[place - 1] if place and span.end <= groups[place - 1].end else None
