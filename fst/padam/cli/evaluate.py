import json
from typing import Any

import click

import padam
from padam.cli import options


@options.command("padam evaluate gold.conllu --model my-model --seen corpus.conllu")
@click.argument("gold", nargs=-1, required=True, type=options.FILE, metavar="GOLD...")
@options.model
@options.lang
@options.encoding
@options.lexicon
@click.option(
    "--seen",
    type=options.FILE,
    metavar="CORPUS",
    help="Count as known the words of this training corpus, not those of the lexicon.",
)
@click.option("--format", type=click.Choice(["table", "json"]), default="table")
def command(format: str, **settings: Any) -> None:
    report = padam.evaluate(**settings, progress=True)
    print(json.dumps(report, ensure_ascii=False) if format == "json" else report)
