from argparse import ArgumentParser, Namespace
from functools import cache, partial

from padam.cli.inputs import add_input_options, map_lines
from padam.transliteration.conversion import line_converter
from padam.transliteration.schemes import READABLE, built_in

EXAMPLE = 'padam translit --from deva --to itrans -t "लड़का घर जा रहा था"'

_converter = cache(line_converter)


def add_options(parser: ArgumentParser) -> None:
    sources = f"{', '.join(sorted(built_in()))}, or the path of your own table"
    parser.add_argument("--from", dest="source", required=True, metavar="SCHEME", help=sources)
    targets = f"any of those, or {READABLE}"
    parser.add_argument("--to", dest="target", required=True, metavar="SCHEME", help=targets)
    parser.add_argument("--strict", action="store_true", help="stop at an ill-formed sequence")
    add_input_options(parser)


def _convert(source: str, target: str, strict: bool, lang: str | None, line: str) -> str:
    return _converter(source, target, strict=strict, lang=lang)(line)


def run(options: Namespace) -> None:
    # A wrong scheme is reported before any input is read.
    _converter(options.source, options.target, strict=options.strict, lang=options.lang)
    map_lines(
        options, partial(_convert, options.source, options.target, options.strict, options.lang)
    )
