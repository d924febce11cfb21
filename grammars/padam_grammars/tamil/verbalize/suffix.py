"""Case suffixes, however they are written: 2010-ல், 2010ல் and 2010 இல் all link 2010 to இல்."""

import pynini

from padam_grammars.spoken.matching import Reading, after, longest_match, not_before
from padam_grammars.spoken.money import currency_sign
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import Vocabulary, readings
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


def step(words: Vocabulary) -> Step:
    rows = words.table("suffixes", 3, optional=1)
    doubled = any_of(DOUBLED).ques
    suffix = readings(rows) + doubled
    apart = readings(row for row in rows if not row[2]) + doubled
    hyphen = dropped(gap().ques + literal("-"))
    linked = insert(LINK) + (hyphen.ques + suffix | dropped(gap()) + apart)
    # The unit has its name by now: 5%க்கு has become 5 சதவீதம் க்கு.
    last_words = {row[1].split()[-1] for row in words.table("units", 3, optional=1)}
    unit = any_of([words["percent"], words["degree"], *last_words])
    quantity = digit() + (gap() + letter().plus).ques + gap() + unit
    price = currency_sign(words) + gap().ques + number() + (gap() + words.any("before unit")).ques
    # In 5 ஐ.நா. the letter is an initial.
    end = not_before(letter(), literal(".") + letter())
    rule = longest_match(
        [
            Reading(linked, after(digit(), quantity), end),
            Reading(scale_and_suffix(words, suffix), after(price + gap()), not_before(letter())),
        ]
    )
    return Step("suffix", rule)
