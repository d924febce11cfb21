"""Case suffixes, however they are written: 2010-ல், 2010ல் and 2010 இல் all link 2010 to இல்."""

import pynini

from padam_grammars.spoken.matching import Reading, after, longest_match, not_before
from padam_grammars.spoken.money import currency_sign, sign_cue
from padam_grammars.spoken.steps import Step, either
from padam_grammars.spoken.vocabulary import Vocabulary, readings, spellings
from padam_grammars.spoken.written import digit, dropped, gap, letter, number
from padam_grammars.strings import any_of, insert, literal
from padam_grammars.tamil.verbalize.joining import LINK, sandhi

# A stop that the next word doubles stays on the suffix: 5க்குப் பிறகு.
DOUBLED = ("க்", "ச்", "த்", "ப்")


def scale_and_suffix(words: Vocabulary, suffix: pynini.Fst) -> pynini.Fst:
    """Parts கோடிக்கு, so that the name of a currency can take the suffix: கோடி ரூபாய்க்கு."""
    scale = any_of(
        [row[1] for row in words.table("scales", 2) if not row[1].endswith(("து", "யே"))]
    )
    parted = scale + literal(LINK) + pynini.project(suffix, "output")
    return pynini.invert(parted @ sandhi()).optimize()


def linked(words: Vocabulary) -> pynini.Fst:
    """A suffix, with or without a hyphen or a space before it, as `LINK` and its full form."""
    rows = words.table("suffixes", 3, optional=1)
    apart = readings(row for row in rows if not row[2])
    hyphen = dropped(gap().ques + literal("-"))
    suffix = hyphen.ques + readings(rows) | dropped(gap()) + apart
    return (insert(LINK) + suffix + any_of(DOUBLED).ques).optimize()


def steps(words: Vocabulary) -> list[Step]:
    rows = words.table("suffixes", 3, optional=1)
    suffix = readings(rows) + any_of(DOUBLED).ques
    # In 5 ஐ.நா. the letter is an initial.
    end = not_before(letter(), literal(".") + letter())
    # A unit has its name by now: 5%க்கு has become 5 சதவீதம் க்கு.
    units = [row[1] for row in words.table("units", 3, optional=1)]
    # So has a scale: ₹5L-க்கு has become ₹5 லட்சம்-க்கு.
    sums = [row[1] for row in words.table("short_scales", 3, optional=1)] + ["ரூபாய்"]
    unit = gap() + any_of([words["percent"], words["degree"], *units, *sums])
    on_number = longest_match([Reading(linked(words), after(digit() + unit.ques), end)])
    price = currency_sign(words) + gap().ques + number() + (gap() + words.any("before unit")).ques
    on_scale = longest_match(
        [Reading(scale_and_suffix(words, suffix), after(price + gap()), not_before(letter()))]
    )
    endings = either(form for row in rows for form in spellings(row[0]))
    return [
        Step("suffix", on_number, rf"(?:{endings})(?:{either(DOUBLED)})?(?![\u0b80-\u0be5])"),
        Step("scale_suffix", on_scale, sign_cue(words)),
    ]
