from typing import Any

import click

import padam
from padam.cli import options


@options.command('padam generate -t "जाना V;3;PL;FEM;PROG;PST"')
@options.reads_text
@options.lexicon
@options.script
@click.option(
    "--paradigm",
    is_flag=True,
    help="Write each form with all its features, as for a lemma without features.",
)
def command(streams: options.Streams, paradigm: bool, **settings: Any) -> None:
    padam.load(model="rules", **settings).write_forms(**streams, paradigm=paradigm)
