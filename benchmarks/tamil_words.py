"""Tamil from raw sentences, by UD's own scorer, with and without `--split-words`.

pip install udtools
python benchmarks/tamil_words.py DATA/ta/ttb-dev.conllu [MODEL ...]
"""

import io
import sys
from pathlib import Path

from udtools import udeval

import padam

TEXT = "# text = "
MEASURES = ("Tokens", "Words", "UPOS", "Lemmas")


def as_tree(conllu: str) -> str:
    """The scorer wants a tree, so each word hangs on the one before it."""
    rows = [line.split("\t") for line in conllu.split("\n")]
    for row in rows:
        if row[0].isdigit():
            row[6:8] = [str(int(row[0]) - 1), "root" if row[0] == "1" else "dep"]
    return "\n".join("\t".join(row) for row in rows)


def report(path: Path, model: str, split_words: bool) -> None:
    gold = path.read_text(encoding="utf-8")
    text = "\n".join(line.removeprefix(TEXT) for line in gold.split("\n") if line.startswith(TEXT))
    sentences = padam.load("ta", model, split_words=split_words)(text, lines=True)
    found = "".join(sentence.to_conllu() for sentence in sentences)
    scores = udeval.evaluate(
        *(udeval.load_conllu(io.StringIO(as_tree(one)), str(path), {}) for one in (gold, found))
    )
    figures = ", ".join(f"{name} {100 * scores[name].f1:.1f}" for name in MEASURES)
    print(f"{model}, {'split' if split_words else 'whole'}: {figures}")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for name in sys.argv[2:] or ["rules", "open", "default"]:
        for split in (False, True):
            report(Path(sys.argv[1]), name, split)
