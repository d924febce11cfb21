"""Cardinals with their joining forms: 345 is முந்நூற்று நாற்பத்தைந்து, and 1 நாள் is ஒரு நாள்."""

import pynini

from padam_grammars.spoken.cardinal import numbers
from padam_grammars.spoken.date import month_name
from padam_grammars.spoken.matching import Reading, before, first_of, longest_match, without
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import (
    after_word,
    before_word,
    digits,
    gap,
    indic,
    number_start,
)
from padam_grammars.strings import (
    any_of,
    delete,
    in_order,
    insert,
    literal,
    mapping,
    rewrite,
)
from padam_grammars.tamil.verbalize.joining import LINK, VOWEL_SIGNS, sandhi

THOUSAND, LAKH, CRORE = 10**3, 10**5, 10**7
# Before a noun ஒன்று is ஒரு, and before a vowel ஓர்: also within பதினொன்று.
BEFORE_CONSONANT = (("ஒன்று", "ஒரு"), ("ொன்று", "ொரு"))
BEFORE_VOWEL = (("ஒன்று", "ஓர்"), ("ொன்று", "ோர்"))
IRREGULAR_THOUSANDS = (("1", "ஆயிர"), ("3", "மூவாயிர"))


def attributive(forms: tuple[tuple[str, str], ...]) -> pynini.Fst:
    return rewrite(mapping(forms), before="[EOS]")


def padded(number: pynini.Fst, width: int) -> pynini.Fst:
    """The same numbers, written with leading zeros."""
    return (digits(width) @ (delete("0").star + number)).optimize()


def scaled(alone: pynini.Fst, joining: pynini.Fst, smaller: pynini.Fst, width: int) -> pynini.Fst:
    """A round number takes its joining form when a smaller one follows."""
    return (alone + delete("0" * width) | joining + insert(" ") + padded(smaller, width)).optimize()


def doubling() -> pynini.Fst:
    """A hundred doubles the stop that follows it: நூற்றுப் பத்து, நூற்றுத் தொண்ணூறு."""
    return in_order(*(rewrite(insert(f"{stop}்"), "ற்று", f" {stop}") for stop in "பத"))


def joining_forms(words: Vocabulary) -> dict[int, str]:
    return {int(row[0]): row[2] for row in words.table("numbers", 3, optional=1)}


def below_hundred(words: Vocabulary) -> pynini.Fst:
    """The tens fuse with a unit that begins with a vowel: இருபத்தைந்து, but இருபத்து மூன்று."""
    joining = joining_forms(words)
    tens = mapping((str(ten // 10), joining[ten]) for ten in range(20, 100, 10))
    unit = words.names(range(1, 10))
    fused = insert(LINK) + unit @ before(any_of(VOWEL_SIGNS))
    compound = (tens + first_of(fused, insert(" ") + unit)) @ sandhi()
    return (words.names([*range(1, 20), *range(20, 100, 10)]) | compound).optimize()


def cardinal(words: Vocabulary) -> pynini.Fst:
    """Above a crore, crores are counted: ஒரு இலட்சம் கோடி."""
    name, joining = words.numbers, joining_forms(words)
    small = below_hundred(words)
    hundreds = (
        mapping((str(count), forms[count * 100]) for count in range(1, 10))
        for forms in (name, joining)
    )
    number = small | scaled(next(hundreds), next(hundreds), small, 2) @ doubling()

    fused = (small @ attributive(BEFORE_VOWEL) + insert(f"{LINK}ஆயிர")) @ sandhi()
    thousands = first_of(mapping(IRREGULAR_THOUSANDS), fused)
    number |= scaled(thousands + insert("ம்"), thousands + insert("த்து"), number, 3)

    for scale, width in ((LAKH, 5), (CRORE, 7)):
        count = (small if scale == LAKH else number) @ attributive(BEFORE_CONSONANT) + insert(" ")
        number |= scaled(count + insert(name[scale]), count + insert(joining[scale]), number, width)
    return (words.names([0]) | number).optimize()


def step(words: Vocabulary) -> Step:
    name = cardinal(words)
    # Longer numbers before a noun are mostly years: 2001 தேர்தல்.
    ending_in_one = (digits(0, 2) + literal("1")) @ name
    start = without(number_start(".,:/-"), after_word(month_name(words) + gap()))
    not_counted = before_word(gap() + (words.any("not counted") | month_name(words)))
    vowels = set(VOWEL_SIGNS)
    counted = [
        Reading(
            ending_in_one @ attributive(forms),
            start,
            without(before(gap() + any_of(initials)), not_counted),
        )
        for forms, initials in (
            (BEFORE_VOWEL, vowels),
            (BEFORE_CONSONANT, set(indic("L")) - vowels),
        )
    ]
    return Step("cardinal", longest_match([*counted, *numbers(words, name)]))
