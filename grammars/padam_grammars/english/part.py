"""Assembles a language's `english` part from the tables in its folder."""

from collections.abc import Iterable
from pathlib import Path
from string import ascii_lowercase

import pynini

from padam.base.loans import LOAN_MARK
from padam_grammars.english.alphabet import CLASSES, coded, read_rules, steps
from padam_grammars.phonology.phones import written
from padam_grammars.strings import insert, mapping, union
from padam_grammars.tables import read_cells


def marked(text: str) -> str:
    """Tables and rules write the invisible mark as an asterisk."""
    return text.replace("*", LOAN_MARK)


def letter_names(language: Path) -> dict[str, str]:
    """As the language says the letters of an address."""
    names = {row[0]: row[1] for row in read_cells(language / "verbalize" / "latin.tsv", 2)}
    return {letter: names[letter] for letter in ascii_lowercase}


def script(folder: Path, virama: str) -> pynini.Fst:
    """Sounds to the letters of an abugida. A vowel is a sign wherever a consonant precedes it."""
    consonants, signs, alone = (list[tuple[str, str]]() for _ in range(3))
    for sound, letter, sign in read_cells(folder / "letters.tsv", 3, optional=1):
        kind = consonants if sound in CLASSES["consonant"] else alone
        kind.append((coded(sound), marked(written(letter))))
        if sign:
            signs.append((coded(sound), marked(written(sign))))
    syllable = mapping(consonants) + (mapping(signs) | insert(virama, 1))
    return union([syllable, mapping(alone)]).star.optimize()


def english_members(
    folder: Path, virama: str, words: Iterable[tuple[str, str]], letters: dict[str, str]
) -> dict[str, pynini.Fst]:
    rules = [*read_rules(folder / "spelling.tsv"), script(folder, virama)]
    return {
        "english_words": mapping(words),
        "english_letters": mapping(letters.items()),
        **steps("english_spelling", rules),
    }
