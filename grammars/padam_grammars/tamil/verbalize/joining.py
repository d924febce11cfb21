"""Joins a number or a unit to what follows it: பத்து and இல் make பத்தில்.

Earlier steps write `LINK` at each joint, so that a suffix can wait for the word that will carry it.
"""

from functools import cache

import pynini

from padam_grammars.spoken.steps import Step
from padam_grammars.strings import (
    any_of,
    delete,
    in_order,
    insert,
    literal,
    mapping,
    replace,
    rewrite,
)

LINK = "\ufdd0"  # Unicode keeps this code point for a program's own use.
PULLI = "்"
VOWEL_SIGNS = dict(zip("அஆஇஈஉஊஎஏஐஒஓ", ("", *"ாிீுூெேைொோ"), strict=True))


@cache
def sandhi() -> pynini.Fst:
    link, vowel = literal(LINK), any_of(VOWEL_SIGNS)
    joint = link + vowel
    dative = literal("உக்க")
    oblique_case = link + (any_of(["இ", "ஐ", "ஆல்", "உடன்", "ஓடு"]) | dative)
    short_a = any_of(map(chr, range(ord("க"), ord("ஹ") + 1)))  # கிராம் keeps its ம்.
    return in_order(
        # ஆயிரம் makes ஆயிரத்தில் and ஆயிரங்கள், and நூறு makes நூற்றில்.
        rewrite(replace("ம்", "த்து"), short_a, oblique_case),
        rewrite(replace("ம்", "ங்"), short_a, link + literal("க")),
        rewrite(replace("ூறு", "ூற்று"), before=oblique_case),
        # The dative needs no vowel after இ or ய்: கோடிக்கு, ரூபாய்க்கு.
        rewrite(delete("உ"), any_of(["ி", "ை", "ய்"]) + link, "க்க"),
        # A glide parts two vowels: கோடியில், பைசாவில்.
        rewrite(insert("ய்"), any_of("ிீைே"), joint),
        rewrite(insert("வ்"), any_of("ாூோ"), joint),
        # A single short syllable doubles its consonant: டன்னில்.
        rewrite(insert("ன்"), any_of([" டன்", " யென்", " வொன்", " சென்", " டென்", " ஒன்"]), joint),
        rewrite(insert("ம்"), literal(" எம்"), joint),
        # So does a loan's ட் after a vowel: கிகாபைட்டுக்கு, வாட்டில்.
        rewrite(insert("ட்"), (short_a | any_of("ாிீுூெேைொோ")) + literal("ட்"), joint),
        # The short final உ gives way to a vowel, as the pulli does: பத்தில், டாலரில்.
        rewrite(pynini.cross(any_of([PULLI, "ு"]) + link, "") + mapping(VOWEL_SIGNS.items())),
        rewrite(delete(LINK), before="க"),
    )


def step() -> Step:
    return Step("joining", sandhi(), LINK, LINK)
