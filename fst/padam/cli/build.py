from argparse import ArgumentParser, Namespace

from padam import compiler
from padam.base.compiling import require
from padam.cli.inputs import add_encoding_option, add_language_option
from padam.grammar import languages
from padam.learners import building

EXAMPLE = "padam build my-words.csv --out my-words"


def add_options(parser: ArgumentParser) -> None:
    columns = "with the columns lemma, paradigm and, if you like, meaning and weight"
    parser.add_argument("tables", nargs="*", metavar="TABLE", help=columns)
    parser.add_argument("--out", metavar="DIR", help="the folder to write, for --lexicon")
    parser.add_argument(
        "--paradigms", action="store_true", help="list the paradigms that a row may name, and stop"
    )
    add_language_option(parser)
    add_encoding_option(parser)


def run(options: Namespace) -> None:
    if options.paradigms and (options.tables or options.out):
        options.usage_error("--paradigms takes no tables and no --out")
    if not options.paradigms and not (options.tables and options.out):
        options.usage_error("give at least one TABLE, and --out")
    require("compile", "padam build")
    if options.paradigms:
        print("language", "paradigm", "its lemmas", "meanings, the default first", sep="\t")
        for code in [options.lang] if options.lang else languages():
            for name, paradigm in compiler.paradigms(code).items():
                print(code, name, paradigm.requirement, " ".join(paradigm.meanings), sep="\t")
        return
    count = building.build(options.tables, options.out, options.lang, options.encoding)
    print(f"{options.out}: {count:,} {'entry' if count == 1 else 'entries'}")
