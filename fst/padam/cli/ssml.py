from typing import Any

import click

import padam
from padam.cli import options


@options.command('padam ssml -t "राम ने बाज़ार से 2 किलो आम ख़रीदे।" | espeak-ng -m -w speech.wav')
@options.reads_text
@options.model
@click.option(
    "--input",
    type=click.Choice(["text", "lines"]),
    default="text",
    help="text finds the sentences; lines treats each line as one, and drops blank ones "
    "unless --keep-blank is given.",
)
@options.keep_blank
@options.script
@options.speakable
@options.own_readings
def command(
    streams: options.Streams, input: str, keep_blank: bool, speakable: bool, **settings: Any
) -> None:
    options.check_keep_blank(keep_blank, input)
    padam.load(**settings).write_ssml(
        **streams, lines=input == "lines", keep_blank=keep_blank, speakable=speakable
    )
