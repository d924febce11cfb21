import sys
from typing import Any

import click

import padam
from padam.cli import options


@options.command('padam tag --format groups -t "वह काला घोड़ा सो रहा है।"')
@options.reads_text
@options.model
@options.lexicon
@options.script
@click.option(
    "--input",
    type=click.Choice(["text", "lines", "conllu"]),
    default="text",
    help="text finds the sentences; lines treats each line as one, and drops blank ones "
    "unless --keep-blank is given; conllu keeps its words, tree and comments.",
)
@options.keep_blank
@click.option(
    "--boundaries",
    is_flag=True,
    help="In CoNLL-U, mark each file with # newdoc and each paragraph with # newpar.",
)
@click.option(
    "--format",
    type=click.Choice(["table", "groups", "conllu", "json", "html"]),
    help="By default table at a terminal, and conllu elsewhere.",
)
@click.option(
    "--grouping",
    type=click.Choice(["chunks", "phrases"]),
    default="chunks",
    help="phrases also joins possessives and conjuncts.",
)
@click.option(
    "--tagset",
    default="ud",
    metavar="NAME",
    help="For XPOS: ud (the treebank's own), hindi or pandian.",
)
@click.option(
    "--qualifiers",
    type=options.FILE,
    metavar="TABLE",
    help="For --model rules: which words can qualify which.",
)
@click.option(
    "--split-words",
    is_flag=True,
    help="Cut Tamil words into the pieces that the UD treebank counts as words.",
)
@click.option("--explain", is_flag=True, help="Show the analyses that competed, and what decided.")
@click.option(
    "--survivors",
    type=options.count,
    metavar="N",
    help="Also list up to N taggings that the grammar's constraints leave.",
)
def command(
    streams: options.Streams,
    input: str,
    format: str | None,
    keep_blank: bool,
    boundaries: bool,
    explain: bool,
    survivors: int | None,
    **settings: Any,
) -> None:
    options.check_keep_blank(keep_blank, input)
    if boundaries and format not in (None, "conllu"):
        raise click.UsageError("--boundaries needs --format conllu")
    if settings["split_words"] and input == "conllu":
        raise click.UsageError("--split-words cuts text, and --input conllu keeps its own words")
    padam.load(**settings).write_tags(
        **streams,
        input=input,
        format=format or ("table" if sys.stdout.isatty() and not boundaries else "conllu"),
        keep_blank=keep_blank,
        boundaries=boundaries,
        explain=explain,
        survivors=survivors or 0,
    )
