"""Assembles the members of a `sounds` part from a language's tables and rules."""

from dataclasses import dataclass
from itertools import product

import pynini

from padam_grammars.phonology.habits import romanize
from padam_grammars.phonology.letters import Letters
from padam_grammars.phonology.lines import ascii_signs, each_word
from padam_grammars.phonology.notations import NOTATIONS, notation
from padam_grammars.strings import any_character, any_text, in_order, mapping


@dataclass(frozen=True)
class Phonology:
    code: str
    script: str  # the name of its scheme
    letters: Letters
    rules: pynini.Fst  # from the phones of the letters to the phones that are said
    prosody: pynini.Fst  # marks syllables and stress
    affixes: pynini.Fst | None = None  # marks the boundaries that show without a lexicon
    mend: pynini.Fst | None = None  # puts letters for their look-alikes, in any text

    def said(self) -> pynini.Fst:
        """A word, with `+` at its boundaries, to its phones."""
        return in_order(self.letters.one_by_one(), in_order(self.letters.combine(), self.rules))


def sound_members(language: Phonology) -> dict[str, pynini.Fst]:
    """The steps that padam takes for each word, and the same as members for whole lines."""
    letters, phones = language.letters, language.letters.phones
    said, roman = language.said(), romanize(phones, language.code)
    write, signs = phones.names(), ascii_signs(letters)
    read = pynini.invert(write)
    members = {
        "sound_letters": mapping(
            (letter, "begins" if letter in letters.sounding else "continues")
            for letter in letters.characters
        ),
        "sound_mend": any_text() if language.mend is None else language.mend,
        "sound_phones": in_order(said, write),
        "sound_prosody": in_order(read, language.prosody, write),
        "sound_readable": in_order(read, roman),
        "sound_signs": signs.star.optimize(),
    }
    for name, syllables, stress in product(NOTATIONS, (False, True), (False, True)):
        key = f"sound_{name}{'_syllables' * syllables}{'_stress' * stress}"
        members[key] = in_order(read, notation(phones, name, syllables=syllables, stress=stress))

    def lines(writing: pynini.Fst, other: pynini.Fst) -> pynini.Fst:
        word = in_order(said, writing)
        if language.affixes is not None:
            word = in_order(language.affixes, word)
        line = each_word(letters, word, other)
        return line if language.mend is None else language.mend @ line

    ipa = notation(phones, "ipa", syllables=False, stress=False)
    members["phonemize"] = lines(ipa, any_character())
    members[f"{language.script}_to_readable"] = lines(roman, signs)
    return members
