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
@options.lang
@options.encoding
@options.lexicon
@options.force
def command(**settings: Any) -> None:
    padam.train(**settings, progress=True)
