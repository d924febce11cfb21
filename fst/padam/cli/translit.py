from functools import partial
from typing import Any

import click

import padam
from padam.cli import options


class _Scheme(click.Path):
    def shell_complete(self, ctx: click.Context, param: click.Parameter, incomplete: str) -> Any:
        names = [*padam.scheme_names(), "readable"]
        found = click.Choice(names).shell_complete(ctx, param, incomplete)
        return found or super().shell_complete(ctx, param, incomplete)


@options.command('padam translit --from deva --to itrans -t "लड़का घर जा रहा था"')
@options.reads_text
@click.option(
    "--from",
    "source",
    type=_Scheme(readable=False),
    required=True,
    metavar="SCHEME",
    help=f"{', '.join(padam.scheme_names())}, readable (as people type), or the path of "
    "your own table.",
)
@click.option(
    "--to",
    "target",
    type=_Scheme(readable=False),
    required=True,
    metavar="SCHEME",
    help="Any of those.",
)
@click.option("--strict", is_flag=True, help="Stop at an ill-formed sequence.")
@click.option("--keep-english", is_flag=True, help="From readable, leave English words in Latin.")
@click.option(
    "--nbest",
    type=options.count,
    metavar="N",
    help="From readable, write word⇥spelling⇥weight for the N best spellings of each line's word.",
)
@click.option("--natural-n", is_flag=True, help="From deva to tamil, write ன inside a word: மானவ.")
def command(streams: options.Streams, nbest: int | None, **settings: Any) -> None:
    for option, given in ("--nbest", nbest), ("--keep-english", settings["keep_english"]):
        if given and settings["source"].lower() != "readable":
            raise click.UsageError(f"{option} needs --from readable")
    convert = padam.Transliterator(**settings)
    if nbest:
        padam.convert_lines(partial(_ranked, convert, nbest), **streams)
    else:
        padam.convert_lines(convert, in_parts=True, **streams)


def _ranked(convert: padam.Transliterator, limit: int, line: str) -> str:
    if not line.strip():
        return ""
    found = convert.candidates(word := " ".join(line.split()), limit)
    return "\n".join(f"{word}\t{spelling}\t{weight:g}" for spelling, weight in found)
