"""Measures TENGRAM, the morpheme model and each step of the one-archive tagger.

python benchmarks/tengram.py DATA [rules] [hi] [ta]
"""

import resource
import sys
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path

from padam.base.progress import Progress
from padam.cli import main as padam
from padam.engine import Archive
from padam.files.conllu import read_corpus
from padam.grammar import grammar
from padam.learners.cascade import train
from padam.learners.tengram.folder import tagged
from padam.morphology.analysis import Analyser
from padam.tables.tengram.rules import RuleTable
from padam.tables.tengram.sheet import read_rules
from padam.tagging.cascade import BEST_STEPS, STEPS, CascadeTagger
from padam_grammars.compiler import write_archive
from padam_grammars.trained import members

CORPORA = {
    "hi": ("hdtb-train", "hdtb-dev", "hdtb-fiction"),
    "ta": ("ttb-train", "ttb-dev", "mwtt-dev"),
}
OPTIONS = ("", "--window 1", "--consistency corpus", "--min-confidence 1", "--no-prune")
ROWS = (
    ("morphemes",),
    ("morphemes", "tengram"),
    ("morphemes", "sequence"),
    ("morphemes", "sequence", "tengram"),
    ("words", "analyses"),
    ("words", "analyses", "tengram"),
    ("words", "analyses", "sequence"),
    BEST_STEPS,
    STEPS,
)


def megabytes(*paths: Path) -> str:
    return f"{sum(path.stat().st_size for path in paths) / 1e6:.1f} MB"


def rules(data: Path, out: Path) -> None:
    """`padam learn tengram`, and its rules after each word's commonest tag."""
    source = data / "hi" / "hdtb-train.conllu"
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for sentence in tagged(read_corpus([source]), "xpos"):
        for word, tag in zip(sentence.words, sentence.tags, strict=True):
            counts[word][tag] += 1
    commonest = {word: tags.most_common(1)[0][0] for word, tags in counts.items()}
    unseen = Counter(commonest.values()).most_common(1)[0][0]
    dev = tagged(read_corpus([data / "hi" / "hdtb-dev.conllu"]), "xpos")

    def accuracy(table: RuleTable) -> str:
        found = (table.retag(s.words, [commonest.get(w, unseen) for w in s.words]) for s in dev)
        hits = [
            a == b for s, t in zip(dev, found, strict=True) for a, b in zip(s.tags, t, strict=True)
        ]
        return f"XPOS {100 * sum(hits) / len(hits):.1f}"

    print("no rules", accuracy(RuleTable([])), sep="\t")
    for options in OPTIONS:
        started = time.process_time()
        padam(["learn", "tengram", str(source), "--out", str(out), *options.split()])
        seconds = time.process_time() - started
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
        learned = read_rules(out / "rules.tsv")
        cost = f"{seconds:.0f} s, peak so far {peak} MB, archive {megabytes(out / 'rules.far')}"
        print(options or "default", len(learned), accuracy(RuleTable(learned)), cost, sep="\t")


def cascade(data: Path, out: Path, code: str) -> None:
    source, *tests = (data / code / f"{name}.conllu" for name in CORPORA[code])
    analyser, started = Analyser(grammar(code)), time.process_time()
    train(read_corpus([source]), analyser, out, Progress())
    tables = megabytes(*(out / "cascade").iterdir())
    print(f"{code}: trained in {time.process_time() - started:.0f} s, tables {tables}")
    started, path = time.process_time(), out / "tagger.far"
    write_archive(path, members(out))
    print(f"compiled in {time.process_time() - started:.0f} s, archive {megabytes(path)}")
    print((out / "cascade" / "about.tsv").read_text(encoding="utf-8"), end="")
    for test in tests:
        corpus = read_corpus([test])
        gold = [(token.upos, token.xpos) for sentence in corpus for token in sentence.tokens]
        for steps in ROWS:
            tagger = CascadeTagger(analyser, Archive(path), steps)
            found = [t for s in corpus for t in tagger.tag([t.form for t in s.tokens], s.pieces)]
            upos, xpos = (
                100 * sum(a[i] == b[i] for a, b in zip(gold, found, strict=True)) / len(gold)
                for i in (0, 1)
            )
            print(test.stem, " ".join(steps), f"UPOS {upos:.1f}", f"XPOS {xpos:.1f}", sep="\t")


def main(data: Path, parts: list[str]) -> None:
    for part in parts or ["rules", *CORPORA]:
        with tempfile.TemporaryDirectory() as out:
            if part == "rules":
                rules(data, Path(out))
            else:
                cascade(data, Path(out), part)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
