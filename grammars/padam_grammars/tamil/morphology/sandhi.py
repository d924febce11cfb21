"""Sandhi: what happens where morphemes meet.

The rules read morphemes joined by `+`, with marks for what spelling does not show:

    கல்^     the last consonant doubles before a vowel      கல்லை
    பசு'     the last உ is a full vowel, and stays          பசுவை
    வீடு"    the last stop doubles                          வீட்டை
    !படு     the first stop doubles after a vowel           செய்யப்படு
    ~தான்    the same, but many writers leave it single     அதைத்தான், அதைதான்
    +*       the first stop of the next word                அவனைப்
    +#       a vowel that a treebank has cut off            அவனைய்
    IBM%     a word in another script, or of initials       IBM-இல், IBM-ல்
"""

from functools import cache

import pynini

from padam_grammars.records import any_but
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
from padam_grammars.tamil.morphology.letters import (
    CONSONANTS,
    HARD,
    PULLI,
    SIGN_OF,
    VOWELS,
)

CUT = "#"
FRONT = "இஈஎஏஐிீெேை"
BACK = "அஆஉஊஒஓஔாுூொோௌ"
# A stop that is single where it should be double, or the reverse: செய்யபடும், வந்துக்கொண்டு.
LOOSE_DOUBLING = 0.5


def vowel_suffix() -> pynini.Fst:
    return literal("+") + any_of(VOWELS + CUT)


def doubling_sound() -> pynini.Fst:
    """What a word must end in for a following stop to double: a vowel, ய், ர் or ழ்."""
    return any_of([*FRONT, *BACK, *CONSONANTS, "ய்", "ர்", "ழ்"]) + any_of("'^").ques


def foreign_joint() -> pynini.Fst:
    """After a word whose sound is unknown, a suffix keeps its vowel, drops it, or takes a glide."""
    ordinals = [("ஆவது", "வது"), ("ஆம்", "ம்")]
    kept = any_of(VOWELS)
    dropped = pynini.cross(any_of("இஉ"), "") + any_of(CONSONANTS) | mapping(ordinals)
    glided = union(insert(glide + PULLI + "+") for glide in "யவ") + any_of(VOWELS)
    joint = delete("%+") + insert("-").ques + (kept | dropped | glided | any_of(CONSONANTS))
    return in_order(rewrite(joint), rewrite(delete("%")))


def doubled_stop() -> pynini.Fst:
    """வீடு, வீட்டை; பெறு, பெற்றான்."""
    return rewrite(mapping((f'{stop}ு"', f"{stop}்{stop}ு") for stop in "டறக"))


def dative() -> pynini.Fst:
    """The dative has no உ after a front vowel or ய்: கிளிக்கு, நாய்க்கு. அதன் + கு is அதற்கு."""
    palatal = any_of([*FRONT, "ய்", "ய்^"])
    return in_order(
        rewrite(replace("+உக்கு", "+க்கு"), after=palatal),
        rewrite(replace("ன்+கு", "ற்கு"), after=any_of(["+இ", "+அ"])),
    )


def spoken_clitics() -> pynini.Fst:
    """After a consonant, a clitic sheds its first or gains a vowel: வந்தான்னு, ஆளுங்க."""
    eased = [(f"{letter}{PULLI}{letter}", letter) for letter in "னல"]
    eased += [("ப்பா", "பா"), ("ம்மா", "மா")]
    consonant = literal(PULLI) + literal("^").ques + literal("+")
    return rewrite(mapping([*eased, ("ங்க", "உங்க")]), after=consonant)


def doubled_consonant() -> pynini.Fst:
    """A short syllable doubles its last consonant before a vowel: கல்லை, செல்ல."""
    double = mapping((f"{letter}்^", f"{letter}்{letter}்") for letter in CONSONANTS)
    return in_order(rewrite(double, before=vowel_suffix()), rewrite(delete("^")))


