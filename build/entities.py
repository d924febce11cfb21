"""Sentences for training, from a table in which people marked the names and nothing else.

A tagger supplies the other tags. Only the sentences with a name are used, and only for their tags.
"""

from collections.abc import Collection, Iterator
from itertools import groupby
from pathlib import Path

from corpus import lines_of
from padam import Pipeline, Word
from padam.document import group_spans
from padam.files.conllu import Annotated, Token

# The kinds of entity that are names. The others are times, numbers, products and much else.
NAMES = {"hi": ("NEP", "NEL", "NEO"), "ta": ("PER", "LOC")}
# The XPOS of an earlier word of a name, and that of its last.
XPOS = {"hi": ("NNPC", "NNP"), "ta": ("NEN-3SN--", "NEN-3SN--")}
LONGEST = 40  # Longer sentences are mostly lists and tables.


def _marked(path: Path) -> Iterator[tuple[int, list[str], list[str]]]:
    """Each sentence's first line, its words and their labels."""
    for filled, run in groupby(enumerate(lines_of(path), 1), lambda row: bool(row[1].strip())):
        rows = [(number, *line.partition("\t")[::2]) for number, line in run]
        if filled and all(len(word.split()) == 1 for _, word, _ in rows):
            yield rows[0][0], [row[1] for row in rows], [row[2].partition("\t")[0] for row in rows]


def _is_name(word: Word, code: str) -> bool:
    """A marked span also holds titles and punctuation, and in Tamil many common nouns."""
    if code == "ta":
        return word.source == "guess" and word.text[0].isalpha()
    return word.upos not in ("PUNCT", "SYM")


def named_sentences(
    code: str, data: Path, tagger: Pipeline, left_out: Collection[int]
) -> Iterator[Annotated]:
    """`left_out` has the first lines of the sentences that the corpus labels, or holds back."""
    marked = list(_marked(data / code / "entities.tsv"))
    seen = {tuple(forms) for line, forms, _ in marked if line in left_out}
    for line, forms, labels in marked:
        spans = [span for span in group_spans(labels) if span[0] in NAMES[code]]
        fresh = tuple(forms) not in seen
        seen.add(tuple(forms))
        if not spans or not fresh or len(forms) > LONGEST:
            continue
        words = tagger.tag(forms).words
        tokens = [Token(word.text, "_", word.upos, word.xpos, "_", "_", line) for word in words]
        for kind, first, end in spans:
            while kind == "NEP" and first < end - 1 and words[first].xpos == "NNC":  # A title.
                first += 1
            for at in (at for at in range(first, end) if _is_name(words[at], code)):
                closes = at == end - 1 or forms[at + 1] in "(),"
                tokens[at] = tokens[at]._replace(upos="PROPN", xpos=XPOS[code][closes])
        yield Annotated([], tokens, [])
