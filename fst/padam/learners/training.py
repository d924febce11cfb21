"""Makes a whole model from a corpus: the CRF, and the tagger that is one archive."""

from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from padam import compiler
from padam.base.compiling import require
from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.files.conllu import Annotated, read_corpus
from padam.files.reading import Files, Source, listed
from padam.files.results import Results
from padam.grammar import grammar, language_of
from padam.morphology.analysis import Analyser
from padam.morphology.lexicons import open_lexicons
from padam.tables.cascade import FILES
from padam.tagging.model import ARCHIVE, FORMAT, KIND, WEIGHTS, save_model
from padam.tagging.names import folders
from padam.text.legacy import font_advice

_FILES = (WEIGHTS, ARCHIVE, *FILES)
_WITHOUT = {
    "UPOS": "the rules' tags stand in for it",
    "XPOS": "the model leaves it empty",
    "LEMMA": "lemmas will come from the analyser",
    "FEATS": "features will come from the analyser",
    "Group": "groups will come from the grammars",
}


@font_advice()
def train(
    corpus: Files,
    out: Source,
    *,
    also: Files = (),
    lang: str | None = None,
    lexicon: Source | Sequence[Source] = (),
    encoding: str | None = None,
    progress: bool = False,
    force: bool = False,
) -> None:
    """Trains a model on CoNLL-U, and writes the folder that `load` takes as its `model`.

    It learns from the files `also` too, but leans to `corpus` where their conventions differ.
    """
    require("train", "padam train")
    fields: dict[str, Any] = {}
    with Progress(progress) as shown:
        with Results(out, KIND, FORMAT, force).draft(_FILES, _FILES, fields) as folder:
            main, others = (
                [read_corpus([file], encoding) for file in listed(files)] if files else []
                for files in (corpus, also)
            )
            sentences = list(chain(*main))
            code = lang or language_of(" ".join(t.form for s in sentences[:500] for t in s.tokens))
            if code is None:
                raise PadamError("the corpus is in no script that padam knows; give --lang")
            grammar(code).require("morphology", "tagging")
            analyser = Analyser(grammar(code), open_lexicons(folders(lexicon)).get(code, ()))
            fields |= _fill(folder, main, others, analyser, shown)
        shown.stage(f"wrote the model to {out}")


def _fill(
    folder: Path,
    main: list[list[Annotated]],
    others: list[list[Annotated]],
    analyser: Analyser,
    progress: Progress,
) -> dict[str, Any]:
    """Writes the model's files, and gives what its manifest says."""
    from padam.learners import cascade
    from padam.learners.crf.samples import Corpus
    from padam.learners.crf.training import Training

    corpus = list(chain(*main, *others))
    code, words = analyser.grammar.code, sum(len(sentence.tokens) for sentence in corpus)
    progress.stage(f"analysing {words:,} words in {len(corpus):,} sentences")
    training = Training(
        [*map(Corpus, main), *(Corpus(one, True) for one in others)], analyser, progress
    )
    for column, instead in _WITHOUT.items():
        if column not in training.present:
            progress.stage(f"the corpus has no {column} column: {instead}")
    save_model(training.model(str(folder)))
    progress.stage("training the tagger archive")
    # It cannot keep conventions apart, so it learns from the main corpus alone.
    cascade.train(training.completed(list(chain(*main))), analyser, folder, progress)
    compiler.write_tagger(folder / ARCHIVE, folder)
    return {"language": code, "columns": training.present, "words": words}
