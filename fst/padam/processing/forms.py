"""Answers lines that ask for a lemma's forms."""

import re

from padam.base.errors import PadamError
from padam.grammar import language_of
from padam.processing.annotator import Annotator

COLUMNS = ["lemma", "features"]

# Without a tab, the features begin at the first Latin item after a lemma in a language's own
# script. After one in a Roman scheme, they begin at an item that is in capitals or holds =.
_AFTER_NATIVE = re.compile(r'[\s,;]+"?(?=\w)', re.ASCII)
_AFTER_ROMAN = re.compile(r'[\s,;]+"?(?=[A-Z0-9.]+(?:[\s,;|"]|$)|\w+\s*=)', re.ASCII)


def answer(annotator: Annotator, whole: bool, line: str) -> str:
    lemma, features = _split(line)
    if not lemma and not features:
        return ""
    if _is_header(line):
        return "\t".join([*COLUMNS, "form"])
    if whole or not features:
        forms = annotator.paradigm(lemma, features)
        rows = [(f"{upos}|{feats}".removesuffix("|_"), text) for text, upos, feats in forms]
    else:
        rows = [(features, text) for text in annotator.generate(lemma, features)]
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
