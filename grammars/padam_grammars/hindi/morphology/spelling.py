"""One word, many spellings.

`spell` removes the differences that a rule can settle. The others (जरूर, हूं, गयी) need the
lexicon: `variants` lists them, so that `parse` reads them and `normalize` restores them.
"""

import unicodedata
from functools import cache

import pynini

from padam_grammars.hindi.morphology.letters import (
    CONSONANTS,
    LETTERS,
    NASALS,
    NUKTA,
    SIGNS,
    VIRAMA,
    VISARGA,
    VOWELS,
    as_letter,
)
from padam_grammars.records import compact
from padam_grammars.strings import (
    any_character,
    any_of,
    any_text,
    cost,
    delete,
    in_order,
    insert,
    literal,
    mapping,
    replace,
    rewrite,
    union,
)

# A word as typed comes before one that has lost a mark: राज before राज़, हंस before हँस.
MARK_LEFT_OUT = 0.3
# डाक्टर for डॉक्टर is old-fashioned, and जान is seldom जॉन.
PLAIN_VOWEL = 1.5
# A slip is read only in a word that is otherwise unknown: फ़िर, हैँ.
SLIP = 0.5

INVISIBLE = "\u200b\u200c\u200d\u2060\u00ad\ufeff"
PRECOMPOSED = "".join(map(chr, range(0x958, 0x960)))
# The letters that most often get a nukta by mistake.
TAKES_NUKTA = "जफ"


def typed_twice() -> pynini.Fst:
    """A mark typed twice shows once, and counts once."""
    marks = SIGNS[:10] + NASALS + NUKTA + VIRAMA
    return in_order(*(rewrite(delete(mark), after=literal(mark)) for mark in marks))


def marks_in_order() -> pynini.Fst:
    """Nukta, then vowel, then nasal, whichever was typed first: मंे is में."""
    nukta_first = mapping((mark + NUKTA, NUKTA + mark) for mark in SIGNS[:10] + VIRAMA)
    nasal_last = mapping((nasal + sign, sign + nasal) for nasal in NASALS for sign in SIGNS[:10])
    return rewrite(nukta_first | nasal_last)


def no_joiners(after: str = LETTERS + PRECOMPOSED) -> pynini.Fst:
    return rewrite(pynini.cross(any_of(INVISIBLE), ""), after=any_of(after))


def composed() -> pynini.Fst:
    """Letters with a nukta, as NFC has them."""
    letters = [*PRECOMPOSED, *(letter + NUKTA for letter in "नरळ")]
    return rewrite(mapping((letter, unicodedata.normalize("NFC", letter)) for letter in letters))


def whole_vowels() -> pynini.Fst:
    """A vowel typed in pieces is one letter: अ + ा + े is ओ."""
    signs = mapping([("ाे", "ो"), ("ाै", "ौ"), ("ाॅ", "ॉ")])
    after_a = [("अ" + sign, as_letter(sign)) for sign in "ाोौॉ"]
    vowels = mapping([*after_a, ("आे", "ओ"), ("आै", "औ"), ("आॅ", "ऑ"), ("एे", "ऐ")])
    return in_order(rewrite(signs), rewrite(vowels))


def anusvara() -> pynini.Fst:
    """A nasal before a stop of its own place is an anusvara: हिन्दी, सम्बन्ध. But लॉन्च stays."""
    stops = {"ङ": "कखगघ", "ञ": "चछजझ", "ण": "टठडढ", "न": "तथदधटठडचज", "म": "पफबभ"}
    cluster = union(replace(nasal + VIRAMA, "ं") + any_of(stops[nasal]) for nasal in stops)
    vowel = any_of(set(CONSONANTS + NUKTA + SIGNS + VOWELS) - set("ॉऑ"))
    return rewrite(cluster, after=vowel)


def colon_as_visarga() -> pynini.Fst:
    """Within one word, a colon after a letter is a visarga: दु:खी."""
    return rewrite(replace(":", VISARGA), after=any_of(LETTERS))


