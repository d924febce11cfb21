from typing import Any

import click

import padam
from padam.cli import options


class _Scheme(click.Path):
    def shell_complete(self, ctx: click.Context, param: click.Parameter, incomplete: str) -> Any:
        names = [*padam.scheme_names(), *["readable"] * (param.name == "target")]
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
    help=f"{', '.join(padam.scheme_names())}, or the path of your own table.",
)
@click.option(
    "--to",
    "target",
    type=_Scheme(readable=False),
    required=True,
    metavar="SCHEME",
    help="Any of those, or readable.",
)
@click.option("--strict", is_flag=True, help="Stop at an ill-formed sequence.")
def command(streams: options.Streams, **settings: Any) -> None:
    padam.convert_lines(padam.Transliterator(**settings), in_parts=True, **streams)
