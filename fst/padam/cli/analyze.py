from typing import Any

import click

import padam
from padam.cli import options


@options.command('padam analyze -t "लड़कों ने किताबें पढ़ीं"')
@options.reads_text
@options.lexicon
@options.script
@click.option("--no-guess", is_flag=True, help="Give _ for a word that is not listed.")
def command(streams: options.Streams, no_guess: bool, **settings: Any) -> None:
    padam.load(model="rules", **settings).write_analyses(**streams, guess=not no_guess)