@cache
def by_rule() -> pynini.Fst:
    tidy = in_order(no_joiners(), composed(), marks_in_order(), typed_twice())
    return in_order(tidy, whole_vowels(), anusvara())


@cache
def spell() -> pynini.Fst:
    return in_order(by_rule(), colon_as_visarga())


def with_any_spelling(machine: pynini.Fst) -> pynini.Fst:
    """A machine of standard spellings, made to read the others without the help of `spell`.

    Marks doubled or out of order, and joiners that follow no virama, would triple its size.
    """
    rules = [no_joiners(VIRAMA), composed(), whole_vowels(), anusvara(), colon_as_visarga()]
    return compact(in_order(*rules, pynini.invert(variants()))) @ machine


def sometimes(change: pynini.Fst, after: str = "") -> pynini.Fst:
    return rewrite(change, after=any_of(after) if after else "", optional=True)


@cache
def variants() -> pynini.Fst:
    """A word's standard spelling to each spelling that people use for it."""
    glides = mapping([("ए", "ये"), ("ई", "यी"), ("ये", "ए"), ("यी", "ई"), ("एँ", "यें"), ("यें", "एँ")])
    left_out = union(
        [
            delete(NUKTA, MARK_LEFT_OUT),
            replace("ँ", "ं", MARK_LEFT_OUT),
            replace("ॉ", "ा", PLAIN_VOWEL),
            replace("ऑ", "आ", PLAIN_VOWEL),
        ]
    )
    final_virama = rewrite(delete(VIRAMA, MARK_LEFT_OUT), before="[EOS]", optional=True)
    glide = sometimes(glides, after=CONSONANTS + NUKTA + SIGNS + VOWELS)
    written_nasal = rewrite(replace("ं", "न्"), before=any_of("कसश"), optional=True)  # इन्सान
    return in_order(written_nasal, glide, sometimes(left_out), final_virama)


def slip() -> pynini.Fst:
    """A word's standard spelling to a common mistake, in one place."""
    too_much = any_of(TAKES_NUKTA) + insert(NUKTA) | replace("ं", "ँ")  # फ़िर, हैँ
    too_long = mapping([("इय", "ईय"), ("ाइ", "ाई")])  # भाईयों, लाईन
    look_alike = mapping([("रू", "रु"), ("रु", "रू")])  # जरुरी
    no_nasal = any_of(["ो", "े", "वी"]) + delete("ं") | "वा" + delete("ँ")  # वर्षो, आँखे, पाँचवी
    return compact(union([too_much, too_long, look_alike, no_nasal]) + cost(SLIP))


def words_of(machine: pynini.Fst) -> pynini.Fst:
    """The words that a machine reads, as a deterministic acceptor."""
    return compact(pynini.arcmap(pynini.project(machine, "input"), map_type="rmweight"))


def unless(known: pynini.Fst, machine: pynini.Fst) -> pynini.Fst:
    """A machine that no longer reads the known words."""
    return compact(pynini.difference(words_of(machine), known) @ machine)


def respelled(machine: pynini.Fst, spellings: pynini.Fst) -> pynini.Fst:
    """A machine that reads the other spellings of its words."""
    return compact(pynini.invert(spellings) @ machine)


def as_typed(machine: pynini.Fst, known: pynini.Fst) -> pynini.Fst:
    """A machine of standard spellings, made to read their variants and slips.

    A `known` word is no slip for another: सज़ा is not सजा.
    """
    corrected = pynini.invert(slip())
    suspects = known @ (any_text() + pynini.project(corrected, "input") + any_text()).optimize()
    exempt = words_of(suspects @ compact(any_text() + corrected + any_text()) @ known)
    standard = pynini.invert(variants())
    careless = compact(compact((any_character() | corrected).star) @ standard) @ machine
    return compact(exempt @ standard @ machine | pynini.difference(any_text(), exempt) @ careless)
