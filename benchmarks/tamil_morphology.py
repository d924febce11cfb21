"""Coverage and speed of the Tamil analyser, and the accuracy of the `rules` tier.

python benchmarks/tamil_morphology.py DATA/ta/{ttb,mwtt}-dev.conllu
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from analysers import percent, report_lookups
from padam.grammar import grammar
from padam.morphology.analysis import Analyser
from padam.tagging.rules import RuleTagger


class Written(NamedTuple):
    """A word as written, with the rows of its pieces: one row, unless the treebank splits it."""

    form: str
    rows: list[list[str]]


def sentences(path: Path) -> Iterator[list[Written]]:
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        words: list[Written] = []
        last_piece = 0
        for row in (line.split("\t") for line in block.splitlines() if line[0].isdigit()):
            if "-" in row[0]:
                words.append(Written(row[1], []))
                last_piece = int(row[0].partition("-")[2])
            elif float(row[0]) <= last_piece:
                words[-1].rows.append(row)
            else:
                words.append(Written(row[1], [row]))
        yield words


def is_counted(word: Written) -> bool:
    """Not a name, a number in digits or punctuation. TTB's PROPN for a bare oblique stem counts."""
    _, _, _, upos, xpos, *_ = word.rows[0]
    name = upos == "PROPN" and not xpos.startswith("NO")
    return not name and upos != "PUNCT" and word.form[0].isalpha()


def report(path: Path, analyser: Analyser) -> None:
    text = list(sentences(path))
    counted = [word.form for sentence in text for word in sentence if is_counted(word)]
    print(path.name)
    print("  analysed without guessing:", percent([analyser.knows(form) for form in counted]))

    tagger = RuleTagger(analyser)
    among, upos, lemmas = [], [], []
    for sentence in text:
        rows = [(row, len(word.rows) > 1) for word in sentence for row in word.rows]
        pieces = {i for i, (_, is_piece) in enumerate(rows) if is_piece}
        entries = tagger.entries([row[1] for row, _ in rows], pieces)
        for (row, _), entry, chosen in zip(
            rows, entries, tagger.tag(entries).readings, strict=True
        ):
            among.append(any(found.lemma == row[2] for found in entry.analyses))
            lemmas.append(chosen.lemma == row[2])
            upos.append(chosen.upos == row[3])
    print("  gold lemma among the analyses:", percent(among))
    print(f"  rules tier: UPOS {percent(upos)}, lemma {percent(lemmas)}")

    report_lookups(analyser, counted)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for name in sys.argv[1:]:
        report(Path(name), Analyser(grammar("ta")))
