from argparse import ArgumentParser, Namespace
from functools import partial

from padam.cli.inputs import add_input_options, map_lines
from padam.text.normalization import normalize

EXAMPLE = 'padam normalize -t "हिन्दी में लिखी गयी"'


def add_options(parser: ArgumentParser) -> None:
    add_input_options(parser)


def run(options: Namespace) -> None:
    map_lines(options, partial(normalize, code=options.lang))
