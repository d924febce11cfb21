from argparse import ArgumentParser, Namespace
from functools import partial

from padam.cli.inputs import add_input_options, map_lines
from padam.grammar import detect
from padam.sounds import SYMBOLS, phonemize
from padam.verbalization import verbalize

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
    say = partial(_say, options.lang, options.syllables, options.stress, options.symbols)
    map_lines(options, say)


def _say(code: str | None, syllables: bool, stress: bool, symbols: str, line: str) -> str:
    code = code or detect(line)
    spoken = verbalize(line, code)
    return phonemize(spoken, code, syllables=syllables, stress=stress, symbols=symbols)
