"""Makes a whole model from a corpus: the CRF, and the tagger that is one archive."""

from collections.abc import Sequence

from padam import compiler
from padam.base.compiling import require
from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.files.conllu import read_corpus
from padam.files.reading import Source
from padam.files.storage import replacing, write_manifest
from padam.grammar import grammar, language_of
from padam.morphology.analysis import Analyser
from padam.morphology.lexicons import open_lexicons
from padam.tagging.model import ARCHIVE, FORMAT, KIND, save_model

_WITHOUT = {
    "UPOS": "the rules' tags stand in for it",
    "XPOS": "the model leaves it empty",
    "LEMMA": "lemmas will come from the analyser",
    "FEATS": "features will come from the analyser",
    "Group": "groups will come from the grammars",
}


def train(
    sources: Sequence[Source],
    out: Source,
    progress: Progress,
    code: str | None = None,
    lexicons: Sequence[Source] = (),
    encoding: str | None = None,
) -> None:
    require("train", "padam train")
    from padam.learners import cascade
    from padam.learners.crf.training import Training

    corpus = read_corpus(sources, encoding)
    code = code or language_of(" ".join(t.form for s in corpus[:500] for t in s.tokens))
    if code is None:
        raise PadamError("the corpus is in no script that padam knows; give --lang")
    words = sum(len(sentence.tokens) for sentence in corpus)
    analyser = Analyser(grammar(code), open_lexicons(lexicons).get(code, ()))
    with replacing(out) as folder:
        progress.stage(f"analysing {words:,} words in {len(corpus):,} sentences")
        training = Training(corpus, analyser, progress)
        for column, instead in _WITHOUT.items():
            if column not in training.present:
                progress.stage(f"the corpus has no {column} column: {instead}")
        save_model(training.model(str(folder)))
        progress.stage("training the tagger archive")
        cascade.train(training.completed(corpus), analyser, folder, progress)
        compiler.write_tagger(folder / ARCHIVE, folder)
        write_manifest(folder, KIND, FORMAT, language=code, columns=training.present, words=words)
