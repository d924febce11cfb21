import sys
from argparse import ArgumentParser, Namespace

from padam.base.compiling import require
from padam.cli.inputs import add_encoding_option, add_language_option, inputs
from padam.learners.suffixes.folder import learn

EXAMPLE = "padam learn suffixes novel.txt --out learned"


def add_options(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", metavar="TEXT", help="by default, standard input")
    parser.add_argument("-t", "--text", help="read this text instead of files")
    parser.add_argument(
        "--out", required=True, metavar="DIR", help="the folder to write or add to, for --lexicon"
    )
    add_language_option(parser)
    add_encoding_option(parser)


def run(options: Namespace) -> None:
    require("compile", "padam learn suffixes")
    report = learn(inputs(options), options.out, options.lang, _warn)
    roots = f"{report.lemmas:,} {'root' if report.lemmas == 1 else 'roots'}"
    suffixes = f"{report.suffixes:,} {'suffix' if report.suffixes == 1 else 'suffixes'}"
    print(f"{options.out}: {roots} and {suffixes}")
    for name, (words, before, after) in ("running", report.running), ("distinct", report.distinct):
        print(
            f"coverage of {words:,} {name} words: "
            f"{before / words:.1%} before, {after / words:.1%} after"
        )


def _warn(message: str) -> None:
    print(f"padam: warning: {message}", file=sys.stderr)
