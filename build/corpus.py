"""Joins padam's labels to the public texts that they are for, and parts them again.

    python build/corpus.py restore DATA FOLDER     # The whole corpus as CoNLL-U
    python build/corpus.py strip DATA FILE         # A corrected file, as labels without words

corpus/README.md describes the files.
"""

import re
import sys
import zlib
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from itertools import takewhile
from pathlib import Path

from padam.base.errors import PadamError
from padam.files.conllu import Annotated, Token, read_corpus

CORPUS = Path(__file__).parents[1] / "corpus"
LABELS = ".labels"
HELD_BACK = "# held_back = yes"
SECOND_OPINION = "second-opinion"  # Sentences of the other files, labelled independently.

_SOURCE = re.compile(r"# source = ([\w/-]+\.\w+):([1-9][0-9]*)")
_SPAN = re.compile(r"([0-9]+):([0-9]+)")
_EDIT = re.compile(r"-([0-9]+)\+(.*)")


def files(code: str) -> list[Path]:
    return sorted([*(CORPUS / code).glob("*.conllu"), *(CORPUS / code).glob(f"*{LABELS}")])


def sentences(path: Path, data: Path) -> list[Annotated]:
    """A file of the corpus, with its words."""
    stored = read_corpus([path])
    return [_restored(one, path, data) for one in stored] if path.suffix == LABELS else stored


def for_training(code: str, data: Path, left_out: Collection[str] = ()) -> list[Annotated]:
    """`left_out` names parts, such as `news`."""
    paths = (path for path in files(code) if path.stem not in (SECOND_OPINION, *left_out))
    return [one for path in paths for one in sentences(path, data) if HELD_BACK not in one.comments]


def source_of(sentence: Annotated) -> tuple[str, int] | None:
    """The public file that a sentence is from, and the line on which it starts."""
    found = next(filter(None, map(_SOURCE.fullmatch, sentence.comments)), None)
    return (found[1], int(found[2])) if found else None


@cache
def lines_of(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8").split("\n")
    except (OSError, UnicodeError) as error:
        raise PadamError(f"{path}: cannot be read: {error}") from None


def _text(sentence: Annotated, where: str, data: Path) -> str:
    """Its line of the public file. A table has a word on each line, and they are joined."""
    if not (source := source_of(sentence)):
        raise PadamError(f"{where}: the sentence has no comment `# source = FILE:LINE`")
    lines = lines_of(data / source[0])[source[1] - 1 :]
    if source[0].endswith(".tsv"):
        return " ".join(line.partition("\t")[0] for line in takewhile(str.strip, lines))
    return lines[0] if lines else ""


def _checksum(forms: Iterable[str]) -> str:
    return f"# checksum = {zlib.crc32(' '.join(forms).encode()):08x}"


def _restored(sentence: Annotated, path: Path, data: Path) -> Annotated:
    where = f"{path}:{sentence.tokens[0].line}"
    text, tokens, spans = _text(sentence, where, data), [], []
    for token in sentence.tokens:
        span, edit = _SPAN.fullmatch(token.form), _EDIT.fullmatch(token.lemma)
        if not (span and edit):
            raise PadamError(f"{path}:{token.line}: expected a place and an edit, as in 4:9 -1+ा")
        spans.append(slice(int(span[1]), int(span[2])))
        form = text[spans[-1]]
        tokens.append(token._replace(form=form, lemma=form[: len(form) - int(edit[1])] + edit[2]))
    checksum = _checksum(token.form for token in tokens)
    if checksum not in sentence.comments:
        name, line = source_of(sentence) or ("", 0)
        raise PadamError(f"{where}: these labels no longer fit their sentence, {name}:{line}")
    comments = [comment for comment in sentence.comments if comment != checksum]
    comments.append(f"# text = {text[spans[0].start : spans[-1].stop]}")
    return sentence._replace(comments=comments, tokens=tokens)


def stripped(sentence: Annotated, where: str, data: Path) -> Annotated:
    """The sentence with places for its words, and edits for its lemmas."""
    text, tokens = _text(sentence, where, data), []
    comments = [comment for comment in sentence.comments if not comment.startswith("# text")]
    written = r"\s*".join(f"({re.escape(token.form)})" for token in sentence.tokens)
    if not (found := re.search(written, text)):
        raise PadamError(f"{where}: these words are not on the line that `# source` names")
    for number, token in enumerate(sentence.tokens, 1):
        kept = sum(takewhile(bool, map(str.__eq__, token.form, token.lemma)))
        edit = f"-{len(token.form) - kept}+{token.lemma[kept:]}"
        tokens.append(token._replace(form="{}:{}".format(*found.span(number)), lemma=edit))
    checksum = _checksum(token.form for token in sentence.tokens)
    return sentence._replace(comments=[*comments, checksum], tokens=tokens)


def _row(number: int, token: Token) -> str:
    return "\t".join([str(number), *token[:5], token.syntax, token.misc])


def _lines(sentence: Annotated) -> Iterator[str]:
    yield from sentence.comments
    multiwords = {word.first: word for word in sentence.multiwords}
    for place, token in enumerate(sentence.tokens):
        if word := multiwords.get(place):
            yield f"{place + 1}-{word.last + 1}\t{word.form}\t{word.between}\t{word.misc}"
        yield _row(place + 1, token)
    yield ""


def as_conllu(corpus: Iterable[Annotated]) -> str:
    return "".join(f"{line}\n" for sentence in corpus for line in _lines(sentence))


def write(path: Path, corpus: Iterable[Annotated]) -> Path:
    text = as_conllu(corpus)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def main(verb: str, data: Path, path: Path) -> None:
    if verb == "strip":
        corpus = read_corpus([path])
        print(as_conllu(stripped(s, f"{path}:{s.tokens[0].line}", data) for s in corpus), end="")
        return
    if path.exists() and any(path.iterdir()):
        raise PadamError(f"{path}: the folder is not empty, and may hold corrections")
    for folder in sorted(filter(Path.is_dir, CORPUS.iterdir())):
        for file in files(folder.name):
            write(path / folder.name / f"{file.stem}.conllu", sentences(file, data))


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in ("restore", "strip"):
        sys.exit(__doc__)
    try:
        main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
    except (PadamError, OSError) as failure:
        sys.exit(str(failure))
