"""The members that every language's `english` part uses, which are compiled only once."""

from pathlib import Path
from string import ascii_lowercase

import pynini

from padam.tables.pair_ngrams import Pair, read_model
from padam_grammars.english.alphabet import CHARACTERS, coded, read_rules, steps
from padam_grammars.english.words import inflections, kinds
from padam_grammars.strings import any_of, insert, mapping, replace, union
from padam_grammars.trained.pair_ngrams import pair_transducer

FOLDER = Path(__file__).parent

# The dictionary says Ravi and Reddy as Americans do, so English must win a name by this much.
AGAINST_ENGLISH = 1.0
# Without a capital, a word such as ray or main is seldom a name.
AGAINST_NAMES = 2.0
# What each letter of an acronym weighs, and its end. Words weigh about 2 a letter, AICTE nearly 4.
CAPITAL_LETTER, SMALL_LETTER = 3.2, 4.5
LONGEST_ACRONYM = 10


def readings(english: pynini.Fst, names: pynini.Fst) -> pynini.Fst:
    """A word to E and its English sounds, to N and those of a name, or to A for an acronym.

    Before the word it reads its case: C for capitals, T for a title's one, or S for small letters.
    """

    def acronym(case: str, weight: float) -> pynini.Fst:
        letter = pynini.cross(any_of(ascii_lowercase), "") + insert("", weight)
        return replace(case, "A", weight) + pynini.closure(letter.optimize(), 1, LONGEST_ACRONYM)

    as_english = union(replace(case, "E", AGAINST_ENGLISH * (case != "S")) for case in "CTS")
    as_name = union(replace(case, "N", AGAINST_NAMES * (case == "S")) for case in "CTS")
    acronyms = acronym("C", CAPITAL_LETTER), *(acronym(case, SMALL_LETTER) for case in "TS")
    return union([as_english + english, as_name + names, *acronyms])


def name_sounds(pair: Pair) -> str:
    """An a that is written is a vowel in Tamil, though Hindi would drop it: Koramangala."""
    sounds = " ".join(pair.target)
    return coded(sounds.replace("ᵊ", "ə") if pair.source == "a" else sounds)


def members(models: Path) -> dict[str, pynini.Fst]:
    """English gives a character for each letter, and the first `accent` reads the two in turns."""
    english, names = read_model(models / "sounds.tsv"), read_model(models / "names.tsv")
    pairs = [pair for pair, *longer in english if not longer and pair.source]
    targets = sorted({pair.target for pair in pairs})
    codes = dict(zip(targets, CHARACTERS[: len(targets)], strict=True))
    aligned = mapping(
        (letter + codes[sounds], coded(" ".join((letter, *sounds)))) for letter, sounds in pairs
    )
    return {
        "readings": readings(
            pair_transducer(english, lambda pair: codes[pair.target]),
            pair_transducer(names, name_sounds),
        ),
        **steps("accent", [aligned.star.optimize(), *read_rules(FOLDER / "accent.tsv")]),
        "inflections": inflections(),
        "kinds": kinds(),
    }
