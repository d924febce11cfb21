"""Reading typed Roman text, beside Phonetisaurus: `python benchmarks/typed_text.py DATA FOLDER`.

Phonetisaurus is trained into the folder once, which takes a few minutes. Its PyPI package has the
programs; `--phonetisaurus` names the package's folder if it is installed elsewhere.
"""

import os
import platform
import subprocess
from argparse import ArgumentParser
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

import regex

from processes import PADAM, cost

SCRIPTS = {"hi": "deva", "ta": "tamil"}
DISTINCT = 10_000


def rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]


class Phonetisaurus:
    """A pair 6-gram on `dakshina-train.tsv`, with the settings of its own training script."""

    def __init__(self, package: Path, folder: Path, corpus: Path) -> None:
        self._programs = package / "bin" / platform.machine()
        self.settings = {"LD_LIBRARY_PATH": str(package / "lib" / platform.machine())}
        self._model = folder / "model.fst"
        if not self._model.exists():
            self._train(folder, corpus)

    def _train(self, folder: Path, corpus: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        pairs, aligned, arpa = (
            folder / name for name in ("pairs.tsv", "aligned.txt", "model.arpa")
        )
        lines = (f"{typed}\t{' '.join(word)}\n" for word, typed, _ in rows(corpus))
        pairs.write_text("".join(lines), encoding="utf-8")
        gaps = "--seq1_del=false", "--seq2_del=true", "--seq1_max=2", "--seq2_max=2"
        for program, *options in (
            ("phonetisaurus-align", f"--input={pairs}", f"--ofile={aligned}", *gaps),
            ("estimate-ngram", "-o", "6", "-t", str(aligned), "-wl", str(arpa)),
            ("phonetisaurus-arpa2wfst", f"--lm={arpa}", f"--ofile={self._model}"),
        ):
            output([self._programs / program, *options], "", self.settings)

    def command(self, words: Path) -> list[str | Path]:
        program = self._programs / "phonetisaurus-g2pfst"
        return [program, f"--model={self._model}", f"--wordlist={words}"]

    def spellings(self, words: Sequence[str]) -> list[str]:
        listed = self._model.with_name("words.txt")
        listed.write_text("".join(f"{word}\n" for word in set(words)), encoding="utf-8")
        cells = (line.split("\t") for line in output(self.command(listed), "", self.settings))
        found = {word: letters.replace(" ", "") for word, _, letters in cells}
        return [found.get(word, "") for word in words]


def output(command: Sequence[str | Path], given: str, settings: dict[str, str]) -> list[str]:
    done = subprocess.run(
        command, input=given.encode(), env=os.environ | settings, capture_output=True, check=True
    )
    return done.stdout.decode().splitlines()


def translit(code: str) -> list[str]:
    return [*PADAM, "translit", "--from", "readable", "--to", SCRIPTS[code]]


def share(found: Sequence[str], wanted: Sequence[str]) -> str:
    return f"{100 * sum(map(str.__eq__, found, wanted)) / len(wanted):.1f}%"


def words(data: Path, code: str, peer: Phonetisaurus) -> None:
    wanted, typed, _ = zip(*rows(data / code / "dakshina-dev.tsv"), strict=True)
    ours = output(translit(code), "\n".join(typed), {})
    ranked = output([*translit(code), "--nbest", "5"], "\n".join(set(typed)), {})
    offered = {tuple(row.split("\t")[:2]) for row in ranked}
    among = sum(pair in offered for pair in zip(typed, wanted, strict=True)) / len(wanted)
    print(
        f"{code}: {len(wanted)} rows: padam {share(ours, wanted)} ({among:.1%} among its best five)"
        f", Phonetisaurus {share(peer.spellings(typed), wanted)}"
    )


def sentences(data: Path, peer: Phonetisaurus) -> None:
    """Words are Latin letters between spaces, less the punctuation at their edges."""

    def bare(line: str) -> list[str]:
        return [regex.sub(r"^[\p{P}\p{S}]+|[\p{P}\p{S}]+$", "", word) for word in line.split()]

    typed, native = zip(*rows(data / "hi" / "romanized-dev.tsv"), strict=True)
    read = output(translit("hi"), "\n".join(typed), {})
    compared = [
        (word.lower(), found, wanted)
        for line in zip(typed, read, native, strict=True)
        for word, found, wanted in zip(*map(bare, line), strict=True)
        if word.isascii() and word.isalpha()
    ]
    given, ours, wanted = zip(*compared, strict=True)
    print(
        f"hi: {len(given)} words in sentences: padam {share(ours, wanted)}, "
        f"Phonetisaurus {share(peer.spellings(given), wanted)}"
    )


def archive(data: Path, code: str, folder: Path) -> None:
    wanted, typed, _ = zip(*rows(data / code / "dakshina-dev.tsv"), strict=True)
    key = f"readable_to_{SCRIPTS[code]}"
    output([*PADAM, "export", folder / "archives", "--keys", key], "", {})
    path = folder / "archives" / f"{code}-readable.far"
    found = output([*PADAM, "apply", path, key], "\n".join(typed), {})
    print(f"{code}: the same by {key} alone: {share(found, wanted)}")


def speed(data: Path, code: str, peer: Phonetisaurus, folder: Path) -> None:
    """Words that neither has met before in the run, one on a line. Start-up is included."""
    files = ("dakshina-dev.tsv", "dakshina-train.tsv")
    typed = dict.fromkeys(row[1] for name in files for row in rows(data / code / name))
    listed = folder / "distinct.txt"
    listed.write_text("".join(f"{word}\n" for word in list(typed)[:DISTINCT]), encoding="utf-8")
    ours, theirs = cost(translit(code), listed), cost(peer.command(listed), None, peer.settings)
    print(
        f"{code}: {DISTINCT} distinct words: padam {ours.cpu:.1f} s and {ours.megabytes:.0f} MB, "
        f"Phonetisaurus {theirs.cpu:.1f} s and {theirs.megabytes:.0f} MB: "
        f"{theirs.cpu / ours.cpu:.1f} times as fast"
    )


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("folder", type=Path, help="keeps the models of Phonetisaurus")
    parser.add_argument("--phonetisaurus", type=Path, metavar="PACKAGE")
    options = parser.parse_args()
    installed = find_spec("phonetisaurus")
    package = options.phonetisaurus or (installed and Path(installed.origin or "").parent)
    if not package:
        parser.error("Phonetisaurus is not installed: pip install phonetisaurus")
    peers = {
        code: Phonetisaurus(
            package, options.folder / code, options.data / code / "dakshina-train.tsv"
        )
        for code in SCRIPTS
    }
    for code, peer in peers.items():
        speed(options.data, code, peer, options.folder)
    for code, peer in peers.items():
        words(options.data, code, peer)
        archive(options.data, code, options.folder)
    sentences(options.data, peers["hi"])


if __name__ == "__main__":
    main()
