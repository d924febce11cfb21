from collections.abc import Sequence
from functools import partial
from typing import Any

import click

import padam
from padam.cli import options


@options.command('padam phonemize --syllables --stress -t "कमला ने 25 किताबें पढ़ीं"')
@options.reads_text
@click.option("--syllables", is_flag=True, help="Put . between syllables.")
@click.option("--stress", is_flag=True, help="Mark each word's stress with ˈ.")
@click.option(
    "--symbols",
    type=click.Choice(["ipa", "espeak"]),
    help="Broad IPA (the default), or espeak-ng's symbols.",
)
@click.option(
    "--voice",
    type=click.Choice(["piper", "kokoro"]),
    help="The symbols, stress and punctuation that such a voice takes; implies --speakable.",
)
@options.script
@options.speakable
@options.own_readings
def command(
    streams: options.Streams,
    lang: str | None,
    script: str | None,
    say: Sequence[str],
    rules: Sequence[str],
    symbols: str | None,
    **marks: Any,
) -> None:
    if marks["voice"] and (marks["syllables"] or symbols == "ipa"):
        option = "--syllables" if marks["syllables"] else "--symbols ipa"
        raise click.UsageError(f"--voice chooses its own symbols, and cannot go with {option}")
    pipeline = padam.load(lang, "rules", script=script, say=say, rules=rules)
    if marks["voice"] and lang:  # A voice that lacks it is refused before any text is read.
        pipeline.utterances("", marks["voice"])
    phonemize = partial(pipeline.phonemize, symbols=symbols or "ipa", **marks)
    padam.convert_lines(phonemize, in_parts=True, **streams)
