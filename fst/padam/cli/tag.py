import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from importlib import import_module
from itertools import count

from padam.cli.inputs import (
    add_input_options,
    add_model_option,
    add_word_options,
    in_order,
    inputs,
    positive,
    write,
)
from padam.document import Segment, Sentence
from padam.files.conllu import Annotated, read_conllu
from padam.formats.conllu import numbered
from padam.pipeline import GROUPINGS, Pipeline, load
from padam.text.sentences import Span, find_sentences

EXAMPLE = 'padam tag --format groups -t "वह काला घोड़ा सो रहा है।"'

_WRITERS = {
    "table": ("plain", "write_table"),
    "groups": ("plain", "write_groups"),
    "conllu": ("conllu", "write"),
    "json": ("json", "write"),
    "html": ("html", "write"),
}


def add_options(parser: ArgumentParser) -> None:
    add_input_options(parser)
    add_model_option(parser)
    add_word_options(parser)
    add = parser.add_argument
    add(
        "--input", choices=["text", "lines", "conllu"], default="text", help="lines: one a sentence"
    )
    add("--format", choices=list(_WRITERS), help="by default table at a terminal, else conllu")
    add("--grouping", choices=GROUPINGS, default="chunks", help="phrases: the larger groups")
    add("--tagset", default="ud", help="for XPOS: ud (the treebank's own), hindi or pandian")
    add("--qualifiers", metavar="TABLE", help="for --model rules: which words can qualify which")
    add("--explain", action="store_true", help="show the analyses that competed, and what decided")
    add(
        "--survivors",
        type=positive,
        default=0,
        metavar="N",
        help="also list up to N taggings that the grammar's constraints leave",
    )


def run(options: Namespace) -> None:
    pipeline = load(
        options.lang,
        options.model,
        grouping=options.grouping,
        tagset=options.tagset,
        lexicon=options.lexicon,
        script=options.script,
        qualifiers=options.qualifiers,
    )
    style = options.format or ("table" if sys.stdout.isatty() else "conllu")
    module = import_module(f"padam.formats.{_WRITERS[style][0]}")
    writer = getattr(module, _WRITERS[style][1])
    work = partial(_tag, pipeline, writer, options.explain, options.survivors)
    results = in_order(work, _batches(options, pipeline), options.jobs)
    if style == "conllu":
        numbers = count(1)
        results = ([numbered(next(numbers), text) for text in texts] for texts in results)
    header = getattr(module, "HEADER", "").encode()
    for texts in results:
        write([header + b"".join(texts)])
        header = b""
    write([header + getattr(module, "FOOTER", "").encode()])


def _batches(options: Namespace, pipeline: Pipeline) -> Iterator[Sequence[Span | Annotated]]:
    for name, blocks in inputs(options):
        if options.input == "conllu":
            yield from read_conllu(name, blocks)
        else:
            yield from find_sentences(blocks, pipeline._tokenizer, options.input == "lines")


def _tag(
    pipeline: Pipeline,
    writer: Callable[[Sentence], str | bytes],
    explain: bool,
    survivors: int,
    batch: Sequence[Span | Annotated],
) -> list[bytes]:
    texts = []
    segments = [
        pipeline._segment(one) if isinstance(one, Span) else Segment.of(one) for one in batch
    ]
    for sentence in pipeline._tag_all(segments):
        if explain:
            sentence._explanations = pipeline._explain(sentence)
        if survivors:
            sentence._survivors = pipeline.survivors(sentence, survivors)
        text = writer(sentence)
        texts.append(text if isinstance(text, bytes) else text.encode())
    return texts
