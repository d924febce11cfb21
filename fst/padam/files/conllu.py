"""Reads CoNLL-U."""

import re
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from padam.base.errors import PadamError, warn
from padam.base.features import parse_features
from padam.files.lines import whole_lines
from padam.files.reading import File, name_of, read_blocks
from padam.files.rows import Row

MOST_WORDS = 10_000  # In one sentence.
NO_SYNTAX = "_\t_\t_"
_NATIVE = "Native="
NO_SPACE = "SpaceAfter=No"
NO_TEXT = "# text ="  # Alone, it stands for a blank line.

_RANGE = re.compile(r"([0-9]{1,9})-([0-9]{1,9})")
_EMPTY_NODE = re.compile(r"[0-9]+\.[0-9]+")
_GROUP = re.compile(r"[BI]-[A-Z]+")


class Token(NamedTuple):
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    misc: str
    line: int
    syntax: str = NO_SYNTAX  # HEAD, DEPREL and DEPS.

    @property
    def group(self) -> str:
        """`B-NG`, `I-NG` and so on, or `O`."""
        return parse_features(self.misc).get("Group", "O") if "Group=" in self.misc else "O"


class Multiword(NamedTuple):
    """A written word that stands for the words from `first` to `last`, counted from 0."""

    first: int
    last: int
    form: str
    misc: str
    between: str = "\t".join("_" * 7)  # The columns from LEMMA to DEPS.


class Annotated(NamedTuple):
    comments: list[str]
    tokens: list[Token]
    multiwords: list[Multiword]
    empty_nodes: tuple[tuple[int, str], ...] = ()  # Each line, with the number of words before it.

    @property
    def pieces(self) -> set[int]:
        """The places of the words that are parts of a written word."""
        return {i for word in self.multiwords for i in range(word.first, word.last + 1)}


def read_conllu(name: str, blocks: Iterable[str]) -> Iterator[list[Annotated]]:
    """The sentences that each block completes."""
    sentence, number = Annotated([], [], []), 0
    for lines in chain((batch.lines for batch in whole_lines(name, blocks)), [[""]]):
        complete = []
        for marked in lines:
            number += 1
            line = marked.lstrip("\ufeff")  # From files that were joined.
            if not line.strip():
                if sentence.multiwords and sentence.multiwords[-1].last >= len(sentence.tokens):
                    raise PadamError(f"{name}:{number}: the sentence ends inside a multiword token")
                if sentence.tokens or NO_TEXT in sentence.comments:
                    complete.append(sentence)
                    sentence = Annotated([], [], [])
            elif line.startswith("#"):
                sentence.comments.append(line)
            else:
                sentence = _with(sentence, Row(name, number, tuple(line.split("\t"))))
            if (
                max(len(sentence.tokens), len(sentence.comments), len(sentence.empty_nodes))
                > MOST_WORDS
            ):
                raise PadamError(f"{name}:{number}: a sentence may have at most {MOST_WORDS} lines")
        if complete:
            yield complete
    if any(sentence):
        warn(f"{name}: its last lines belong to no sentence, and are left out")


def _with(sentence: Annotated, row: Row) -> Annotated:
    if len(row.cells) > 10 and not "".join(row.cells[10:]).strip():
        row = row._replace(cells=row.cells[:10])
    if len(row.cells) != 10:
        raise row.error(
            f"malformed CoNLL-U: expected 10 tab-separated columns, found {len(row.cells)}"
        )
    name, form = row.cells[0].strip(), row.cells[1]
    *labels, misc = (cell.strip() or "_" for cell in row.cells[2:])
    expected = len(sentence.tokens) + 1
    if not form.strip():
        raise row.error("malformed CoNLL-U: FORM is empty")
    if name == str(expected):
        lemma, upos, xpos, feats = labels[:4]
        syntax = sys.intern("\t".join(labels[4:]))
        sentence.tokens.append(Token(form, lemma, upos, xpos, feats, misc, row.line, syntax))
    elif (span := _RANGE.fullmatch(name)) and expected == int(span[1]) <= int(span[2]):
        if sentence.multiwords and sentence.multiwords[-1].last >= expected - 1:
            raise row.error("malformed CoNLL-U: multiword tokens overlap")
        last = int(span[2]) - 1
        sentence.multiwords.append(Multiword(expected - 1, last, form, misc, "\t".join(labels)))
    elif _EMPTY_NODE.fullmatch(name):
        node = (expected - 1, "\t".join([name, form, *labels, misc]))
        return sentence._replace(empty_nodes=(*sentence.empty_nodes, node))
    else:
        raise row.error(f"malformed CoNLL-U: expected the ID {expected}, found {name[:20]!r}")
    return sentence


def read_corpus(sources: Iterable[File], encoding: str | None = None) -> list[Annotated]:
    """Whole files whose labels will be used, and so are checked too."""
    corpus = []
    for source in sources:
        name = name_of(source)
        batches = read_conllu(name, read_blocks(source, encoding))
        sentences = [sentence for batch in batches for sentence in batch if sentence.tokens]
        if not sentences:
            raise PadamError(f"{name}: the corpus holds no sentence")
        for token in (token for sentence in sentences for token in sentence.tokens):
            if fault := _label_fault(token):
                raise PadamError(f"{name}:{token.line}: malformed CoNLL-U: {fault}")
        corpus += sentences
    return corpus


def _label_fault(token: Token) -> str | None:
    if len(f"{token.upos} {token.xpos}".split()) != 2:
        return "a tag holds a space"
    if token.feats != "_" and token.feats.count("=") != token.feats.count("|") + 1:
        return f"FEATS {token.feats[:60]!r} is not a list of Name=Value"
    if token.group != "O" and not _GROUP.fullmatch(token.group):
        return f"the group {token.group[:20]!r} is not like B-NG or I-NG"
    return None


def with_native(misc: str, native: str) -> str:
    """MISC with a typed word's native spelling in the place of any earlier one."""
    kept = [one for one in misc.split("|") if one != "_" and not one.startswith(_NATIVE)]
    return "|".join([*kept, _NATIVE + native.replace("|", "¦")])
