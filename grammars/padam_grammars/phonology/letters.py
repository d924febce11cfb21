"""From the letters of an abugida to phones, every inherent vowel still in place."""

import unicodedata

import pynini

from padam.base.errors import PadamError
from padam_grammars.phonology.phones import BOUNDARY, NO_VOWEL, NUKTA, Phones, written
from padam_grammars.strings import in_order
from padam_grammars.tables import read_table

JOINERS = "\u200c\u200d"


class Letters:
    """The table `letters.tsv`: letter, kind, phones.

    A row of several characters overrides what they would be one by one, as ज्ञ does.
    """

    def __init__(self, phones: Phones, inherent_vowel: str) -> None:
        self.phones = phones
        self.inherent_vowel = inherent_vowel
        shapes = {
            "consonant": f"{{}} {inherent_vowel}",
            "vowel": "{}",
            "sign": f"{NO_VOWEL} {{}}",
            "mark": "{}",
            "virama": NO_VOWEL,
            "nukta": NUKTA,
            "silent": "",
        }
        self.readings = dict.fromkeys(JOINERS, "")
        self.sounding: set[str] = set()
        for row in read_table(phones.folder / "letters.tsv", 3):
            letter, kind, sounds = row.cells
            if kind not in shapes:
                raise row.error(f"the kind of a letter is one of {', '.join(shapes)}")
            try:
                phones(written(sounds))
            except PadamError as error:
                raise row.error(str(error)) from None
            for spelling in _equivalents(letter):
                self.readings[spelling] = shapes[kind].format(sounds)
                if len(spelling) == 1 and written(sounds):
                    self.sounding.add(spelling)
        self.characters = {letter for letter in self.readings if len(letter) == 1}

    def one_by_one(self) -> pynini.Fst:
        """The bytes of a word, with `+` at its boundaries, to the phones of each character."""
        readings = {letter: self.readings[letter] for letter in sorted(self.characters)}
        readings[BOUNDARY] = BOUNDARY
        return _trie(readings, self.phones)

    def combine(self) -> pynini.Fst:
        """Reads the letters that go together, and takes away the vowels that are written off."""
        phones = self.phones
        clusters = [
            f"{' '.join(self.readings[character] for character in letters)} > {reading}"
            for letters, reading in self.readings.items()
            if len(letters) > 1
        ]
        written_off = phones(BOUNDARY).ques + phones(NO_VOWEL)  # नियम+ों
        return in_order(
            phones.rule(phones.change(*clusters)),
            phones.without(NUKTA),
            phones.rule(phones.change(f"{self.inherent_vowel} >"), before=written_off),
            phones.without(NO_VOWEL),
        )


def _equivalents(letter: str) -> set[str]:
    """A letter as Unicode may hold it. NFC leaves ड़ in two pieces, though it has its own code."""
    pieces = unicodedata.normalize("NFD", letter)
    block = ord(letter[0]) & ~0x7F
    composed = (chr(code) for code in range(block, block + 0x80))
    return {pieces, *(one for one in composed if unicodedata.normalize("NFD", one) == pieces)}


def _trie(readings: dict[str, str], phones: Phones) -> pynini.Fst:
    """Writes a character's phones from its last byte on, so that reading it never has to guess."""
    machine = pynini.Fst()
    root = machine.add_state()
    machine.set_start(root)
    machine.set_final(root)
    states = {b"": root}
    for character, reading in readings.items():
        code = character.encode()
        for length in range(1, len(code)):
            if code[:length] not in states:
                states[code[:length]] = machine.add_state()
                arc = pynini.Arc(code[length - 1], 0, 0, states[code[:length]])
                machine.add_arc(states[code[: length - 1]], arc)
        state, byte = states[code[:-1]], code[-1]
        *first, last = [phones.labels[name] for name in reading.split()] or [0]
        for label in first:
            following = machine.add_state()
            machine.add_arc(state, pynini.Arc(byte, label, 0, following))
            state, byte = following, 0
        machine.add_arc(state, pynini.Arc(byte, last, 0, root))
    return machine.optimize()
