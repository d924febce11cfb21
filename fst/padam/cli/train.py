from argparse import ArgumentParser, Namespace

from padam.base.progress import Progress
from padam.cli.inputs import add_encoding_option, add_language_option, add_lexicon_option
from padam.learners.training import train

EXAMPLE = "padam train corpus.conllu --out my-model && padam tag --model my-model news.txt"


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument("corpus", nargs="+", metavar="CORPUS", help="CoNLL-U")
    parser.add_argument("--out", required=True, metavar="DIR", help="the model's folder")
    add_language_option(parser)
    add_encoding_option(parser)
    add_lexicon_option(parser)


def run(options: Namespace) -> None:
    with Progress() as progress:
        train(
            options.corpus, options.out, progress, options.lang, options.lexicon, options.encoding
        )
        progress.stage(f"wrote the model to {options.out}")
