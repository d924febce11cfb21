"""Rebuilds the shipped models: `python build/train_models.py DATA [hi] [ta] [open] [default]`.

DATA is the folder of corpora that the models' cards name. It needs `padam[train]`.
"""

import sys
import tempfile
from pathlib import Path

import corpus
import padam
from entities import named_sentences
from padam.base import places
from padam.files.conllu import read_corpus
from padam.files.results import CHECKSUMS
from padam.files.storage import read_manifest, write_manifest
from padam.tagging.model import ARCHIVE, FORMAT, KIND
from padam_grammars.compiler import compile_part, model_source

TREEBANKS = {"hi": "hi/hdtb-train.conllu", "ta": "ta/ttb-train.conllu"}
TEXTS = {
    "hi": "Pratham Books' StoryWeaver, Tatoeba, Common Voice, TICO-19 and IL-NER",
    "ta": "Pratham Books' StoryWeaver, Common Voice, TICO-19 and multiNER",
}
TREEBANK_TERMS = {
    "hi": ("CC-BY-NC-SA-4.0", "the Hindi Dependency Treebank, LTRC, IIIT Hyderabad"),
    "ta": ("CC-BY-NC-SA-3.0", "UD Tamil-TTB (Ramasamy, Žabokrtský, Zeman)"),
}
# These parts are so unlike news that they only fill its gaps, and so `default` takes them as they
# are. It keeps the others apart, since their conventions may go against the treebank's.
UNLIKE_NEWS = {
    "hi": {"chat", "commands", "dialogue", "everyday", "fiction", "mixed", "questions", "reviews"},
    "ta": set(),
}
# Where the Tamil treebanks disagree, the models keep to the grammars: a lemma, and its labels.
RELABELLED = {"ஒரு": ("NUM", "Ux-------", "NumType=Card")}


def treebank(code: str, data: Path, scratch: Path) -> Path:
    sentences = read_corpus([data / TREEBANKS[code]])
    for sentence in sentences:
        for at, token in enumerate(sentence.tokens):
            if token.lemma in RELABELLED:
                upos, xpos, feats = RELABELLED[token.lemma]
                sentence.tokens[at] = token._replace(upos=upos, xpos=xpos, feats=feats)
    return corpus.write(scratch / "treebank.conllu", sentences)


def terms(model: str, code: str) -> dict[str, str]:
    own = f"padam's model-labelled corpus, with text from {TEXTS[code]}"
    if model == "open":
        return {"licence": "CC-BY-4.0", "credit": f"Trained on {own}"}
    licence, treebank = TREEBANK_TERMS[code]
    return {"licence": licence, "credit": f"Trained on {treebank}, and on {own}"}


def names(code: str, data: Path, tagger: str | Path, scratch: Path) -> Path:
    """The sentences with names that our corpus does not have, with their other words tagged."""
    labelled = corpus.sentences(corpus.CORPUS / code / f"entities{corpus.LABELS}", data)
    lines = {source[1] for source in map(corpus.source_of, labelled) if source}
    named = named_sentences(code, data, padam.load(code, tagger), lines)
    return corpus.write(scratch / "names.conllu", named)


def ship(model: str, code: str, main: list[Path], also: list[Path]) -> None:
    folder = model_source(code, places.MODELS[model])
    padam.train(main, folder, also=also, lang=code, progress=True, force=True)
    fields = read_manifest(folder, KIND, FORMAT)
    del fields[CHECKSUMS]  # Git keeps these files.
    kind, version = fields.pop("kind"), fields.pop("format")
    write_manifest(folder, kind, version, **fields, **terms(model, code))
    (folder / ARCHIVE).unlink()  # A build product: every install compiles it.
    print(compile_part(f"{code}/{places.MODELS[model]}"))


def ship_default(code: str, data: Path, scratch: Path) -> None:
    main = [treebank(code, data, scratch)]
    like_news = {path.stem for path in corpus.files(code)} - UNLIKE_NEWS[code]
    if unlike := corpus.for_training(code, data, like_news):
        main.append(corpus.write(scratch / "unlike.conllu", unlike))
    like = corpus.write(scratch / "like.conllu", corpus.for_training(code, data, UNLIKE_NEWS[code]))
    ship("default", code, main, [like, names(code, data, "open", scratch)])


def main(data: Path, wanted: set[str]) -> None:
    models = wanted & places.MODELS.keys() or places.MODELS.keys()
    for code in sorted(wanted & TREEBANKS.keys() or TREEBANKS):
        with tempfile.TemporaryDirectory() as folder:
            scratch = Path(folder)
            if "open" in models:
                own = corpus.write(scratch / "own.conllu", corpus.for_training(code, data))
                padam.train(own, scratch / "first", lang=code, progress=True)
                ship("open", code, [own], [names(code, data, scratch / "first", scratch)])
            if "default" in models:
                ship_default(code, data, scratch)


if __name__ == "__main__":
    if len(sys.argv) < 2 or set(sys.argv[2:]).difference(TREEBANKS, places.MODELS):
        sys.exit(__doc__)
    try:
        main(Path(sys.argv[1]), set(sys.argv[2:]))
    except padam.PadamError as failure:
        sys.exit(str(failure))
