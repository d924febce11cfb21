"""`padam.evaluate`: tags a corpus's words, and reports the scores."""

import os
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, islice
from typing import Any

from padam.base.columns import aligned
from padam.base.progress import Progress
from padam.engine import Archive
from padam.files.conllu import Annotated, read_corpus
from padam.files.reading import Files, Source, listed
from padam.grammar import detect, grammar
from padam.learners.scores import morpheme_scores, score
from padam.morphology.analysis import Analyser
from padam.tagging.cascade import CascadeTagger
from padam.tagging.lattice import Tagging
from padam.tagging.model import ARCHIVE, model_folder
from padam.tagging.names import folders, model_name
from padam.tagging.taggers import SENTENCES_AT_ONCE, Taggers
from padam.text.legacy import font_advice
from padam.text.segments import Segment


class Report(dict[str, Any]):
    """The scores as a dict, which prints as tables."""

    def __str__(self) -> str:
        return "\n".join(_lines(self))


@font_advice()
def evaluate(
    gold: Files,
    model: Source = "default",
    *,
    lang: str | None = None,
    lexicon: Source | Sequence[Source] = (),
    seen: Files | None = None,
    encoding: str | None = None,
    progress: bool = False,
) -> dict[str, Any]:
    """A model's scores on CoNLL-U. Known words are those of the corpus `seen`, or else listed."""
    model = model_name(model)
    taggers = Taggers(lang, model, folders(lexicon))
    corpus = read_corpus(listed(gold), encoding)
    codes = [taggers.code or detect(Segment.of(sentence).text) for sentence in corpus]
    taggings: list[Tagging] = []
    with Progress(progress) as shown:
        for code, same in groupby(zip(codes, corpus, strict=True), lambda pair: pair[0]):
            while run := [sentence for _, sentence in islice(same, SENTENCES_AT_ONCE)]:
                shown.update(f"sentence {len(taggings):,} of {len(corpus):,}")
                tagger = taggers[code]
                entries = [tagger.entries([t.form for t in one.tokens], one.pieces) for one in run]
                taggings += tagger.tag_all(entries)
    if seen:
        forms = {t.form for one in read_corpus(listed(seen), encoding) for t in one.tokens}
        known = [token.form in forms for sentence in corpus for token in sentence.tokens]
    else:
        known = [word.analysis.source != "guess" for one in taggings for word in one.readings]
    report = Report(score(corpus, taggings, known, codes))
    if model != "rules" and len(set(codes)) == 1:
        report.update(_morpheme_report(corpus, model, codes[0]))
    return report


def _morpheme_report(corpus: list[Annotated], model: str, code: str) -> dict[str, Any]:
    archive = Archive(os.path.join(model_folder(model, code), ARCHIVE))
    tagger = CascadeTagger(Analyser(grammar(code)), archive, ["morphemes"])
    if all(getattr(token, tagger.column) == "_" for one in corpus for token in one.tokens):
        return {}
    return {"morpheme_model": morpheme_scores(corpus, tagger)}


def _lines(report: Mapping[str, Any]) -> Iterator[str]:
    yield from _table("Accuracy", report["accuracy"])
    yield from _table("Groups", report["groups"])
    for column, tags in report["tags"].items():
        yield from _table(f"{column.upper()} tags", tags)
        confusions = {
            f"{one['gold']} → {one['predicted']}": {
                "count": one["count"],
                "examples": " ".join(one["examples"]),
            }
            for one in report["confusions"][column]
        }
        yield from _table(f"{column.upper()} confusions, gold → predicted", confusions)
    if model := report.get("morpheme_model"):
        overall = {"all": {"recall": model["accuracy"], "perplexity": model["perplexity"]}}
        yield from _table("The morpheme model alone", model["tags"] | overall)


def _table(title: str, rows: Mapping[str, Mapping[str, Any]]) -> Iterator[str]:
    if rows:
        columns = list(dict.fromkeys(column for row in rows.values() for column in row))
        body = [[name, *(str(row.get(c, "")) for c in columns)] for name, row in rows.items()]
        yield from (title, *aligned([["", *columns], *body]), "")
