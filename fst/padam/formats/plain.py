"""For people at a terminal: a table, or the groups in brackets."""

import unicodedata
from collections.abc import Iterable, Sequence

from padam.base.features import format_features
from padam.document import Sentence, group_spans
from padam.formats.notes import notes


def bracketed(sentence: Sentence) -> str:
    """[NG वह काला घोड़ा] [VG सो रहा है] ।"""
    forms = list(sentence._segment.forms)
    for kind, first, end in group_spans(sentence._tagging.groups):
        forms[first] = f"[{kind} {forms[first]}"
        forms[end - 1] += "]"
    return " ".join(forms)


def write_groups(sentence: Sentence) -> str:
    return "".join(f"{line}\n" for line in [bracketed(sentence), *notes(sentence)])


def write_table(sentence: Sentence) -> str:
    labels = ["" if label == "O" else label for label in sentence._tagging.groups]
    rows = [["word", "lemma", "upos", "xpos", "group", "morphemes", "features"]]
    for word, label in zip(sentence.words, labels, strict=True):
        morphemes = word.morphemes + " (guess)" * (word.source == "guess")
        features = format_features(word.feats)
        rows.append([word.text, word.lemma, word.upos, word.xpos, label, morphemes, features])
    verb_groups = [
        f"{group.text}: {format_features(group.features)}"
        for group in sentence.groups
        if group.kind == "VG" and group.features
    ]
    lines = [" ".join(sentence.text.split()), *aligned(rows), *verb_groups, *notes(sentence), ""]
    return "".join(f"{line}\n" for line in lines)


def aligned(rows: Sequence[Sequence[str]]) -> Iterable[str]:
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)
        )
        yield "  ".join(cells).rstrip()


def _width(text: str) -> int:
    """Terminal columns: none for a mark above or below a letter, two for an emoji."""
    return sum(
        0
        if unicodedata.category(character) in ("Mn", "Me", "Cf")
        else 1 + (unicodedata.east_asian_width(character) in "WF")
        for character in text
    )
