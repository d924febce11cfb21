"""`Foreign` and `Abbr` for Latin words, which a trained model cannot learn from a treebank."""

import string

import pynini
from pynini.lib import pynutil

from padam_grammars.records import cell, compact
from padam_grammars.strings import any_of, any_text, delete, insert, literal, union

LATIN = "latin"


def latin_trait() -> pynini.Fst:
    """Of a lemma in Latin letters, whatever suffix the word has: officeக்கு."""
    letter = any_of(string.ascii_letters)
    lemma = any_of(string.digits).star + letter + (letter | any_of(string.digits + ".-&")).star
    return pynutil.delete((lemma + literal("\t") + any_text()).optimize()) + insert(LATIN)


def foreign_features() -> pynini.Fst:
    """As `word_features`, for the words of these classes and those with that trait."""

    def row(word_class: pynini.Fst, trait: pynini.Fst, feats: str) -> pynini.Fst:
        upos = pynutil.delete(cell() + "\t")
        described = pynutil.delete(cell() + "\t" + word_class + "\t") + insert(f"{feats}\t")
        return upos + cell() + "\t" + described + cell() + delete("\t") + pynutil.delete(trait)

    abbreviation, foreign = literal("foreign.abbreviation"), literal("foreign") + cell()
    no_words = any_of(["address", "emoji", "symbol"]) + cell()
    rows = [
        row(abbreviation, cell(), "Abbr=Yes|Foreign=Yes"),
        row(foreign.optimize() - abbreviation, cell(), "Foreign=Yes"),
        row(cell() - (foreign | no_words).optimize(), literal(LATIN), "Foreign=Yes"),
    ]
    return compact(union(rows))
