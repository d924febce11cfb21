"""Joins an ending to an English word in Tamil script: an English one, or a suffix as in ஆப்பை."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

import pynini

from padam.base.loans import LOAN_MARK
from padam_grammars.english.part import marked
from padam_grammars.english.words import LINK
from padam_grammars.strings import (
    any_of,
    delete,
    in_order,
    insert,
    literal,
    mapping,
    replace,
    rewrite,
    union,
)
from padam_grammars.tables import read_cells

PULLI = "்"
_SIGNS = dict(zip("அஆஇஈஉஊஎஏஐஒஓ", ("", *"ாிீுூெேைொோ"), strict=True))
_CONSONANTS = "கஙசஞடணதநபமயரலவழளறனஜஷஸஹ"
_SINGLE = "\ufdd1"  # Keeps the consonant before it from being doubled.
_ENDINGS = {
    **{"ing": "இங்", "ings": "இங்ஸ்", "er": "அர்", "ers": "அர்ஸ்", "ly": "லி", "ful": "ஃபுல்"},
    **{"ment": "மெண்ட்", "ments": "மெண்ட்ஸ்", "ness": "னஸ்", "less": "லெஸ்", "s": "ஸ்"},
    "ed": marked("ட*ு"),
}


def _attach(link: str = "") -> pynini.Fst:
    """A vowel takes the place of a pulli or of a final உ."""
    return pynini.cross(any_of([PULLI, "ு"]) + literal(link), "") + mapping(_SIGNS.items())


@cache
def _forms() -> dict[str, list[tuple[str, str]]]:
    """Each kind of suffix, with its full forms and the ways in which they are typed."""
    kinds: dict[str, list[tuple[str, str]]] = {}
    for kind, full, short in read_cells(Path(__file__).with_name("suffixes.tsv"), 3, optional=1):
        kinds.setdefault(kind, []).extend((typed, full) for typed in (full, *short.split()))
    return kinds


@cache
def full_suffixes() -> pynini.Fst:
    """The plural, a case and a clitic, in that order, and the stop that the next word doubles."""
    plural, case, clitic = (
        any_of(full for _, full in _forms()[kind]) for kind in ("plural", "case", "clitic")
    )
    link = insert(LINK)
    ending = case + (link + clitic).ques | clitic
    chain = (plural + (link + ending).ques | ending) + any_of(["க்", "ச்", "த்", "ப்"]).ques
    inside = in_order(_glides(), rewrite(_attach(LINK)), rewrite(delete(LINK)))
    return (chain @ inside).project("output").optimize()


def suffixes() -> pynini.Fst:
    """A suffix, as it is typed after Latin letters, to its full form: -ல், யில் and ில் are இல்."""
    rest = any_of([*_CONSONANTS, *filter(None, _SIGNS.values()), PULLI]).star
    vowel = mapping((sign, letter) for letter, sign in _SIGNS.items() if sign)
    # The typist may have begun the sandhi: OTP-யை, bus-ஸில், app-ப்பை.
    begun = any_of(["", "த்த", "க்க", "ப்ப", "ட்ட", *"யவஸகபடமனல"])
    # A short form may lose its pulli or its உ to a clitic: லும், க்கே.
    short = mapping(
        (typed.rstrip(PULLI + "ு"), full.rstrip(PULLI + "ு"))
        for forms in _forms().values()
        for typed, full in forms
        if typed != full
    )
    typed = union([(short + insert("", 1)), pynini.cross(begun, "") + vowel + insert("", 2)]) + rest
    close = full_suffixes() | typed @ full_suffixes()
    # After a space it must be no word of its own, as ஆக and உடன் are.
    apart = any_of(["ஐ", "இல", "இன்", "க்க", "ல்", "யை", "யில", "ஆல்", "ற்க"])
    return (close | delete(" ") + ((apart + rest) @ close)).optimize()


def _glides() -> pynini.Fst:
    before = literal(LINK) + any_of(_SIGNS)
    return in_order(
        rewrite(insert("ய்"), any_of("ிீைேெஇஈஏஐ"), before),
        rewrite(insert("வ்"), any_of([*"ாூோொஆஊஓ", *_CONSONANTS]), before),
        # Only after a stop is a final உ the short one that gives way: கார்டில், but மெனுவில்.
        rewrite(insert("வ்"), any_of("ணனமயரலளவஜஷஸஹ") + literal("ு"), before),
    )


@cache
def joining() -> pynini.Fst:
    link, vowel, mark = literal(LINK), any_of(_SIGNS), literal(LOAN_MARK).ques
    consonant = any_of(_CONSONANTS) + mark
    pulli = literal(PULLI)
    short_vowel = any_of("அஇஉஎஒ") | consonant + any_of(["", *"ிுெொ"])
    open_syllable = short_vowel | any_of("ஆஈஊஏஐஓாீூேைோ")
    start = pynini.accep("[BOS]") | literal(" ")
    one_short = start + literal("ஃ").ques + (consonant + pulli).star + short_vowel
    case = link + any_of(["இல", "இன", "இற", "ஐ", "ஆல", "உட", "ஓட", "உக்க"])
    english_s = literal("ஸ்") + "[EOS]"

    def doubling(letters: Iterable[str]) -> pynini.Fst:
        return mapping((f"{one}{PULLI}", f"{one}{PULLI}" * 2) for one in letters)

    return in_order(
        # English endings have habits of their own: குளோசிங், ஃபாலோயர்.
        rewrite(replace("ஸ்", "ச்" + _SINGLE), before=link + any_of(["ing", "er"])),
        rewrite(insert("ய்" + _SINGLE), "ோ", link + any_of(["ing", "er"])),
        rewrite(mapping(_ENDINGS.items()), link, "[EOS]"),
        # -s and -ed are syllables after a like sound: பாக்ஸஸ், லோடட்.
        rewrite(insert("அ"), any_of(["ஸ்", "ஷ்", "ச்", "ஜ்"]) + link, english_s),
        rewrite(
            replace(_ENDINGS["ed"], marked("அட*்")),
            literal("ட") + mark + any_of([PULLI, "ு"]) + link,
        ),
        rewrite(replace("ு", PULLI), literal("ட") + mark, link + any_of("ஸலமன")),
        # A word in -அம் declines as மரம் does: ராமேஸ்வரத்தில், but டீமில்.
        rewrite(
            replace("ம்", "த்து"), open_syllable + (consonant + pulli).ques + any_of("ரலளணக"), case
        ),
        # The dative needs no vowel after இ or ஐ: ஓ டி பிக்கு.
        rewrite(delete("உ"), any_of("ிீைஈஐ") + link, "க்க"),
        # A last stop is doubled, and any consonant after one short syllable: ஆப்பை, பஸ்ஸில்.
        rewrite(doubling("கசடதப"), open_syllable + literal("ர்").ques, link + vowel),
        rewrite(doubling(one + LOAN_MARK for one in "கடதப"), short_vowel, link + vowel),
        rewrite(doubling("ணமயலளனஸ"), one_short, link + vowel),
        rewrite(replace("ங்", marked("ங்க*்")), before=link + vowel),
        rewrite(delete(_SINGLE)),
        _glides(),
        rewrite(_attach(LINK)),
        rewrite(delete(LINK)),
    )
