"""How often the first form generated is UniMorph's, and how fast forms are generated.

python benchmarks/generation.py DATA/hi/unimorph-verbs.tsv [--errors]
"""

import argparse
import re
import time
import unicodedata
from collections import Counter
from pathlib import Path

import padam

# The spellings that count as one: nasal marks, the nukta, and the glide.
ACCEPTED = [
    ("ँ", "ं"),
    ("़", ""),
    ("(?<=[ािइआोुे])ये|(?<=ग)ये", "ए"),
    ("(?<=[ाआोुे])यी|(?<=ग)यी", "ई"),
]


def folded(form: str, features: str) -> str:
    for old, new in ACCEPTED:
        form = re.sub(old, new, form)
    # In the subjunctive and the presumptive, होना has two first persons.
    return form.replace(" होऊं", " हूं") if re.search("SBJV|LGSPEC3", features) else form


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("--errors", action="store_true", help="print each miss")
    options = parser.parse_args()
    text = unicodedata.normalize("NFC", options.table.read_text(encoding="utf-8"))
    rows = [line.split("\t") for line in text.splitlines()]
    hindi = padam.load("hi", "rules")
    started = time.process_time()
    firsts = [(hindi.generate(lemma, features) or ["_"])[0] for lemma, _, features in rows]
    seconds = time.process_time() - started
    right: Counter[str] = Counter()
    for (lemma, form, features), first in zip(rows, firsts, strict=True):
        right["letter for letter"] += first == form
        accepted = folded(first, features) == folded(form, features)
        right["accepted spellings aside"] += accepted
        if options.errors and not accepted:
            print(lemma, features, form, first, sep="\t")
    for measure, count in right.items():
        print(f"first form right, {measure}: {count / len(rows):.2%} of {len(rows):,}")
    print(f"{len(rows) / seconds:,.0f} requests a second, loading included")


if __name__ == "__main__":
    main()
