from typing import Any

import click

import padam
from padam.cli import options


@options.command("padam train corpus.conllu --out my-model && padam tag --model my-model news.txt")
@click.argument("corpus", nargs=-1, required=True, type=options.FILE, metavar="CORPUS...")
@click.option(
    "--out",
    type=options.FILE,
    required=True,
    metavar="DIR",
    help="The folder for the model that the CoNLL-U gives.",
)
@click.option(
    "--also",
    type=options.FILE,
    multiple=True,
    metavar="FILE",
    help="More CoNLL-U, whose conventions give way to those of CORPUS; may be repeated.",
)
@options.lang
@options.encoding
@options.lexicon
@options.force
def command(**settings: Any) -> None:
    padam.train(**settings, progress=True)
