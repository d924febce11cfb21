"""Assembles the members of a `sounds` part from a language's tables and rules."""

from dataclasses import dataclass
from itertools import product

import pynini

from padam_grammars.phonology.habits import read_habits, romanize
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

    def said(self) -> pynini.Fst:
        """A word, with `+` at its boundaries, to its phones."""
        return in_order(self.letters.one_by_one(), in_order(self.letters.combine(), self.rules))


def sound_members(language: Phonology, affixes: pynini.Fst | None = None) -> dict[str, pynini.Fst]:
    """The steps that padam takes for each word, and the same as members for whole lines.

    Those have no analyser to ask, so `affixes` marks the boundaries that show without one.
    """
    letters, phones = language.letters, language.letters.phones
    said, roman = language.said(), romanize(phones, read_habits(phones, language.code))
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
        "sound_readable": pynini.compose(read, roman, compose_filter=FORGET_FIRST),
        "sound_signs": signs.star.optimize(),
    }
    for name, syllables, stress in product(NOTATIONS, (False, True), (False, True)):
        key = f"sound_{name}{'_syllables' * syllables}{'_stress' * stress}"
        members[key] = in_order(read, notation(phones, name, syllables=syllables, stress=stress))

    plain = compact(word_shape(letters) @ said)
    cut = plain if affixes is None else compact(word_shape(letters) @ affixes @ said)
    ipa = compact(cut @ notation(phones, "ipa", syllables=False, stress=False))
    # Affixes would double this, the largest member, and the habits know the common ones.
    spelled = _minimal(pynini.compose(plain, roman, compose_filter=FORGET_FIRST))
    for key, word, other in (
        ("phonemize", ipa, any_character()),
        (f"{language.script}_to_readable", spelled, signs),
    ):
        line = each_word(letters, word, other)
        members[key] = line if language.mend is None else language.mend @ line
    return members


def _minimal(machine: pynini.Fst) -> pynini.Fst:
    """As `compact`, but keeps the empty arcs, without which the habits would not be sparse."""
    codes = pynini.EncodeMapper(machine.arc_type(), encode_labels=True, encode_weights=True)
    return pynini.determinize(machine.encode(codes)).minimize().decode(codes)
