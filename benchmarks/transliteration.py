"""Round trips, speed beside indic_transliteration, and the cost of one very long line.

python benchmarks/transliteration.py ../shared/data

Times are the CPU time of whole processes, the best of five for the comparison.
"""

import os
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path

import regex
from indic_transliteration import sanscript

import padam

SCRIPTS = {"hi": ("deva", "devanagari"), "ta": ("tamil", "tamil")}
PADAM = [sys.executable, "-m", "padam", "translit", "--from", "deva", "--to", "iso"]
PEER = [
    sys.executable,
    "-c",
    "import sys\n"
    "from indic_transliteration.sanscript import transliterate\n"
    "for line in open(sys.argv[1], encoding='utf-8'):\n"
    "    sys.stdout.write(transliterate(line, 'devanagari', 'iso'))",
]
RUNS = 5


def well_formed(word: str, script: str) -> bool:
    """Free of stray signs, and of vowels typed in two pieces, which come back as one."""
    try:
        padam.transliterate(word, script, script, strict=True)
    except padam.PadamError:
        return False
    return not regex.search("ा[ॅेै]|अ[ाोौॉ]", word)


def round_trips(data: Path) -> None:
    for code, (script, theirs) in SCRIPTS.items():
        rows = (data / code / "dakshina-dev.tsv").read_text(encoding="utf-8").splitlines()
        found = {unicodedata.normalize("NFC", row.split("\t")[0]) for row in rows}
        words = [word for word in found if well_formed(word, script)]
        print(f"{code}: {len(words)} well-formed words of {len(found)}; those lost through")
        for scheme in ("iso", "itrans", "wx"):
            ours = peer = 0
            for word in words:
                roman = padam.transliterate(word, script, scheme)
                ours += lost(word, roman, padam.transliterate(roman, scheme, script))
                roman = sanscript.transliterate(word, theirs, scheme)
                peer += lost(word, roman, sanscript.transliterate(roman, scheme, theirs))
            print(f"  {scheme}: padam {ours}, indic_transliteration {peer}")


def lost(word: str, roman: str, back: str) -> bool:
    left_over = regex.search(r"[\p{Devanagari}\p{Tamil}]", roman)
    return bool(left_over) or unicodedata.normalize("NFC", back) != word


def measure(command: list[str], file: Path) -> tuple[float, float]:
    """The CPU seconds and peak megabytes of a whole process."""
    environment = {**os.environ, "PYTHONUTF8": "1"}
    process = subprocess.Popen([*command, str(file)], stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def running_text(data: Path) -> str:
    """Encyclopedia, read speech and news, with no passage repeated."""
    texts = [(data / "hi" / name).read_text("utf-8") for name in ("wikipedia.txt", "sentences.txt")]
    with (data / "hi" / "hdtb-train.conllu").open(encoding="utf-8") as news:
        texts += [line.removeprefix("# text = ") for line in news if line.startswith("# text = ")]
    return "".join(texts)


def speed(name: str, text: str, file: Path) -> None:
    file.write_text(text, encoding="utf-8")
    ours, peer = (min(measure(command, file)[0] for _ in range(RUNS)) for command in (PADAM, PEER))
    print(f"{name}, {len(text):,} characters: padam {ours:.2f} s,", end=" ")
    print(f"indic_transliteration {peer:.2f} s, {peer / ours:.1f} times as fast")


def long_lines(text: str, file: Path) -> None:
    for name, space in (("with", " "), ("without", "")):
        line = space.join(text.split()).encode() * 4
        for megabytes in (2.5, 5, 10):
            file.write_text(line[: int(megabytes * 1e6)].decode(errors="ignore"), encoding="utf-8")
            seconds, memory = measure(PADAM, file)
            print(f"one line of {megabytes} MB {name} spaces: {seconds:.2f} s, {memory:.0f} MB")


def main(data: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "text.txt")
        speed("wikipedia.txt", (data / "hi" / "wikipedia.txt").read_text("utf-8"), file)
        speed("all running text", running_text(data), file)
        long_lines(running_text(data), file)
    round_trips(data)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
