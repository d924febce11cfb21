"""Accuracy, speed and memory of `deverbalize`: `python benchmarks/deverbalize.py DATA [PYTHON]`.

PYTHON is that of an environment with nemo_text_processing, whose grammars are compiled on first use
and kept. Without it, the peer is Pynini on padam's own archive.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from processes import PADAM, cost, running_text

NEMO = """
import sys
from nemo_text_processing.inverse_text_normalization.inverse_normalize import InverseNormalizer
normalizer = InverseNormalizer(lang="hi", cache_dir=sys.argv[1])
for line in sys.stdin:
    print(normalizer.inverse_normalize(line.strip(), verbose=False))
"""
PYNINI = """
import sys, pynini
steps = [step for _, step in pynini.Far(sys.argv[1] + "/hi-asr.far")]
for text in sys.stdin:
    for step in steps:
        text = pynini.shortestpath(pynini.escape(text) @ step).string()
    print(text, end="")
"""
PEERS_LINES = 300  # The peers are slow, so they get an even sample of each text.


def written(lines: list[str], *options: str) -> list[str]:
    """Through the command, so that this process stays small."""
    given = "".join(f"{line}\n" for line in lines)
    command = [*PADAM, "deverbalize", *options]
    done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=True)
    return done.stdout.splitlines()


def figures(text: str) -> list[int]:
    return [int(each) for each in text if each.isdecimal()]


def accuracy(data: Path) -> None:
    lines = (data / "hi" / "written-forms.tsv").read_text("utf-8").splitlines()
    rows = [line.split("\t") for line in lines]
    outputs = written([row[1] for row in rows], "--all")
    right = sum(figures(one) == figures(row[2]) for one, row in zip(outputs, rows, strict=True))
    print(f"written-forms, the same digits: {right} of {len(rows)}")
    sentences = []
    for block in (data / "hi" / "hdtb-fiction.conllu").read_text("utf-8").strip().split("\n\n"):
        words = [line.split("\t") for line in block.splitlines() if not line.startswith("#")]
        if all(word[3] != "NUM" or word[1] == "एक" for word in words):
            sentences.append(" ".join(word[1] for word in words))
    same = sum(map(str.__eq__, written(sentences), sentences))
    print(f"hdtb-fiction with no numeral but एक, unchanged: {same} of {len(sentences)}")


def speed(name: str, command: list[str], lines: list[str], path: Path) -> float:
    """Lines a second of processor time, without the time that a run on one line takes."""
    path.write_text("बीस रुपए\n", "utf-8")
    cost(command, path)
    start = cost(command, path)
    path.write_text("".join(lines), "utf-8")
    whole = cost(command, path)
    rate = len(lines) / (whole.cpu - start.cpu)
    print(f"  {name}: {rate:,.0f} lines/s, {start.cpu:.2f} s to start, {whole.megabytes:.0f} MB")
    return rate


def main(data: Path, python: str | None) -> None:
    accuracy(data)
    folder = Path(tempfile.gettempdir(), "padam-benchmarks", "deverbalize")
    folder.mkdir(parents=True, exist_ok=True)
    if not python:
        export = ["export", str(folder), "--lang", "hi", "--keys", "asr_*", "--force"]
        subprocess.run([*PADAM, *export], check=True, capture_output=True)
    name, program = ("NeMo", NEMO) if python else ("Pynini", PYNINI)
    peer, path = [python or sys.executable, "-c", program, str(folder)], folder / "lines.txt"
    running = [line for line in running_text(data, "hi") if line.strip()][::3]
    with_digits = "".join(line for line in running if any(map(str.isdecimal, line)))
    spoken = subprocess.run(
        [*PADAM, "verbalize"], input=with_digits, capture_output=True, encoding="utf-8", check=True
    )
    texts = {"Running text": running, "Numbers in every line": spoken.stdout.splitlines(True)}
    for title, lines in texts.items():
        print(f"{title}, {len(lines):,} lines")
        own = speed("padam", [*PADAM, "deverbalize"], lines, path)
        other = speed(name, peer, lines[:: len(lines) // PEERS_LINES], path)
        print(f"  {own / other:.0f} times as fast")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2] if sys.argv[2:] else None)
