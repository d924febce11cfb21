import re
from argparse import ArgumentParser, Namespace
from functools import partial

from padam.cli.inputs import add_input_options, add_word_options, map_lines
from padam.pipeline import Pipeline, load

EXAMPLE = 'padam generate -t "जाना V;3;PL;FEM;PROG;PST"'

# Without a tab, the features begin at the first item that holds = or is followed by ;.
_UNTABBED = re.compile(r"(.+?)[\s,;]+\"?((?:[A-Z]+[|\s]+)?\w+=.*|[A-Z0-9.]+;.*)", re.ASCII)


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
    if (lemma.casefold(), features.casefold()) == ("lemma", "features"):
        return f"{lemma}\t{features}\tform"
    if whole or not features:
        forms = pipeline.paradigm(lemma, features)
        rows = [(f"{upos}|{feats}".removesuffix("|_"), text) for text, upos, feats in forms]
    else:
        rows = [(features, text) for text in pipeline.generate(lemma, features)]
    return "\n".join("\t".join((lemma, *row)) for row in rows or [(features or "_", "_")])


def _split(line: str) -> tuple[str, str]:
    """A UPOS in a column of its own joins the features."""
    cells = line.split("\t")
    if len(cells) == 1 and (match := _UNTABBED.fullmatch(line.strip())):
        cells = list(match.groups())
    lemma, *rest = (cell.strip().strip('"').strip() for cell in cells)
    return lemma, "|".join(filter(None, rest))
