"""Rebuilds the shipped models: `python build/train_models.py DATA [hi] [ta]`.

DATA is the folder of corpora that the models' cards name. It needs `padam[train]`.
"""

import sys
from pathlib import Path

from padam.files.results import CHECKSUMS
from padam.files.storage import read_manifest, write_manifest
from padam.learners.training import train
from padam.tagging.model import ARCHIVE, FORMAT, KIND
from padam_grammars.compiler import MODEL, MODELS, compile_part

CORPORA = {"hi": "hi/hdtb-train.conllu", "ta": "ta/ttb-train.conllu"}
OWN_WEIGHT = (
    2  # The sentences beside a model are few, and show what news lacks, so they count twice.
)
TERMS = {
    "hi": {
        "licence": "CC-BY-NC-SA-4.0",
        "credit": "Trained on the Hindi Dependency Treebank, LTRC, IIIT Hyderabad",
    },
    "ta": {
        "licence": "CC-BY-NC-SA-3.0",
        "credit": "Trained on UD Tamil-TTB (Ramasamy, Žabokrtský, Zeman)",
    },
}


def main(data: Path, codes: list[str]) -> None:
    for code in codes or CORPORA:
        own = sorted((MODELS / code).glob("*.conllu")) * OWN_WEIGHT
        train([data / CORPORA[code], *own], MODELS / code, lang=code, progress=True, force=True)
        fields = read_manifest(MODELS / code, KIND, FORMAT)
        del fields[CHECKSUMS]  # Git keeps these files.
        kind, version = fields.pop("kind"), fields.pop("format")
        write_manifest(MODELS / code, kind, version, **fields, **TERMS[code])
        (MODELS / code / ARCHIVE).unlink()  # A build product: every install compiles it.
        print(compile_part(f"{code}/{MODEL}"))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
