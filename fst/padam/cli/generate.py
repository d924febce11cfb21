import re
from argparse import ArgumentParser, Namespace
from functools import partial

from padam.base.errors import PadamError
from padam.cli.inputs import add_input_options, add_word_options, map_lines
from padam.grammar import language_of
from padam.pipeline import Pipeline, load

EXAMPLE = 'padam generate -t "जाना V;3;PL;FEM;PROG;PST"'

COLUMNS = ["lemma", "features"]

# Without a tab, the features begin at the first Latin item after a lemma in a language's own
# script. After one in a Roman scheme, they begin at an item that is in capitals or holds =.
_AFTER_NATIVE = re.compile(r'[\s,;]+"?(?=\w)', re.ASCII)
_AFTER_ROMAN = re.compile(r'[\s,;]+"?(?=[A-Z0-9.]+(?:[\s,;|"]|$)|\w+\s*=)', re.ASCII)


def add_options(parser: ArgumentParser) -> None:
    add_input_options(parser)
    add_word_options(parser)
    parser.add_argument(
        "--paradigm",
        action="store_true",
        help="write each form with all its features, as for a lemma without features",
    )


def run(options: Namespace) -> None:
    pipeline = load(options.lang, "rules", lexicon=options.lexicon, script=options.script)
    map_lines(options, partial(_generate, pipeline, options.paradigm))


def _generate(pipeline: Pipeline, whole: bool, line: str) -> str:
    lemma, features = _split(line)
    if not lemma and not features:
        return ""
    if _is_header(line):
        return "\t".join([*COLUMNS, "form"])
    if whole or not features:
        forms = pipeline.paradigm(lemma, features)
        rows = [(f"{upos}|{feats}".removesuffix("|_"), text) for text, upos, feats in forms]
    else:
        rows = [(features, text) for text in pipeline.generate(lemma, features)]
    return "\n".join("\t".join((lemma, *row)) for row in rows or [(features or "_", "_")])


def _is_header(line: str) -> bool:
    names = [name for name in re.findall(r'[^\s,;"]+', line.casefold()) if name != "upos"]
    if names != COLUMNS and set(names) >= set(COLUMNS):
        raise PadamError("the columns must be lemma and features, in this order, and no others")
    return names == COLUMNS


def _split(line: str) -> tuple[str, str]:
    """A UPOS in a column of its own joins the features."""
    cells = line.split("\t")
    if len(cells) == 1:
        text = line.strip().rstrip(",;")
        cells = (_AFTER_NATIVE if language_of(text) else _AFTER_ROMAN).split(text, maxsplit=1)
    lemma, *rest = (cell.strip().strip('"').strip() for cell in cells)
    return lemma, "|".join(filter(None, rest))
