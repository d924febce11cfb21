"""Retrains models/english/sounds.tsv: `python build/english_sounds.py DATA`."""

import re
import sys
from argparse import ArgumentParser
from pathlib import Path

from wordfreq import top_n_list

from padam.learners.pair_ngrams import Example, learn
from padam.tables.pair_ngrams import PairModel, format_model

MODEL = Path(__file__).parents[1] / "models" / "english" / "sounds.tsv"
HEADER = """\
# Letters to sounds, learned from the CMU Pronouncing Dictionary. BSD; see README.md.
# length of an n-gram, its last letter, that letter's sounds, cost, cost of backing off
"""
# Much of the dictionary is American surnames, so words are chosen by how common they are.
CHOSEN, COMMON, COMMON_WEIGHT = 120_000, 22_000, 5
# A noun and its verb differ in stress, but only whether a vowel is reduced matters to spelling.
_STRESS = str.maketrans("2", "1")


def read_dictionary(path: Path) -> dict[str, list[str]]:
    """The first pronunciation of each plain word that is not said letter by letter."""
    lines = path.read_text(encoding="utf-8").splitlines()
    rows = (line.partition("#")[0].translate(_STRESS).split() for line in lines)
    sounds = {word: said for word, *said in rows}

    def is_spelled(word: str) -> bool:
        names = "".join(sound for letter in word for sound in sounds[f"{letter}."])
        return re.sub(r"\d", "", names) == re.sub(r"\d", "", "".join(sounds[word]))

    plain = (word for word in sounds if re.fullmatch("[a-z]*[aeiouy][a-z]*", word))
    return {word: sounds[word] for word in plain if not is_spelled(word)}


def examples(dictionary: dict[str, list[str]]) -> list[Example]:
    return [
        Example(word, dictionary[word], COMMON_WEIGHT if rank < COMMON else 1)
        for rank, word in enumerate(top_n_list("en", CHOSEN))
        if word in dictionary
    ]


def train(words: list[Example]) -> PairModel:
    return learn(words, order=7, size=130_000, rarest=8)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds en/cmudict.dict")
    words = examples(read_dictionary(parser.parse_args().data / "en" / "cmudict.dict"))
    model = train(words)
    MODEL.write_text(HEADER + format_model(model), encoding="utf-8")
    print(f"{len(model)} n-grams from {len(words)} words", file=sys.stderr)


if __name__ == "__main__":
    main()
