from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import cache, partial

from padam.base.caching import Cache
from padam.cli.inputs import add_input_options, add_word_options, in_order, inputs, write
from padam.files.reading import whole_words
from padam.pipeline import Pipeline, load
from padam.text.tokens import Tokenizer

EXAMPLE = 'padam analyze -t "लड़कों ने किताबें पढ़ीं"'


def add_options(parser: ArgumentParser) -> None:
    add_input_options(parser)
    add_word_options(parser)
    parser.add_argument(
        "--no-guess", action="store_true", help="give _ for a word that is not listed"
    )


def run(options: Namespace) -> None:
    pipeline = load(options.lang, "rules", lexicon=options.lexicon, script=options.script)
    work = partial(_analyze, pipeline, not options.no_guess)
    write(in_order(work, _batches(options), options.jobs))


def _batches(options: Namespace) -> Iterator[str]:
    for _, blocks in inputs(options):
        yield from whole_words(blocks)


def _analyze(pipeline: Pipeline, guess: bool, text: str) -> bytes:
    return b"".join(map(_chunks(pipeline, guess).__getitem__, text.split()))


@cache
def _chunks(pipeline: Pipeline, guess: bool) -> Cache[str, bytes]:
    return Cache(partial(_rows, pipeline, pipeline._new_tokenizer(join_hyphens=True), guess))


def _rows(pipeline: Pipeline, tokenizer: Tokenizer, guess: bool, chunk: str) -> bytes:
    rows: list[str] = []
    for word in tokenizer.split_alone(chunk):
        found = [
            "\t".join((word, *analysis[:5])) for analysis in pipeline.analyze(word, guess=guess)
        ]
        rows += dict.fromkeys(found) or [word + "\t_" * 5]
    return "\n".join([*rows, ""]).encode()
