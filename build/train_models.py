"""Rebuilds the shipped models: `python build/train_models.py DATA [hi] [ta]`.

DATA is the folder of corpora that the models' cards name. It needs `padam[train]`.
"""

import sys
from pathlib import Path

from padam.learners.training import train
from padam.progress import Progress
from padam.storage import read_manifest, write_manifest
from padam.tagging.model import ARCHIVE, FORMAT, KIND
from padam_grammars.compiler import MODEL, MODELS, compile_part

CORPORA = {"hi": "hi/hdtb-train.conllu", "ta": "ta/ttb-train.conllu"}
LICENCES = {"hi": "CC-BY-NC-SA-4.0", "ta": "CC-BY-NC-SA-3.0"}


def main(data: Path, codes: list[str]) -> None:
    for code in codes or CORPORA:
        with Progress() as progress:
            train([data / CORPORA[code]], MODELS / code, progress, code)
        fields = read_manifest(MODELS / code, KIND, FORMAT) | {"licence": LICENCES[code]}
        write_manifest(MODELS / code, fields.pop("kind"), fields.pop("format"), **fields)
        (MODELS / code / ARCHIVE).unlink()  # A build product: every install compiles it.
        print(compile_part(f"{code}/{MODEL}"))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
