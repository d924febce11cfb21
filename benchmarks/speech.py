"""Accuracy and speed of the speech front-end: `python benchmarks/speech.py DATA [--errors]`."""

import argparse
import statistics
import time
import unicodedata
from collections import Counter
from pathlib import Path

import padam
from padam.speech.verbalization import verbalizer

CODES = ("hi", "ta")
CLASSES = ("cardinal", "ordinal", "decimal", "fraction", "money", "measure", "date", "time")
TEN_CRORE = 10**8
SENTENCE_WORDS = 20

# Spellings of one word that dictionaries accept side by side.
SPELLINGS = (
    ("\u093c", ""),
    ("ँ", "ं"),
    ("छः", "छह"),
    ("नबे", "नवे"),
    ("पंचानवे", "पचानवे"),
    ("तिरेपन", "तिरपन"),
    ("तिरेसठ", "तिरसठ"),
    ("अट्ठाइस", "अट्ठाईस"),
    ("पिच्चासी", "पचासी"),
    ("सतासी", "सत्तासी"),
    ("अठासी", "अट्ठासी"),
    ("आउन्स", "आउंस"),
    ("த்தி ", "த்து "),
)
# Tamil words written apart, and the same run together: பத்து ஆயிரம் and பத்தாயிரம்.
JOINTS = (("ு ஆ", "ா"), ("ு இ", "ி"), ("ு எ", "ெ"), ("ு ஏ", "ே"), ("ு ஐ", "ை"), ("ு ஒ", "ொ"))


def exact(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def folded(text: str) -> str:
    text = exact(text)
    for old, new in SPELLINGS + JOINTS:
        text = text.replace(old, new)
    return text


def rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]


def score(name: str, code: str, pairs: list[list[str]], errors: bool) -> None:
    right: Counter[str] = Counter()
    for written, expected in pairs:
        spoken = verbalizer(code).rewrite(written)
        right["exact"] += exact(spoken) == exact(expected)
        right["folded"] += folded(spoken) == folded(expected)
        if errors and folded(spoken) != folded(expected):
            print(f"    {written}: {spoken}, not {expected}")
    print(
        f"{name}: {right['folded']} of {len(pairs)} ({right['folded'] / len(pairs):.1%}) with"
        f" spellings aside, {right['exact'] / len(pairs):.1%} letter for letter"
    )


def accuracy(data: Path, errors: bool) -> None:
    forms = rows(data / "hi" / "spoken-forms.tsv")
    score("spoken-forms, eight classes", "hi", [r[1:] for r in forms if r[0] in CLASSES], errors)
    for kind in sorted({row[0] for row in forms}):
        score(f"  {kind}", "hi", [row[1:] for row in forms if row[0] == kind], errors=False)
    for code in CODES:
        names = [row for row in rows(data / code / "number-names.tsv") if int(row[0]) <= TEN_CRORE]
        score(f"{code} number-names", code, names, errors)


def speed(data: Path, code: str, model: str) -> None:
    """CPU time. Each text is timed once, so caches hold only what earlier texts left there."""
    lines = (data / code / "wikipedia.txt").read_text(encoding="utf-8").splitlines()
    warming, timed = lines[::2], lines[1::2]
    for line in warming:
        verbalizer(code).rewrite(line)
    started = time.process_time()
    for line in timed:
        verbalizer(code).rewrite(line)
    words = sum(len(line.split()) for line in timed)
    print(f"{code} verbalize: {words / (time.process_time() - started):,.0f} words/s")

    pipeline = padam.load(code, model)
    long = [line for line in lines if abs(len(line.split()) - SENTENCE_WORDS) <= 2]
    for line in sorted(set(warming).difference(long)):
        pipeline.speak(line)
    for name in ("new", "repeated"):
        times = []
        for line in long:
            started = time.process_time()
            pipeline.speak(line)
            times.append((time.process_time() - started) * 1000)
        print(
            f"{code} speak, {model}, {len(long)} {name} sentences of about {SENTENCE_WORDS}"
            f" words: median {statistics.median(times):.2f} ms,"
            f" 90th percentile {statistics.quantiles(times, n=10)[-1]:.2f} ms"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--errors", action="store_true", help="list the rows that differ")
    parser.add_argument("--model", default="rules", help="one a run, since the tiers share caches")
    options = parser.parse_args()
    accuracy(options.data, options.errors)
    for code in CODES:
        speed(options.data, code, options.model)


if __name__ == "__main__":
    main()