def final_m() -> pynini.Fst:
    """மரம், மரத்தை, மரங்கள்."""
    return in_order(
        rewrite(replace("ம்+அத்து", "த்து")),
        rewrite(replace("ம்+கள்", "ங்கள்"), after=any_of(CONSONANTS)),
    )


def assimilation() -> pynini.Fst:
    """ல் and ள் harden before a doubled stop, and a dental takes the place of what precedes it."""
    pairs = [("ண்+த்+", "ண்ட்+"), ("ன்+த்+", "ன்ற்+")]
    for lateral, stop, nasal in ("லறன", "ளடண"):
        pairs += [
            (f"{lateral}்+ந்த்", f"{nasal}்{stop}்"),  # சென்றான், ஆண்டான்
            (f"{lateral}்+த்த", f"{stop}்{stop}"),  # விற்றான், கேட்டான்
            (f"{lateral}்+க்க", f"{stop}்க"),  # கற்கள், கேட்கிறான்
            (f"{lateral}்+ப்ப", f"{stop}்ப"),  # விற்பான், கேட்பான்
        ]
    return rewrite(mapping(pairs))


def initial_doubling() -> pynini.Fst:
    """படித்துக்கொள், but வந்துகொள்: no stop doubles after a weak converb."""
    weak = any_of(["ந்த்", "ண்ட்", "ன்ற்", "ய்+த்", "ு+த்"]) + literal("+உ+")
    double = union(replace(stop, f"{stop}்{stop}") for stop in HARD)
    single = any_of(HARD)
    mark, loosely = pynini.cross(any_of("!~"), ""), delete("~", LOOSE_DOUBLING)
    return in_order(
        rewrite(mark + single | loosely + double, after=weak),
        rewrite(mark + double | loosely + single, after=doubling_sound() + literal("+")),
        rewrite(mark, after=literal("+")),
    )


def next_consonant() -> pynini.Fst:
    """A word takes the first stop of the next: அவனைப் பார். Where it cannot, there is no form."""
    stop = pynini.cross("*", any_of(stop + PULLI for stop in HARD))
    return in_order(rewrite(stop, after=doubling_sound() + literal("+")), any_but("*").star)


def vowel_loss() -> pynini.Fst:
    """The short உ goes before a vowel (பந்தை, வந்திரு), and அ before அ (நல்லவன், நல்லது)."""
    return in_order(
        rewrite(delete("+அ"), after=any_of(CONSONANTS), before=any_of(["வ", "து"])),
        rewrite(delete("+உ"), before=vowel_suffix()),
        rewrite(replace("ு", PULLI), before=vowel_suffix()),
        rewrite(delete("'")),
    )


def glides() -> pynini.Fst:
    """ய் follows a front vowel (கிளியை), and வ் any other (பசுவை, வரவில்லை)."""
    return in_order(
        rewrite(insert("ய்"), after=any_of(FRONT), before=vowel_suffix()),
        rewrite(insert("வ்"), after=any_of(BACK + CONSONANTS), before=vowel_suffix()),
    )


def joined_letters() -> pynini.Fst:
    """A consonant and the vowel after it are one letter."""
    signs = mapping((f"{PULLI}+{vowel}", sign) for vowel, sign in SIGN_OF.items())
    return in_order(rewrite(signs), rewrite(pynini.cross(any_of("+" + CUT), "")))


@cache
def sandhi() -> pynini.Fst:
    """Morphemes to the word as written."""
    return in_order(
        foreign_joint(),
        doubled_stop(),
        dative(),
        spoken_clitics(),
        doubled_consonant(),
        final_m(),
        assimilation(),
        initial_doubling(),
        next_consonant(),
        vowel_loss(),
        glides(),
        joined_letters(),
    )


def written(forms: list[str]) -> list[tuple[str, str]]:
    """Each of these strings of morphemes, with each way to write it."""
    paths = (any_of(forms) @ sandhi()).paths()
    return sorted({(form, word) for form, word, _ in paths.items()})
