"""The suffix learner: its lemmas beside the guesser's, and its time and memory.

python benchmarks/suffixes.py hidden DATA hi [--seed N] [--errors]
python benchmarks/suffixes.py treebank DATA hi
python benchmarks/suffixes.py million DATA hi

`hidden` hides a fifth of the open-class roots, learns from the raw text, and scores each word that
the hiding made unknown against the whole lexicon. `treebank` hides nothing, learns from the raw
text and the words of the dev file, and scores the unknown words against that file's lemmas.
`million` runs the command on a million words: all the text at hand, then words drawn from wordfreq.
"""

import argparse
import random
import resource
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from padam import compiler
from padam.base.features import parse_features
from padam.base.records import Analysis
from padam.engine import Archive
from padam.grammar import grammar
from padam.learners.suffixes.evidence import Evidence
from padam.learners.suffixes.folder import compile_roots
from padam.learners.suffixes.roots import learn_roots
from padam.morphology.analysis import Analyser
from padam.morphology.lexicons import ARCHIVE

TREEBANKS = {"hi": "hdtb", "ta": "ttb"}
MILLION = 1_000_000

Gold = Mapping[str, set[tuple[str, str, str]]]  # Each word's lemma, UPOS and gender.


class Forgetful(Analyser):
    """An analyser without some of its roots."""

    def __init__(self, code: str, hidden: set[str]) -> None:
        super().__init__(grammar(code))
        self._hidden = hidden

    def analyze_spelled(self, spelled: str, word: str, guess: bool, piece: bool) -> list[Analysis]:
        found = super().analyze_spelled(spelled, word, False, piece)
        found = [analysis for analysis in found if analysis.lemma not in self._hidden]
        return found or (guesses(self, spelled) if guess else [])


def guesses(analyser: Analyser, spelled: str) -> list[Analysis]:
    """What the guesser says, even of a listed word."""
    blank = Analyser(analyser.grammar)
    blank.parsers = []
    return blank.analyze(spelled)


def raw_text(folder: Path) -> str:
    names = ("sentences.txt", "wikipedia.txt")
    return "\n".join((folder / name).read_text(encoding="utf-8") for name in names)


def treebank_text(path: Path) -> str:
    lines = path.read_text(encoding="utf-8").splitlines()
    return "\n".join(line[9:] for line in lines if line.startswith("# text = "))


def reading(analyser: Analyser, lemma: str, upos: str, feats: str) -> tuple[str, str, str]:
    """Genders count only for nouns. Raw text often lacks the nukta and the candrabindu."""
    gender = parse_features(feats).get("Gender", "") if upos == "NOUN" else ""
    return analyser.spell(lemma).replace("़", "").replace("ँ", "ं"), upos, gender


def compare(analyser: Analyser, hidden: set[str], text: str, gold: Gold, errors: bool) -> None:
    code, evidence = analyser.grammar.code, Evidence()
    evidence.add_text(iter([text]), analyser)
    listed = [row for row in compiler.listed(code) if row[0] not in hidden]
    lesson = learn_roots(evidence, analyser, listed, compiler.paradigms(code))
    learned = Analyser(analyser.grammar)
    with tempfile.TemporaryDirectory() as folder:
        roots, _ = compile_roots(Path(folder), code, lesson)
        learned.parsers = [Archive(Path(folder, ARCHIVE))["parse"]]
    words = [word for word in lesson.unknown if word in gold]
    right: dict[str, Counter[str]] = defaultdict(Counter)
    for word in words:
        if not (found := learned.analyze(word, guess=False)):
            continue
        for who, best in ("learner", found[0]), ("guesser", guesses(analyser, word)[0]):
            answer = reading(analyser, *best[:3])
            lemma_right = any(answer[0] == lemma for lemma, _, _ in gold[word])
            right[who].update(words=1, lemma=lemma_right, tags=answer in gold[word])
            if errors and who == "learner" and not lemma_right:
                print(word, lesson.unknown[word], *answer, sorted(gold[word]), sep="\t")
    print(f"{evidence.counts.total():,} running words, {len({r.lemma for r in roots}):,} new roots")
    print(f"{right['learner']['words']:,} of the {len(words):,} unknown words scored were learned")
    for who, counts in right.items():
        lemma, tags = (counts[measure] / counts["words"] for measure in ("lemma", "tags"))
        print(f"{who}: lemma {lemma:.1%}; lemma, UPOS and a noun's gender {tags:.1%}")


def hidden_fifth(folder: Path, code: str, seed: int, errors: bool) -> None:
    whole, text, evidence = Analyser(grammar(code)), raw_text(folder), Evidence()
    lemmas = sorted({row[0] for row in compiler.listed(code)})
    hidden = set(random.Random(seed).sample(lemmas, len(lemmas) // 5))
    evidence.add_text(iter([text]), whole)
    gold = {
        word: {reading(whole, *analysis[:3]) for analysis in found}
        for word in evidence.counts
        if (found := whole.analyze(word, guess=False))
    }
    compare(Forgetful(code, hidden), hidden, text, gold, errors)


def treebank(folder: Path, code: str, errors: bool) -> None:
    analyser, path = Analyser(grammar(code)), folder / f"{TREEBANKS[code]}-dev.conllu"
    gold = defaultdict(set)
    for line in path.read_text(encoding="utf-8").splitlines():
        if (cells := line.split("\t"))[0].isdecimal():
            gold[analyser.spell(cells[1])].add(reading(analyser, cells[2], cells[3], cells[5]))
    compare(analyser, set(), f"{raw_text(folder)}\n{treebank_text(path)}", gold, errors)


def drawn(code: str, count: int) -> Iterable[str]:
    import wordfreq

    frequencies = wordfreq.get_frequency_dict(code)
    return random.Random(0).choices(list(frequencies), list(frequencies.values()), k=count)


def million(folder: Path, code: str) -> None:
    text = "\n".join([raw_text(folder), *map(treebank_text, sorted(folder.glob("*.conllu")))])
    text += "\n" + " ".join(drawn(code, MILLION - len(text.split())))
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "million.txt")
        path.write_text(text, encoding="utf-8")
        command = ["learn", "suffixes", str(path), "--out", f"{scratch}/learned"]
        subprocess.run([sys.executable, "-m", "padam", *command], check=True)
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(f"{used.ru_utime + used.ru_stime:.0f} s of CPU time, {used.ru_maxrss / 1024:.0f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measure", choices=("hidden", "treebank", "million"))
    parser.add_argument("data", type=Path)
    parser.add_argument("language", choices=TREEBANKS)
    parser.add_argument("--seed", type=int, default=0, help="chooses the hidden roots")
    parser.add_argument("--errors", action="store_true", help="print each wrong lemma")
    options = parser.parse_args()
    folder, code = options.data / options.language, options.language
    if options.measure == "hidden":
        hidden_fifth(folder, code, options.seed, options.errors)
    elif options.measure == "treebank":
        treebank(folder, code, options.errors)
    else:
        million(folder, code)


if __name__ == "__main__":
    main()
