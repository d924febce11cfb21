"""The engine beside Pynini, on the same transducers and words: `python benchmarks/engine.py DATA`.

Each word is looked up once, with no cache, and both must give the same analyses.
"""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pynini

from padam.grammar import grammar, languages
from processes import running_text

WORDS = 10_000


def composed(machine: pynini.Fst, word: str) -> list[str]:
    return list(pynini.compose(pynini.escape(word), machine).paths().ostrings())


def words_a_second(look_up: Callable[[str], object], words: list[str]) -> float:
    started = time.process_time()
    for word in words:
        look_up(word)
    return len(words) / (time.process_time() - started)


def main(data: Path) -> None:
    for code in languages():
        ours = grammar(code)["parse"]
        theirs = pynini.Fst.read_from_string(bytes(grammar(code).stored("parse")))
        found = (
            w for line in running_text(data, code) for w in grammar(code).letters.findall(line)
        )
        words = [grammar(code)["spell"].best(word) or word for word in dict.fromkeys(found)][:WORDS]
        engine = words_a_second(ours.paths, words)
        peer = words_a_second(partial(composed, theirs), words)
        for word in words:
            if {record for record, _ in ours.paths(word)} != set(composed(theirs, word)):
                sys.exit(f"the engine and Pynini disagree on {word}")
        print(
            f"{code}: engine {engine:,.0f}, Pynini {peer:,.0f} words a second: {engine / peer:.0f}×"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
