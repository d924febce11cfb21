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
    default="ipa",
    help="Broad IPA (the default), or espeak-ng's symbols; its voices expect --stress too.",
)
@options.speakable
@options.own_readings
def command(
    streams: options.Streams,
    lang: str | None,
    say: Sequence[str],
    rules: Sequence[str],
    **marks: Any,
) -> None:
    phonemize = partial(padam.load(lang, "rules", say=say, rules=rules).phonemize, **marks)
    padam.convert_lines(phonemize, in_parts=True, **streams)
