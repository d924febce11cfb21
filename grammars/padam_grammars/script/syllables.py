"""The grammar of the syllable, between any scheme's tokens and the letters common to all.

Among the letters every consonant is followed by a vowel or a virama, so क्या is क ् य आ.
"""

import string
import unicodedata
from collections.abc import Container

import pynini

from padam_grammars.script.scheme import INHERENT_VOWEL, VIRAMA, Scheme, Spellings, kinds
from padam_grammars.script.tokens import (
    FAULT,
    JOINERS,
    OTHER,
    any_byte,
    inventory,
    letters,
    other_character,
    table,
    token,
    unchanged,
)

# The writer uses the fewest spellings: q, not k and a nukta.
SPELLING = 1
# Where a scheme writes the inherent vowel, leaving it out is a lapse: kriyA, but samJAwe.
OMITTED_VOWEL = 4
# A token passes through only if it has no place in a syllable.
OUT_OF_PLACE = 16
# A quotation mark spells a letter only inside a word: so'ham, but 'rāma'.
_QUOTES = ("'", "’", '"')


def role(sequence: str) -> str:
    """The part that one or more letters play in a syllable: क्ष is a consonant and अँ a vowel."""
    ends_in_consonant = len(sequence) > 1 and kinds()[sequence[-1]] in ("consonant", "nukta")
    return "consonant" if ends_in_consonant else kinds()[sequence[0]]


def only_inside(spelling: str, sequence: str) -> bool:
    return spelling in _QUOTES and role(sequence) in ("sign", "mark")


def _is_punctuation(spelling: str) -> bool:
    return not any(unicodedata.category(character)[0] in "LM" for character in spelling)


def read_syllables(scheme: Scheme, ignored: Container[str] = ()) -> pynini.Fst:
    """Tokens to letters. Punctuation that spells one of the `ignored` letters stays as it is."""

    def read(position: Spellings, *roles: str, inside: bool = False) -> pynini.Fst:
        return table(
            (token(spelling), letters(sequence))
            for spelling, sequence in position.read.items()
            if role(sequence) in roles and only_inside(spelling, sequence) == inside
            if not (sequence in ignored and _is_punctuation(spelling))
        )

    nukta = read(scheme.bound, "nukta").star
    consonant = read(scheme.free, "consonant") + nukta
    vowel, virama = read(scheme.bound, "vowel"), read(scheme.bound, "virama")
    if scheme.has_vowel_signs:
        # A joiner between a consonant and its own sign shapes nothing that letters can hold.
        noise = table((token(joiner), "") for joiner in JOINERS).star
        vowel, virama = noise + vowel, noise + virama
    if scheme.ligature in scheme.free.written:
        ligature = table([(token(scheme.free.written[scheme.ligature]), letters(scheme.ligature))])
        joint = table([("", letters(VIRAMA))])
        others = {old: new for old, new in scheme.free.read.items() if new != scheme.ligature}
        consonant |= ligature + joint + read(Spellings(read=others), "consonant") + nukta
        vowel = (joint + ligature).ques + vowel
    if scheme.unwritten == VIRAMA:
        virama |= table([(token(""), letters(VIRAMA))])
    else:
        lapse = OMITTED_VOWEL if scheme.bound.written[INHERENT_VOWEL] else 0
        vowel |= table([(token(""), letters(INHERENT_VOWEL))], lapse)

    joiner = table((token(joiner), unchanged(joiner)) for joiner in JOINERS)
    marks = (joiner.star + read(scheme.free, "mark")).star
    inner_sign = read(scheme.free, "sign", "mark", inside=True) + consonant
    half = virama + read(scheme.free, "joiner").ques
    syllable = read(scheme.free, "vowel") | consonant + vowel
    word = syllable + marks + (inner_sign + vowel + marks).star + (inner_sign + half).ques
    symbol = read(scheme.free, "sign", "punctuation", "digit")
    return (word | consonant + half | symbol | _pass_through(scheme)).star


def _pass_through(scheme: Scheme) -> pynini.Fst:
    """Foreign text, and tokens that are out of place. Of those, letters and marks are faults."""
    strays = [
        ("" if _is_punctuation(spelling) else FAULT, spelling)
        for spelling in inventory(scheme)
        if spelling not in scheme.free.read
        or role(scheme.free.read[spelling]) in ("mark", "joiner")
        or _is_punctuation(spelling)
    ]
    kept = table(
        ((fault + token(stray), unchanged(stray)) for fault, stray in strays), OUT_OF_PLACE
    )
    return kept | OTHER | any_byte()


def watched(scheme: Scheme) -> list[str]:
    """Punctuation that could run into a letter's spelling: the stop of पी.डी. before D."""
    if not scheme.separator:
        return []
    mixed = "".join(spelling for spelling in scheme.spellings if not _is_punctuation(spelling))
    return sorted({scheme.separator, *(set(mixed) & set(string.punctuation))})


def write_syllables(scheme: Scheme) -> pynini.Fst:
    """Letters to tokens. A letter that the table leaves out is written as itself."""

    def write(position: Spellings, *roles: str) -> pynini.Fst:
        pairs = {letter: unchanged(letter) for letter in kinds()}
        pairs |= {sequence: token(spelling) for sequence, spelling in position.written.items()}
        chosen = [(letters(old), new) for old, new in pairs.items() if role(old) in roles]
        return table(chosen, SPELLING)

    consonant = write(scheme.free, "consonant") + write(scheme.bound, "nukta").star
    ending = write(scheme.bound, "vowel", "virama")
    if scheme.ligature in scheme.free.written:
        spelled = token(scheme.free.written[scheme.ligature])
        ligature = table([(letters(scheme.ligature), spelled)], SPELLING)
        joint = table([(letters(VIRAMA), "")])
        consonant = (ligature + joint).ques + consonant
        ending |= joint + ligature + write(scheme.bound, "vowel")
    alone = write(scheme.free, "vowel", "mark", "sign", "punctuation", "digit", "joiner")
    punctuation = table((unchanged(mark), token(mark)) for mark in watched(scheme))
    foreign = OTHER + other_character(watched(scheme))
    return (consonant + ending | alone | punctuation | foreign).star


def writable(scheme: Scheme) -> set[str]:
    """Every token that the writer can give."""
    return {*scheme.free.written.values(), *scheme.bound.written.values(), *watched(scheme)}
