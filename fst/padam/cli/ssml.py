from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from functools import partial

from padam.base.errors import PadamError
from padam.cli.inputs import add_input_options, add_model_option, in_order, inputs, write
from padam.grammar import detect
from padam.pipeline import Pipeline, load
from padam.speech.phrases import phrases, tagged
from padam.speech.ssml import FOOTER, header, sentence_element
from padam.text.sentences import Span, find_sentences

EXAMPLE = 'padam ssml -t "राम ने बाज़ार से 2 किलो आम ख़रीदे।" | espeak-ng -m -w speech.wav'


def add_options(parser: ArgumentParser) -> None:
    add_input_options(parser)
    add_model_option(parser)
    parser.add_argument(
        "--input", choices=["text", "lines"], default="text", help="lines: one a sentence"
    )


def run(options: Namespace) -> None:
    pipeline = load(options.lang, options.model)
    lines = options.input == "lines"
    batches = (
        spans
        for _, blocks in inputs(options)
        for spans in find_sentences(blocks, pipeline._tokenizer, lines)
    )
    opened = False
    try:
        for code, elements in in_order(partial(_write, pipeline), batches, options.jobs):
            write([elements if opened else header(code) + elements])
            opened = True
    except (PadamError, KeyboardInterrupt):
        if opened:  # What was written is still a whole document.
            write([FOOTER])
        raise
    write([FOOTER if opened else header(options.lang or detect("")) + FOOTER])


def _write(pipeline: Pipeline, spans: Sequence[Span]) -> tuple[str, str]:
    """The language of the first sentence, and the elements of all."""
    sentences = tagged(pipeline, spans)
    elements = (sentence_element(phrases(pipeline, sentence)) for sentence in sentences)
    return sentences[0].lang, "".join(elements)
