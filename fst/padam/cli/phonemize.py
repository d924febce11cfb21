from argparse import ArgumentParser, Namespace
from functools import partial

from padam.cli.inputs import add_input_options, map_lines
from padam.speech.sounds import SYMBOLS, pronounce

EXAMPLE = 'padam phonemize --syllables --stress -t "कमला ने 25 किताबें पढ़ीं"'


def add_options(parser: ArgumentParser) -> None:
    add_input_options(parser)
    parser.add_argument("--syllables", action="store_true", help="put . between syllables")
    parser.add_argument("--stress", action="store_true", help="mark each word's stress with ˈ")
    parser.add_argument(
        "--symbols",
        choices=SYMBOLS,
        default="ipa",
        help="broad IPA (the default), or espeak-ng's symbols; its voices expect --stress too",
    )


def run(options: Namespace) -> None:
    marks = {"syllables": options.syllables, "stress": options.stress, "symbols": options.symbols}
    map_lines(options, partial(pronounce, code=options.lang, **marks))
