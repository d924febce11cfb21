"""The other programs as commands, with what each needs made once and kept in a cache."""

import gzip
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from processes import cost

CACHE = Path(tempfile.gettempdir()) / "padam-benchmarks"
CORPORA = {"hi": "hi/hdtb-train.conllu", "ta": "ta/ttb-train.conllu"}
_APERTIUM = Path("/usr/share/apertium/apertium-hin")
_UDPIPE = [sys.executable, str(Path(__file__).with_name("udpipe.py"))]

LT_PROC = ["lt-proc", str(_APERTIUM / "hin.automorf.bin")]
SANSCRIPT = [
    sys.executable,
    "-c",
    "import sys\n"
    "from indic_transliteration.sanscript import transliterate\n"
    "for line in sys.stdin:\n"
    "    sys.stdout.write(transliterate(line, 'devanagari', 'iso'))",
]


def escaped(line: str) -> str:
    """As `lt-proc` needs its input."""
    return re.sub(r"[][\\^$/<>@{}*+]", r"\\\g<0>", line)


def hfst() -> list[str]:
    """Looks a word on each line up in the transducer that `lt-proc` runs."""
    transducer = CACHE / "hin.hfstol"
    if not transducer.exists():
        text = gzip.decompress((_APERTIUM / "hin.automorf.att.gz").read_bytes()).decode()
        text = re.sub(r"(?<=\t) (?=\t)", "@_SPACE_@", text).replace("\t\n", "\n")
        parts = []
        for number, section in enumerate(text.split("--\n")):  # Numbers and marks, then words.
            parts.append(str(CACHE / f"hin.{number}.hfst"))
            _piped(["hfst-txt2fst", "--epsilon", "ε", "--output", parts[-1]], section.encode())
        made = Path(parts[0]).read_bytes()
        for part in parts[1:]:
            made = _piped(["hfst-disjunct", "-2", part], made)
        made = _piped(
            ["hfst-fst2fst", "--optimized-lookup-unweighted"], _piped(["hfst-minimize"], made)
        )
        transducer.write_bytes(made)
    return ["hfst-optimized-lookup", str(transducer)]


def _piped(command: list[str], given: bytes) -> bytes:
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, check=True).stdout


def udpipe(data: Path, code: str) -> list[str]:
    model = CACHE / f"{code}.udpipe"
    if not model.exists():
        cost([*_UDPIPE, "train", data / CORPORA[code], model])
    return [*_UDPIPE, "tag", str(model)]
