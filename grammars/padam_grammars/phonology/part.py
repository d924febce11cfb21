"""Assembles the members of a `sounds` part from a language's tables and rules."""

from dataclasses import dataclass
from functools import cached_property
from itertools import product

import pynini

from padam_grammars.phonology.habits import plainest, read_habits, romanize
from padam_grammars.phonology.letters import Letters
from padam_grammars.phonology.lines import ascii_signs, each_word, word_shape
from padam_grammars.phonology.notations import NOTATIONS, notation
from padam_grammars.records import compact
from padam_grammars.strings import any_character, any_text, in_order, mapping

# The habits take their empty arcs before a letter is read, not after. Otherwise each of their
# states would need a way to read every letter.
FORGET_FIRST = "alt_sequence"


@dataclass(frozen=True)
class Phonology:
    code: str
    script: str  # the name of its scheme
    letters: Letters
    rules: pynini.Fst  # from the phones of the letters to the phones that are said
    prosody: pynini.Fst  # marks syllables and stress
    mend: pynini.Fst | None = None  # puts letters for their look-alikes, in any text
    affixes: pynini.Fst | None = None  # marks the boundaries that show without an analyser

    @cached_property
    def said(self) -> pynini.Fst:
        """A word, with `+` at its boundaries, to its phones."""
        return in_order(self.letters.one_by_one(), in_order(self.letters.combine(), self.rules))

    @cached_property
    def said_unaided(self) -> pynini.Fst:
        """A word as it is written to its phones, for members that have no analyser to ask."""
        words = word_shape(self.letters)
        if self.affixes is not None:
            words @= pynini.arcmap(self.affixes, map_type="rmweight")
        return compact(words @ self.said)

    def lines(self, word: pynini.Fst, other: pynini.Fst) -> pynini.Fst:
        line = each_word(self.letters, word, other)
        return line if self.mend is None else self.mend @ line


def sound_members(language: Phonology) -> dict[str, pynini.Fst]:
    """The steps that padam takes for each word, and the same as members for whole lines."""
    letters, phones = language.letters, language.letters.phones
    write, signs = phones.names(), ascii_signs(letters)
    read = pynini.invert(write)
    ipa = compact(language.said_unaided @ notation(phones, "ipa", syllables=False, stress=False))
    roman = compact(language.said_unaided @ plainest(phones))
    members = {
        "sound_letters": mapping(
            (letter, "begins" if letter in letters.sounding else "continues")
            for letter in letters.characters
        ),
        "sound_mend": any_text() if language.mend is None else language.mend,
        "sound_phones": in_order(language.said, write),
        "sound_prosody": in_order(read, language.prosody, write),
        "sound_readable": in_order(read, plainest(phones)),
        "sound_signs": signs.star.optimize(),
        "phonemize": language.lines(ipa, any_character()),
        f"{language.script}_to_readable": language.lines(roman, signs),
    }
    for name, syllables, stress in product(NOTATIONS, (False, True), (False, True)):
        key = f"sound_{name}{'_syllables' * syllables}{'_stress' * stress}"
        members[key] = in_order(read, notation(phones, name, syllables=syllables, stress=stress))
    return members


def learned_members(language: Phonology) -> dict[str, pynini.Fst]:
    """The two members for Roman spelling again, with the habits of the model, and its licence."""
    letters, phones = language.letters, language.letters.phones
    roman = romanize(phones, read_habits(phones, language.code))
    read = pynini.invert(phones.names())
    word = _minimal(pynini.compose(language.said_unaided, roman, compose_filter=FORGET_FIRST))
    return {
        "learned_sound_readable": pynini.compose(read, roman, compose_filter=FORGET_FIRST),
        f"learned_{language.script}_to_readable": language.lines(word, ascii_signs(letters)),
    }


def _minimal(machine: pynini.Fst) -> pynini.Fst:
    """As `compact`, but keeps the empty arcs, without which the habits would not be sparse."""
    codes = pynini.EncodeMapper(machine.arc_type(), encode_labels=True, encode_weights=True)
    return pynini.determinize(machine.encode(codes)).minimize().decode(codes)
