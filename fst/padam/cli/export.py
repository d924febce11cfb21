import os
from typing import Any

import click

import padam
from padam.cli import options


@options.command("padam export archives && farinfo --list_fsts archives/hi.far")
@click.argument("folder", type=options.FILE, metavar="DIR")
@click.option("--lang", type=click.Choice(padam.languages()), help="By default, all.")
@click.option(
    "--keys",
    multiple=True,
    metavar="KEYS",
    help="Write only these members, parted by commas. * stands for any text, as in 'deva_to_*'.",
)
@options.model
@options.own_readings
@options.force
def command(folder: str, keys: tuple[str, ...], **settings: Any) -> None:
    if not folder:
        raise click.UsageError("DIR is empty; give . for this folder")
    for name, archive in padam.export(folder, keys=keys or None, **settings).items():
        path = click.format_filename(os.path.join(folder, name))
        print(path, f"{len(archive['keys'])} keys", archive["licence"], sep="\t")
