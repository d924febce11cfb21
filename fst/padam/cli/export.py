import os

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
@options.force
def command(folder: str, lang: str | None, keys: tuple[str, ...], model: str, force: bool) -> None:
    if not folder:
        raise click.UsageError("DIR is empty; give . for this folder")
    written = padam.export(folder, model, lang=lang, keys=keys or None, force=force)
    for name, archive in written.items():
        path = click.format_filename(os.path.join(folder, name))
        print(path, f"{len(archive['keys'])} keys", archive["licence"], sep="\t")
