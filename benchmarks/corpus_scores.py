"""The size of padam's corpus, the agreement of its labellers, and each model's held-back scores.

    python benchmarks/corpus_scores.py DATA

It prints the tables of corpus/README.md and docs/tagging.md, and takes under a minute.
"""

import sys
import tempfile
from pathlib import Path
from statistics import fmean

sys.path.insert(0, str(Path(__file__).parents[1] / "build"))

import corpus
import padam
from padam.document import group_spans
from padam.files.conllu import Annotated

CODES = ("hi", "ta")
MODELS = ("default", "open", "rules")
EVERYDAY = ("chat", "spoken", "mixed")  # The parts that are furthest from news.
COLUMNS = ("upos", "xpos", "lemma", "feats")

Parts = dict[str, list[Annotated]]


def row(*cells: object) -> None:
    print("|", " | ".join(f"{c:.1f}" if isinstance(c, float) else str(c) for c in cells), "|")


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def words_in(sentences: list[Annotated]) -> int:
    return sum(len(sentence.tokens) for sentence in sentences)


def agreement(first: list[Annotated], second: list[Annotated]) -> list[float]:
    """The share of words with the same label in each column, and the F1 of the groups."""

    def text(sentence: Annotated) -> tuple[str, ...]:
        return tuple(token.form for token in sentence.tokens)

    def groups(sentence: Annotated) -> set[tuple[str, int, int]]:
        return set(group_spans([token.group for token in sentence.tokens]))

    by_text = {text(sentence): sentence for sentence in first}
    pairs = [(by_text[text(sentence)], sentence) for sentence in second]
    words = [pair for one, other in pairs for pair in zip(one.tokens, other.tokens, strict=True)]
    same = [100 * fmean(getattr(a, c) == getattr(b, c) for a, b in words) for c in COLUMNS]
    shared = sum(len(groups(one) & groups(other)) for one, other in pairs)
    return [*same, 200 * shared / sum(len(groups(one)) for pair in pairs for one in pair)]


def scores(code: str, model: str, sentences: list[Annotated]) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        report = padam.evaluate(corpus.write(Path(folder, "gold"), sentences), model, lang=code)
    accuracy, groups = report["accuracy"]["all"], report["groups"]
    found = [accuracy["upos"], accuracy["lemma"], accuracy["feats"]]
    return [float(one) for one in (*found, groups["NG"]["f"], groups["VG"]["f"])]


def main(data: Path) -> None:
    parts: dict[str, Parts] = {
        code: {path.stem: corpus.sentences(path, data) for path in corpus.files(code)}
        for code in CODES
    }
    second = {code: parts[code].pop(corpus.SECOND_OPINION) for code in CODES}
    whole = {code: [one for part in parts[code].values() for one in part] for code in CODES}
    header("Words", *CODES)
    for name in sorted({name for code in CODES for name in parts[code]}):
        row(name, *(f"{words_in(parts[code].get(name, [])):,}" for code in CODES))
    row("All", *(f"{words_in(whole[code]):,}" for code in CODES))
    header("Agreement", "Words", "UPOS", "XPOS", "Lemma", "Features", "Groups")
    for code in CODES:
        row(code, f"{words_in(second[code]):,}", *agreement(whole[code], second[code]))
    header("Held back", "Words", "Tagger", "UPOS", "Lemma", "Features", "NG", "VG")
    for code in CODES:
        everyday = [one for name in EVERYDAY for one in parts[code].get(name, [])]
        for title, sentences in (("all", whole[code]), (", ".join(EVERYDAY), everyday)):
            held = [one for one in sentences if corpus.HELD_BACK in one.comments]
            for model in MODELS:
                row(f"{code}: {title}", f"{words_in(held):,}", model, *scores(code, model, held))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
