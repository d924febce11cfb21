"""Coverage and speed of the Hindi analyser.

python benchmarks/hindi_morphology.py DATA/hi/hdtb-{dev,fiction}.conllu
"""

import sys
from pathlib import Path
from typing import NamedTuple

from analysers import percent, report_lookups
from padam.base.features import parse_features
from padam.grammar import grammar
from padam.morphology.analysis import Analyser

OPEN_CLASSES = ("NOUN", "VERB", "ADJ")
# The treebank often drops these marks from a lemma: करोड for करोड़.
PLAIN = str.maketrans({"\u093c": None, "\u0901": "\u0902"})


class Gold(NamedTuple):
    form: str
    lemma: str
    upos: str
    gender: str | None


def words(path: Path) -> list[Gold]:
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines())
    return [
        Gold(row[1], row[2], row[3], parse_features(row[5]).get("Gender"))
        for row in rows
        if row[0].isdigit()
    ]


def is_counted(word: Gold) -> bool:
    """Not a name, a number in digits or punctuation."""
    return word.upos not in ("PROPN", "PUNCT") and word.form[0].isalpha()


def is_among(word: Gold, analyser: Analyser, guess: bool) -> bool:
    """Whether one analysis has the gold lemma and, for a noun that has one, the gold gender."""
    gender = word.gender if word.upos == "NOUN" else None
    return any(
        found.lemma.translate(PLAIN) == word.lemma.translate(PLAIN)
        and gender in (None, parse_features(found.feats).get("Gender"))
        for found in analyser.analyze(word.form, guess=guess)
    )


def report(path: Path, analyser: Analyser) -> None:
    text = words(path)
    counted = [word.form for word in text if is_counted(word)]
    print(path.name)
    print("  analysed without guessing:", percent([analyser.knows(form) for form in counted]))

    open_class = [word for word in text if word.upos in OPEN_CLASSES]
    for guess, name in ((True, "the analyses"), (False, "the unguessed analyses")):
        hits = [is_among(word, analyser, guess) for word in open_class]
        print(f"  gold lemma and gender among {name}:", percent(hits))

    report_lookups(analyser, counted)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for name in sys.argv[1:]:
        report(Path(name), Analyser(grammar("hi")))
