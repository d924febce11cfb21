"""Trains the tagger that is one archive: weights from counts, and TENGRAM rules to correct them."""

import tempfile
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from padam import compiler
from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.base.records import Analysis
from padam.engine import Archive
from padam.files.conllu import Annotated
from padam.files.reading import Source
from padam.learners.tengram.folder import filled_columns
from padam.learners.tengram.learning import Settings, Tagged, hold_back, learn
from padam.morphology.analysis import LONGEST_WORD, Analyser
from padam.tables import morphemes, weights
from padam.tables.cascade import Tables, write_tables
from padam.tables.tengram.sheet import as_listed
from padam.tables.tengram.tables import NO_TAG
from padam.tables.weights import Word
from padam.tagging.cascade import CascadeTagger, without_shape

# XPOS with more tags than this spells out features, and is too sparse for sequences of three.
_MOST_TAGS = 64
_FOLDS = 4
_RULES = Settings(confidence=0.8)  # Conditions read a first pass, which has errors of its own.

Sentences = Sequence[Sequence[Word]]


def train(
    corpus: Sequence[Annotated], analyser: Analyser, folder: Source, progress: Progress
) -> None:
    """Writes the tables that `compiler.write_tagger` compiles. Needs Pynini."""
    column = choose_column(corpus)
    progress.stage(f"Counting {column.upper()} tags for the one-archive tagger")
    sentences = _analysed(corpus, analyser, column, progress)
    rest, held = hold_back(sentences)
    model = morphemes.fit(_examples(rest), _examples(held))
    tables = _counted(sentences, column, model)
    progress.stage("Learning its TENGRAM rules")
    first_passes = _first_passes(corpus, sentences, tables, analyser, progress) if held else {}
    tagged = [
        Tagged(
            [word.spelled if _is_listable(word.spelled) else "" for word in sentence],
            [word.tag for word in sentence],
            first_passes.get(i),
        )
        for i, sentence in enumerate(sentences)
    ]
    write_tables(folder, tables._replace(rules=learn(tagged, _RULES, progress).rules))


def choose_column(corpus: Sequence[Annotated]) -> str:
    """`xpos` or `upos`. The other one, if the corpus has it, follows from it word by word."""
    columns = filled_columns(corpus)
    if not columns:
        raise PadamError("the corpus lacks XPOS and UPOS tags")
    tags = {token.xpos for sentence in corpus for token in sentence.tokens}
    return columns[-1] if len(tags) > _MOST_TAGS else columns[0]


def _is_listable(spelled: str) -> bool:
    return len(spelled) <= LONGEST_WORD and as_listed(spelled) == spelled and "\0" not in spelled


def _analysed(
    corpus: Sequence[Annotated], analyser: Analyser, column: str, progress: Progress
) -> Sentences:
    known: dict[tuple[str, bool], tuple[str, tuple[Analysis, ...]]] = {}
    words: dict[tuple[str, bool, str, str], Word] = {}
    sentences = []
    for done, sentence in enumerate(corpus):
        progress.update(f"Analysing: {done:,} of {len(corpus):,} sentences")
        pieces, found = sentence.pieces, []
        for i, token in enumerate(sentence.tokens):
            form, piece = token.form, i in pieces
            if (form, piece) not in known:
                spelled = analyser.spell(form)
                analyses = analyser.analyze_spelled(spelled, form, True, piece)
                known[form, piece] = spelled, tuple(without_shape(form, analyses))
            tags = (token.xpos, token.upos) if column == "xpos" else (token.upos, token.xpos)
            if (key := (form, piece, *tags)) not in words:
                words[key] = Word(*known[form, piece], *(as_listed(t) or NO_TAG for t in tags))
            found.append(words[key])
        sentences.append(found)
    return sentences


def _tally(sentences: Iterable[Sequence[Word]]) -> Counter[Word]:
    return Counter(word for sentence in sentences for word in sentence if word.tag != NO_TAG)


def _examples(sentences: Sentences) -> morphemes.Examples:
    examples: morphemes.Examples = Counter()
    for word, times in _tally(sentences).items():
        examples[morphemes.readings(word.analyses), word.tag] += times
    return examples


def _counted(sentences: Sentences, column: str, model: morphemes.MorphemeModel) -> Tables:
    words = _tally(sentences)
    listable = Counter({word: n for word, n in words.items() if _is_listable(word.spelled)})
    own = weights.own_classes(listable)
    return Tables(
        column,
        weights.word_weights(listable, own),
        weights.analysis_weights(words),
        model,
        weights.sequence_weights(sentences, own, sorted({word.tag for word in words})),
        weights.other_tags(listable),
        [],
    )


def _first_passes(
    corpus: Sequence[Annotated],
    sentences: Sentences,
    whole: Tables,
    analyser: Analyser,
    progress: Progress,
) -> dict[int, list[str]]:
    """Each sentence as weights tag it that have not seen it, errors and all."""
    # A first pass does not ask the morpheme model, and an empty one is quick to compile.
    other = morphemes.OTHER
    counts = {place: {other: table[other]} for place, table in whole.morphemes.counts.items()}
    model, found = whole.morphemes._replace(counts=counts), {}
    with tempfile.TemporaryDirectory() as scratch:
        for fold in range(_FOLDS):
            progress.update(f"Tagging part {fold + 1} of {_FOLDS} with weights from the others")
            # Runs of sentences, so that the part's names are as new as those of a new text.
            start, end = (len(corpus) * n // _FOLDS for n in (fold, fold + 1))
            others = [*sentences[:start], *sentences[end:]]
            if _tally(others):
                path = Path(scratch, f"{fold}.far")
                tables = _counted(others, whole.column, model)
                compiler.write_tagger(path, tables._replace(others={}))
                tagger = CascadeTagger(analyser, Archive(path))
                for i in range(start, end):
                    found[i] = tagger.tags([t.form for t in corpus[i].tokens], corpus[i].pieces)
    return found
