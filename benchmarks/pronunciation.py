"""Accuracy and speed of `phonemize` and `readable`.

    python benchmarks/pronunciation.py ../shared/data [accuracy|espeak|speed]

The rules were written while reading the errors on three quarters of wikipron.tsv.
"""

import resource
import shutil
import subprocess
import sys
import tempfile
import time
import unicodedata
import zlib
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import regex

from padam.grammar import grammar
from padam.sounds import phonemize, readable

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


def process_seconds(command: list[str]) -> float:
    """The least CPU time of three runs, or of one that is slow."""
    times: list[float] = []
    while len(times) < 3 and sum(times) < 10:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times)


def microseconds(convert: Callable[[str], str], words: list[str]) -> float:
    started = time.process_time()
    for word in words:
        convert(word)
    return 1e6 * (time.process_time() - started) / len(words)


def speed(folder: Path, code: str) -> None:
    text = "".join(
        (folder / name).read_text(encoding="utf-8") for name in ("sentences.txt", "wikipedia.txt")
    )
    first, *words = dict.fromkeys(grammar(code).letters.findall(text))
    for name, convert in (
        ("IPA", partial(phonemize, code=code)),
        ("espeak with stress", partial(phonemize, code=code, stress=True, symbols="espeak")),
        ("readable", partial(readable, code=code)),
    ):
        convert(first)
        new, seen = microseconds(convert, words), microseconds(convert, words)
        print(f"{code} {name}: {new:.1f} µs a new word, {seen:.2f} µs a seen one")
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "text.txt")
        path.write_text(text, encoding="utf-8")
        ours = process_seconds([sys.executable, "-m", "padam", "phonemize", str(path)])
        theirs = process_seconds([*espeak_command(code), "-f", str(path)])
    print(
        f"{code} {len(text.split())} words: padam {ours:.2f} s, espeak-ng {theirs:.2f} s,"
        f" {theirs / ours:.0f} times as fast"
    )


def main() -> None:
    measures = {"accuracy": accuracy, "espeak": espeak, "speed": speed}
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("measure", nargs="?", choices=measures, default="accuracy")
    options = parser.parse_args()
    for code in SCRIPTS:
        measures[options.measure](options.data / code, code)


if __name__ == "__main__":
    main()
