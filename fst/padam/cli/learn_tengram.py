from typing import Any

import click

import padam
from padam.cli import options


def _share(_context: click.Context, _option: click.Parameter, share: float | None) -> float | None:
    if share is not None and not 0.5 <= share <= 1:  # click's own range lets NaN through.
        raise click.BadParameter(f"{share} is not a number from 0.5 to 1")
    return share


@options.command("padam learn tengram train.conllu --out rules")
@click.argument("corpus", nargs=-1, type=options.FILE, metavar="[CORPUS]...")
@click.option(
    "--out", type=options.FILE, metavar="DIR", help="The folder for rules.tsv and rules.far."
)
@click.option(
    "--compile",
    "table",
    type=options.FILE,
    metavar="TABLE",
    help="Compile an edited rules.tsv instead of learning from CoNLL-U.",
)
@click.option("--show", metavar="WORD", help="Print a word's table, matrix, functions and reducts.")
@click.option(
    "--window",
    type=click.IntRange(1, 5),
    metavar="N",
    help="Tags on either side; by default, the most.",
)
@click.option(
    "--column",
    type=click.Choice(["xpos", "upos"]),
    help="By default XPOS, or UPOS if there is none.",
)
@click.option(
    "--consistency",
    type=click.Choice(["word", "corpus"]),
    help="Compare each word's rules (the default), or those of all words.",
)
@click.option(
    "--min-support",
    type=options.count,
    metavar="N",
    help="By default 1 to 3, by the corpus's size.",
)
@click.option(
    "--min-confidence",
    type=float,
    callback=_share,
    metavar="P",
    help="At which a reduct is complete, by default 0.9; 1 gives exact reducts.",
)
@click.option("--no-prune", is_flag=True, help="Hold nothing back, and keep each consistent rule.")
@options.encoding
@options.force
def command(
    corpus: tuple[str, ...], out: str | None, table: str | None, no_prune: bool, **settings: Any
) -> None:
    if bool(corpus) == bool(table) or (table and settings["show"]):
        raise click.UsageError("give either a CORPUS or --compile TABLE")
    if not out and not settings["show"]:
        raise click.UsageError("missing option '--out'")
    if table and out:
        padam.compile_tengram(
            table, out, encoding=settings["encoding"], force=settings["force"], progress=True
        )
        return
    given = {name: value for name, value in settings.items() if value is not None}
    report = padam.learn_tengram(corpus, out or None, prune=not no_prune, progress=True, **given)
    if "working" in report:
        print(report["working"])
