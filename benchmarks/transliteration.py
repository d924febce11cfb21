"""Round trips, and the cost of one very long line: `python benchmarks/transliteration.py DATA`."""

import sys
import tempfile
import unicodedata
from pathlib import Path

import regex
from indic_transliteration import sanscript

import padam
from processes import PADAM, cost, running_text

SCRIPTS = {"hi": ("deva", "devanagari"), "ta": ("tamil", "tamil")}
TO_ISO = [*PADAM, "translit", "--from", "deva", "--to", "iso"]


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


def long_lines(text: str, file: Path) -> None:
    for name, space in (("with", " "), ("without", "")):
        line = space.join(text.split()).encode() * 4
        for megabytes in (2.5, 5, 10):
            file.write_text(line[: int(megabytes * 1e6)].decode(errors="ignore"), encoding="utf-8")
            _, seconds, memory = cost(TO_ISO, file)
            print(f"one line of {megabytes} MB {name} spaces: {seconds:.2f} s, {memory:.0f} MB")


def main(data: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        long_lines("".join(running_text(data, "hi")), Path(folder, "text.txt"))
    round_trips(data)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
