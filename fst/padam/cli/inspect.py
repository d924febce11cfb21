import sys
from collections.abc import Iterator, Mapping
from typing import Any

import click

import padam
from padam.cli import options

_MOST_LABELS = 100
_FACTS = {
    "key": "key",
    "fst_type": "FST type",
    "arc_type": "arc type",
    "states": "states",
    "arcs": "arcs",
    "final_states": "final states",
    "input_epsilons": "input epsilons",
    "output_epsilons": "output epsilons",
    "acceptor": "acceptor",
    "weighted": "weighted",
    "input": "input",
    "output": "output",
    "input_labels": "input labels",
    "output_labels": "output labels",
    "problem": "problem",
}


@options.command("padam inspect archives/hi.far analyze")
@click.argument("path", type=options.FILE, metavar="ARCHIVE")
@click.argument("key", required=False)
@click.option("--dot", is_flag=True, help="Draw the member in Graphviz's DOT language.")
@options.token_type
@options.output_token_type
def command(path: str, key: str | None, dot: bool, **token_types: str | None) -> None:
    if dot and key is None:
        raise click.UsageError("--dot needs the KEY of the member to draw")
    archive = padam.Archive(path, **token_types)
    if key is None:
        sys.stdout.writelines(_listing(archive))
    elif dot:
        sys.stdout.write(archive[key].to_dot())
    else:
        facts = archive.describe(key)
        for field, name in _FACTS.items():
            if facts[field] is not None:
                print(f"{name:<17}{_shown(facts[field])}".rstrip())


def _listing(archive: padam.Archive) -> Iterator[str]:
    """Columns under a heading on a terminal, and tabs for a program."""
    layout = "{}\t{}\t{}\t{}\n"
    if sys.stdout.isatty():
        layout = f"{{:<{max(map(len, ['key', *archive]))}}}  {{:>8}}  {{:>9}}  {{}}\n"
        yield layout.format("key", "states", "arcs", "labels")
    for key in archive:
        facts = archive.describe(key)
        kinds = " to ".join(dict.fromkeys(filter(None, [facts["input"], facts["output"]])))
        labels = ": ".join(filter(None, [kinds, facts["problem"]]))
        yield layout.format(*map(_shown, [key, facts["states"], facts["arcs"], labels]))


def _shown(fact: Any) -> str:
    if isinstance(fact, bool):
        return "yes" if fact else "no"
    if isinstance(fact, Mapping):
        rest = f" and {len(fact) - _MOST_LABELS} more" if len(fact) > _MOST_LABELS else ""
        return " ".join(list(fact.values())[:_MOST_LABELS]) + rest
    text = "_" if fact is None else str(fact)
    return text if text.isprintable() else repr(text)
