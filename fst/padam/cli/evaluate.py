import json
import os
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Mapping
from typing import Any

from padam.base.progress import Progress
from padam.cli.inputs import (
    add_encoding_option,
    add_language_option,
    add_lexicon_option,
    add_model_option,
    write,
)
from padam.document import Segment
from padam.engine import Archive
from padam.files.conllu import Annotated, read_corpus
from padam.formats.plain import aligned
from padam.grammar import grammar
from padam.learners.evaluation import evaluate, morpheme_scores
from padam.morphology.analysis import Analyser
from padam.pipeline import load
from padam.tagging.cascade import CascadeTagger
from padam.tagging.model import ARCHIVE, model_folder

EXAMPLE = "padam evaluate gold.conllu --model my-model --seen corpus.conllu"


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument("gold", nargs="+", metavar="GOLD", help="CoNLL-U with the right answers")
    add_model_option(parser)
    add_language_option(parser)
    add_encoding_option(parser)
    add_lexicon_option(parser)
    parser.add_argument(
        "--seen",
        metavar="CORPUS",
        help="count as known the words of this training corpus, not those of the lexicon",
    )
    parser.add_argument("--format", choices=["table", "json"], default="table")


def run(options: Namespace) -> None:
    pipeline = load(options.lang, options.model, lexicon=options.lexicon)
    corpus = read_corpus(options.gold, options.encoding)
    sentences = []
    with Progress() as progress:
        for done, sentence in enumerate(corpus):
            progress.update(f"sentence {done:,} of {len(corpus):,}")
            sentences.append(pipeline._tag(Segment.of(sentence)))
    if options.seen:
        seen = {t.form for one in read_corpus([options.seen], options.encoding) for t in one.tokens}
        known = [token.form in seen for sentence in corpus for token in sentence.tokens]
    else:
        known = [word.source != "guess" for sentence in sentences for word in sentence.words]
    report = evaluate(corpus, [sentence._tagging for sentence in sentences], known)
    codes = {sentence.lang for sentence in sentences}
    if options.model != "rules" and len(codes) == 1:
        report |= _morpheme_report(corpus, options.model, codes.pop())
    lines = [json.dumps(report, ensure_ascii=False)] if options.format == "json" else _lines(report)
    write(["\n".join([*lines, ""])])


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
