import math
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from padam.base.compiling import require
from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.cli.inputs import add_encoding_option, positive
from padam.files.conllu import read_corpus
from padam.learners.tengram.folder import compile_into, filled_columns, learn_into, tagged
from padam.learners.tengram.learning import Settings
from padam.learners.tengram.working import working
from padam.tables.tengram.sheet import as_listed
from padam.tables.tengram.tables import WIDEST

EXAMPLE = "padam learn tengram train.conllu --out rules"


def _share(value: str) -> float:
    try:
        share = float(value)
    except ValueError:
        share = math.nan
    if not 0.5 <= share <= 1:
        raise ArgumentTypeError(f"{value!r} is not a number from 0.5 to 1")
    return share


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("corpus", nargs="*", metavar="CORPUS", help="tagged CoNLL-U")
    add("--out", metavar="DIR", help="the folder for rules.tsv and rules.far")
    add("--compile", metavar="TABLE", help="compile an edited rules.tsv instead of learning")
    add("--show", metavar="WORD", help="print a word's table, matrix, functions and reducts")
    add(
        "--window",
        type=positive,
        choices=range(1, WIDEST + 1),
        default=WIDEST,
        help="tags on either side (default: %(default)s)",
    )
    add("--column", choices=("xpos", "upos"), help="by default XPOS, or UPOS if there is none")
    add(
        "--consistency",
        choices=("word", "corpus"),
        default="word",
        help="compare each word's rules (the default), or all words' as the paper does",
    )
    add("--min-support", type=positive, metavar="N", help="by default 1 to 3, by the corpus's size")
    add(
        "--min-confidence",
        type=_share,
        default=Settings().confidence,
        metavar="P",
        help="at which a reduct is complete; 1 gives exact reducts (default: %(default)s)",
    )
    add("--no-prune", action="store_true", help="hold nothing back, and keep each consistent rule")
    add_encoding_option(parser)


def run(options: Namespace) -> None:
    if bool(options.corpus) == bool(options.compile) or (options.compile and options.show):
        options.usage_error("give either a CORPUS or --compile TABLE")
    if not options.out and not options.show:
        options.usage_error("the following arguments are required: --out")
    if options.out:
        require("compile", "padam learn tengram")
    with Progress() as progress:
        if options.compile:
            compile_into(options.out, Path(options.compile), options.encoding, progress)
        else:
            _learn(options, progress)


def _learn(options: Namespace, progress: Progress) -> None:
    corpus = read_corpus(options.corpus, options.encoding)
    columns = [column for column in filled_columns(corpus) if options.column in (None, column)]
    if not columns:
        wanted = (options.column or "").upper() or "XPOS or UPOS"
        raise PadamError(f"{', '.join(options.corpus)}: the corpus lacks {wanted} tags")
    if columns[0] == "upos" and not options.column:
        progress.stage("The corpus lacks XPOS tags, so the rules are for UPOS")
    sentences = tagged(corpus, columns[0])
    if options.show:
        print(*working(sentences, as_listed(options.show), options.window), sep="\n")
    if options.out:
        settings = Settings(
            window=options.window,
            support=options.min_support,
            confidence=options.min_confidence,
            across_words=options.consistency == "corpus",
            prune=not options.no_prune,
        )
        learn_into(options.out, sentences, columns[0], settings, progress)
