"""Rebuilds the shipped models: `python build/train_models.py DATA [hi] [ta]`.

DATA is the folder of corpora that the models' cards name. It needs `padam[train]`.
"""

import sys
from pathlib import Path

from padam.learners.training import train
from padam.progress import Progress
from padam.tagging.model import ARCHIVE
from padam_grammars.compiler import MODEL, MODELS, compile_part

CORPORA = {"hi": "hi/hdtb-train.conllu", "ta": "ta/ttb-train.conllu"}


def main(data: Path, codes: list[str]) -> None:
    for code in codes or CORPORA:
        with Progress() as progress:
            train([data / CORPORA[code]], MODELS / code, progress, code)
        (MODELS / code / ARCHIVE).unlink()  # A build product: every install compiles it.
        print(compile_part(f"{code}/{MODEL}"))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
