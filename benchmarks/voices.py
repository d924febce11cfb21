"""`--voice piper` beside espeak-ng: `python benchmarks/voices.py DATA [--errors]`.

It needs the program espeak-ng, and piper-tts, which carries a later espeak-ng as a library.
"""

import argparse
import re
import subprocess
import sys
import time
import unicodedata
import warnings
from collections import Counter
from collections.abc import Callable
from pathlib import Path

CODES = ("hi", "ta")
TEXT = "wikipedia.txt"  # The grammars were developed on sentences.txt and health.txt.
WORD = {"hi": "[\u0900-\u0963]+", "ta": "[\u0b82-\u0bcd]+"}
STOP = {"hi": "।", "ta": "."}
SENTENCE_WORDS = 20
LINES = 1500
WARM_UP = 200  # Sentences that load each system, and are not timed.
TIMED = 500

Say = Callable[[str], str]


def with_padam(code: str) -> Say:
    import padam

    warnings.simplefilter("ignore", padam.PadamWarning)
    pipeline = padam.load(code, "rules")
    return lambda text: " ".join(pipeline.utterances(text))


def with_espeak(code: str) -> Say:
    """The library inside piper-tts, called as Piper calls it."""
    from piper import espeakbridge
    from piper.phonemize_espeak import ESPEAK_DATA_DIR

    espeakbridge.initialize(str(ESPEAK_DATA_DIR))
    espeakbridge.set_voice(code)
    return lambda text: " ".join(clause[0] for clause in espeakbridge.get_phonemes(text))


SYSTEMS = {"padam": with_padam, "espeak-ng": with_espeak}


def with_program(code: str, lines: list[str]) -> list[str]:
    command = ["espeak-ng", "-q", "--ipa", "-v", code]
    given = "".join(f"{line}\n" for line in lines)
    done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=True)
    return done.stdout.splitlines()


def agreement(data: Path, code: str, errors: bool) -> None:
    """On each line's first words in the language's script, so that both read the same words."""
    lines = (data / code / TEXT).read_text("utf-8").splitlines()[:LINES]
    clauses = [words for line in lines if (words := re.findall(WORD[code], line)[:12])]
    texts = [" ".join(words) for words in clauses]
    ours = list(map(with_padam(code), texts))
    references = {
        "piper-tts": list(map(with_espeak(code), texts)),
        "the program": with_program(code, texts),
    }
    for name, theirs in references.items():
        wrong: Counter[tuple[str, ...]] = Counter()
        unaligned = 0
        for words, one, other in zip(clauses, ours, theirs, strict=True):
            columns = words, one.split(), unicodedata.normalize("NFD", other).split()
            if len(set(map(len, columns))) > 1:
                unaligned += len(words)  # They all count as wrong.
            else:
                wrong.update(row for row in zip(*columns, strict=True) if row[1] != row[2])
        total = sum(map(len, clauses))
        same = 1 - (wrong.total() + unaligned) / total
        print(f"{code}: {same:.1%} of {total} running words as in the espeak-ng of {name}")
        for row, count in wrong.most_common(30 * errors):
            print("", count, *row, sep="\t")


def cost(data: Path, code: str, system: str) -> None:
    """Prints the processor time for a sentence that was not seen before, and the peak memory."""
    words = (data / code / TEXT).read_text("utf-8").split()
    words = [word.rstrip("।.?!") for word in words[: (WARM_UP + TIMED) * SENTENCE_WORDS]]
    starts = range(0, len(words), SENTENCE_WORDS)
    sentences = [" ".join(words[at : at + SENTENCE_WORDS]) + STOP[code] for at in starts]
    say = SYSTEMS[system](code)
    for sentence in sentences[:WARM_UP]:
        say(sentence)
    times = []
    for sentence in sentences[WARM_UP:]:
        started = time.process_time()
        say(sentence)
        times.append(1000 * (time.process_time() - started))
    status = dict(row.split(":", 1) for row in Path("/proc/self/status").read_text().splitlines())
    print(sorted(times)[len(times) // 2], sum(times) / len(times), status["VmHWM"].split()[0])


def costs(data: Path, code: str) -> None:
    """Each system has a process of its own, so that the memory is its alone."""
    for system in SYSTEMS:
        command = [sys.executable, __file__, str(data), "--cost", code, system]
        median, mean, peak = map(float, subprocess.check_output(command).split())
        figures = f"median {median:.2f} ms, mean {mean:.2f} ms, {peak / 1024:.0f} MB"
        print(f"{code}: {system} on a new sentence of {SENTENCE_WORDS} words: {figures}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--errors", action="store_true", help="list the commonest differences")
    parser.add_argument("--cost", nargs=2, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.cost:
        cost(arguments.data, *arguments.cost)
        return
    for code in CODES:
        agreement(arguments.data, code, arguments.errors)
        costs(arguments.data, code)


if __name__ == "__main__":
    main()
