import os
from argparse import ArgumentParser, Namespace

from padam.cli.inputs import add_model_option
from padam.exporting import export
from padam.grammar import languages

EXAMPLE = "padam export archives && farinfo --list_fsts archives/hi.far"


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", help="other files in it stay")
    parser.add_argument("--lang", choices=languages(), help="by default, all")
    add_model_option(parser)


def run(options: Namespace) -> None:
    if not options.folder:
        options.usage_error("DIR is empty; give . for this folder")
    for name, archive in export(options.folder, options.model, options.lang).items():
        path = os.fsencode(os.path.join(options.folder, name)).decode(errors="replace")
        print(path, f"{len(archive['keys'])} keys", archive["licence"], sep="\t")
