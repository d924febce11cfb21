"""Retrains models/readable: `python build/readable.py DATA [hi|ta]`.

It takes the words' phones from the compiled archives, and compiles the `readable` part after.
"""

import sys
from argparse import ArgumentParser
from collections import defaultdict
from pathlib import Path

from padam.speech.sounds import Speaker
from padam_grammars.compiler import compile_part, part
from padam_grammars.phonology.habits import MODEL, choices
from spelling_habits import learn

# The longest habit, and how hard weak habits are pruned, chosen on a sixth of the training words.
# Hindi needs more, for its silent schwas and its English loans.
SETTINGS = {"hi": (4, 1.0), "ta": (3, 2.0)}
HEADER = """\
# Spelling habits learned from Dakshina (Roark et al. 2020). CC BY-SA 4.0; see README.md.
# phones, a spelling for each, reward
"""


def train(code: str, corpus: Path) -> int:
    """Writes one language's habits, and returns how many there are."""
    spellings = defaultdict(list)
    for line in corpus.read_text(encoding="utf-8").splitlines():
        word, spelling, _ = line.split("\t")
        spellings[word].append(spelling)
    speaker = Speaker(code)
    words = [
        (speaker.phones(word).split(), given)
        for word, given in spellings.items()
        if speaker.word.fullmatch(word)
    ]
    longest, sparsity = SETTINGS[code]
    allowed = choices(part(code, "sounds").phonology().letters.phones)
    habits = learn(words, allowed, longest=longest, sparsity=sparsity)
    rows = (
        f"{' '.join(phone for phone, _ in run)}\t{' '.join(one for _, one in run)}\t{reward}\n"
        for run, reward in habits.items()
    )
    (MODEL / f"{code}.tsv").write_text(HEADER + "".join(rows), encoding="utf-8")
    return len(habits)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds CODE/dakshina-train.tsv")
    parser.add_argument("code", nargs="?", choices=SETTINGS, help="by default, all")
    options = parser.parse_args()
    for code in [options.code] if options.code else SETTINGS:
        count = train(code, options.data / code / "dakshina-train.tsv")
        print(f"{code}: {count} habits; {compile_part(f'{code}/readable')}", file=sys.stderr)


if __name__ == "__main__":
    main()
