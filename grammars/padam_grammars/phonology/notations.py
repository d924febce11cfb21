"""Writes phones in IPA or in espeak-ng's symbols."""

import unicodedata

import pynini

from padam_grammars.phonology.phones import END, START, STRESS, SYLLABLE, Phones, written
from padam_grammars.strings import delete, in_order, literal, rewrite, union
from padam_grammars.tables import read_table

# The Unicode form of each notation, in the order of the tables' columns. WikiPron composes its
# nasal vowels; voices trained on espeak-ng's output read the tilde as a symbol of its own.
NOTATIONS = {"ipa": "NFC", "espeak": "NFD"}
# Each symbol costs the same, so that a listed sequence beats its phones written one by one.
SYMBOL = 1


def notation(phones: Phones, name: str, *, syllables: bool, stress: bool) -> pynini.Fst:
    """Phones, with their syllables and stress, to text that shows what is asked for."""
    steps = [pynini.cross("", phones(START)) + phones.anything + pynini.cross("", phones(END))]
    if not syllables:
        steps.append(phones.without(SYLLABLE))
    if name == "espeak":
        steps.append(stress_before_vowel(phones))
    steps.append(symbols(phones, name).star)
    if not stress:
        steps.append(rewrite(delete(STRESS)))
    return in_order(*steps)


def stress_before_vowel(phones: Phones) -> pynini.Fst:
    onset = phones.having("consonant").star
    moved = phones.change(f"{STRESS} >") + onset + phones.change(f"> {STRESS}")
    return phones.rule(moved, before=phones.having("vowel"))


def symbols(phones: Phones, name: str) -> pynini.Fst:
    """One phone, mark or listed sequence to its symbol."""
    column = list(NOTATIONS).index(name)
    cells = {START: "", END: "", SYLLABLE: SYLLABLE, STRESS: STRESS}
    for phone, row in phones.rows.items():
        cells[phone] = phone if row.cells[2 + column] == "=" else written(row.cells[2 + column])
    for row in read_table(phones.folder / "sequences.tsv", 3):
        if row.cells[1 + column] != "-":
            cells[row.cells[0]] = row.cells[1 + column]
    form = NOTATIONS[name]
    return union(
        pynini.cross(phones(old), literal(unicodedata.normalize(form, new), SYMBOL))  # type: ignore[arg-type]
        for old, new in cells.items()
    ).optimize()
