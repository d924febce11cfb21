from typing import Any

import click

import padam
from padam.cli import options


@options.command("padam learn suffixes novel.txt --out learned")
@click.argument("files", nargs=-1, type=options.FILE, metavar="[TEXT]...")
@options.text
@click.option(
    "--out",
    type=options.FILE,
    required=True,
    metavar="DIR",
    help="The folder to write or add to, for --lexicon.",
)
@options.lang
@options.encoding
@options.force
def command(files: tuple[str, ...], text: str | None, out: str, **settings: Any) -> None:
    report = padam.learn_suffixes(options.sources(files, text), out, progress=True, **settings)
    roots = f"{report['roots']:,} {'root' if report['roots'] == 1 else 'roots'}"
    suffixes = f"{report['suffixes']:,} {'suffix' if report['suffixes'] == 1 else 'suffixes'}"
    print(f"{click.format_filename(out)}: {roots} and {suffixes}")
    for name in ("running", "distinct"):
        words, before, after = (report[name][key] for key in ("words", "before", "after"))
        print(
            f"coverage of {words:,} {name} words: "
            f"{before / words:.1%} before, {after / words:.1%} after"
        )
