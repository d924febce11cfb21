from argparse import ArgumentParser, Namespace
from functools import partial

from padam.cli.inputs import add_input_options, map_lines
from padam.speech.verbalization import verbalize

EXAMPLE = 'padam verbalize -t "15 अगस्त 1947 को ₹5.50"'


def add_options(parser: ArgumentParser) -> None:
    add_input_options(parser)


def run(options: Namespace) -> None:
    map_lines(options, partial(verbalize, code=options.lang))
