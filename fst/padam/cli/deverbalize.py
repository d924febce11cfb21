from functools import partial

import click

import padam
from padam.cli import options


@options.command('padam deverbalize -t "पाँच हज़ार दो सौ रुपए"')
@options.reads_text
@click.option(
    "--all", is_flag=True, help="Write every number wholly in digits, small and round ones too."
)
@click.option("--native-digits", is_flag=True, help="Write the digits of the language's script.")
def command(streams: options.Streams, lang: str | None, all: bool, native_digits: bool) -> None:
    pipeline = padam.load(lang, "rules")
    deverbalize = partial(pipeline.deverbalize, all=all, native_digits=native_digits)
    padam.convert_lines(deverbalize, in_parts=True, **streams)
