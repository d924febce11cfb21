"""Accuracy of `phonemize` and `readable`.

    python benchmarks/pronunciation.py DATA [accuracy|espeak]

The rules were written while reading the errors on three quarters of wikipron.tsv.
"""

import shutil
import subprocess
import sys
import unicodedata
import zlib
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import regex

from padam.grammar import grammar
from padam.speech.sounds import phonemize, readable

SCRIPTS = {"hi": "deva", "ta": "tamil"}
NUCLEUS = regex.compile("[aɑɐəeɛiɪoɔuʊʌɯɨʉ](?!\u032f)")
ESPEAK_WORDS = 2000


def listed(path: Path) -> dict[str, set[str]]:
    """The second column of a table, less its spaces, by the first."""
    answers = defaultdict(set)
    for line in path.read_text(encoding="utf-8").splitlines():
        word, answer = line.split("\t")[:2]
        answers[word].add(answer.replace(" ", ""))
    return answers


def is_unseen(word: str) -> bool:
    return zlib.crc32(word.encode()) % 4 == 3


def nuclei(ipa: str) -> int:
    return len(NUCLEUS.findall(unicodedata.normalize("NFD", ipa)))


def share(outcomes: Iterable[bool]) -> str:
    outcomes = list(outcomes)
    return f"{100 * sum(outcomes) / len(outcomes):.2f}% of {len(outcomes)}"


def accuracy(folder: Path, code: str) -> None:
    gold = listed(folder / "wikipron.tsv")
    said = {word: phonemize(word, code) for word in gold}
    counted = {word: nuclei(said[word]) in map(nuclei, gold[word]) for word in gold}
    for name, words in (("all", list(gold)), ("unseen quarter", list(filter(is_unseen, gold)))):
        print(f"{code} IPA, {name}: {share(said[word] in gold[word] for word in words)}")
        print(f"{code} syllables, {name}: {share(counted[word] for word in words)}")
    member = grammar(code)["phonemize"]
    print(f"{code} IPA, member alone: {share(member.best(word) in gold[word] for word in gold)}")
    given = listed(folder / "dakshina-dev.tsv")
    print(f"{code} readable: {share(readable(word, code) in given[word] for word in given)}")
    for name, prefix in (("with habits", "learned_"), ("rules only", "")):
        member = grammar(code)[f"{prefix}{SCRIPTS[code]}_to_readable"]
        print(f"{code} readable, member {name}: {share(member.best(w) in given[w] for w in given)}")


def espeak_command(code: str) -> list[str]:
    if not shutil.which("espeak-ng"):
        sys.exit("this needs espeak-ng")
    return ["espeak-ng", "-q", "--ipa", "-v", code]


def espeak(folder: Path, code: str) -> None:
    """How much of our output espeak-ng's voices have met, and how often the two agree."""
    text = (folder / "sentences.txt").read_text(encoding="utf-8")
    words = list(dict.fromkeys(grammar(code).letters.findall(text)))[:ESPEAK_WORDS]
    lines = "".join(f"{word}.\n" for word in words)
    run = subprocess.run(espeak_command(code), input=lines, capture_output=True, encoding="utf-8")
    theirs = unicodedata.normalize("NFD", run.stdout).split("\n")
    theirs = [line.strip() for line in theirs if line.strip()]
    ours = [phonemize(word, code, stress=True, symbols="espeak") for word in words]
    print(f"{code} symbols not in espeak-ng's output:", set("".join(ours)) - set("".join(theirs)))
    plain = str.maketrans("ʌ", "ə", "ˈˌː")
    pairs = list(zip(ours, theirs, strict=True))
    same = share(one.translate(plain) == other.translate(plain) for one, other in pairs)
    print(f"{code} words as espeak-ng has them, stress and length aside: {same}")


def main() -> None:
    measures = {"accuracy": accuracy, "espeak": espeak}
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("measure", nargs="?", choices=measures, default="accuracy")
    options = parser.parse_args()
    for code in SCRIPTS:
        measures[options.measure](options.data / code, code)


if __name__ == "__main__":
    main()
