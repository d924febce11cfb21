from collections.abc import Sequence
from typing import Any

import click

import padam
from padam.cli import options


@options.command("padam build my-words.csv --out my-words")
@click.argument("tables", nargs=-1, type=options.FILE, metavar="[TABLE]...")
@click.option(
    "--out",
    type=options.FILE,
    metavar="DIR",
    help="The folder to write, for --lexicon, from tables with the columns lemma, paradigm and, "
    "if you like, meaning and weight.",
)
@click.option("--paradigms", is_flag=True, help="List the paradigms that a row may name, and stop.")
@options.lang
@options.encoding
@options.force
def command(
    tables: tuple[str, ...], out: str, paradigms: bool, lang: str | None, **settings: Any
) -> None:
    if paradigms and (tables or out):
        raise click.UsageError("--paradigms takes no tables and no --out")
    if paradigms:
        _list_paradigms([lang] if lang else padam.languages("morphology"))
    elif tables and out:
        count = padam.build(tables, out, lang=lang, **settings)
        print(f"{click.format_filename(out)}: {count:,} {'entry' if count == 1 else 'entries'}")
    else:
        raise click.UsageError("give at least one TABLE, and --out")


def _list_paradigms(codes: Sequence[str]) -> None:
    listed = {code: padam.paradigms(code) for code in codes}
    print("language", "paradigm", "its lemmas", "meanings, the default first", sep="\t")
    for code, paradigms in listed.items():
        for name, paradigm in paradigms.items():
            print(code, name, paradigm["lemmas"], " ".join(paradigm["meanings"]), sep="\t")
