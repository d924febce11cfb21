"""Roman numerals: अध्याय IV is अध्याय 4. Without a word that counts, C and XL are letters."""

from collections.abc import Iterable

import pynini

from padam_grammars.speakable.wording import SLOT, Wording, cased, small, token_end, token_start
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    inputs,
    longest_match,
    not_before,
)
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import spellings
from padam_grammars.spoken.written import before_word, dropped, gap, latin, word_end
from padam_grammars.strings import any_of, insert, literal, mapping, union

UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
TENS = ("", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC")
COMMON = range(1, 40)
# Also a pronoun, a drip, letters, a telephone company, and what hides an account's number.
DOUBTFUL = ("I", "IV", "V", "VI", "X", "XX", "XXX")
ENGLISH_COUNTED = (
    "chapter part class std std. standard grade phase stage volume vol. section schedule annexure "
    "appendix unit paper tier type level group division article act round semester sem book war"
)
LETTERS = "IVXLivx"


def roman(number: int) -> str:
    return TENS[number // 10] + UNITS[number % 10]


def figures(numbers: Iterable[int]) -> pynini.Fst:
    return mapping((roman(number), str(number)) for number in numbers)


def regnal(words: Wording) -> Step:
    """एलिज़ाबेथ II is एलिज़ाबेथ द्वितीय. Tamil puts the ordinal first."""
    ruler = words.any("rulers")
    readings = []
    for number, ordinal in enumerate(words["regnal"].split("|"), 1):
        first, last = ordinal.split(SLOT)
        numeral = dropped((gap() | literal("-")) + literal(roman(number)))
        readings.append(insert(first) + ruler + numeral + insert(last))
    rule = longest_match([Reading(union(readings).optimize(), token_start(), token_end())])
    return Step("regnal", rule, r"(?<![A-Za-z])[IVX]+(?![A-Za-z])", LETTERS)


def numbered(words: Wording) -> Step:
    common = figures(COMMON)
    counted = words.any("counted") | any_of(cased(ENGLISH_COUNTED.split()))
    link = any_of(["-", "–", "/", ", ", " & ", " to ", " and "]) | gap() + words.any("links") + gap()
    series = figures(number for number in range(1, 100) if number != 50) + (link + common).star
    # X-ray and "class I was" hold no numeral.
    end = both(token_end(), not_before(literal("-") + latin() + small(), literal("'")))
    no_clause = both(end, not_before(gap() + any_of(["was", "am", "have", "had", "will"])))
    sure = figures(number for number in COMMON if roman(number) not in DOUBTFUL)
    ending = before(literal("-").ques + words.any("ordinal endings"))
    ending |= before_word(any_of(["st", "nd", "rd", "th"]))
    ranked = union(
        common + insert(suffix) + gap() + any_of(spellings(nouns))
        for nouns, suffix in words.table("ranked", 2)
    )
    lower = mapping((roman(number).lower(), str(number)) for number in range(1, 21))
    item = literal("(") + (lower | common) + literal(")")
    first_in_line = literal("") | after(literal("\n"))
    long = (inputs(common) - any_of("VX")).optimize() @ common
    heading = (lower | long) + pynini.cross(any_of(".)"), ",")
    initial = gap() + latin() + literal(".")
    rule = longest_match(
        [
            Reading(counted + pynini.cross(any_of("- "), " ") + series, token_start(), no_clause),
            Reading(common, token_start(), ending),
            Reading(ranked, token_start(), word_end()),
            Reading(item),
            Reading(heading, first_in_line, both(before(gap()), not_before(initial))),
            Reading(sure + (link + common).star, token_start() | after(small() + "-"), end),
        ]
    )
    cue = r"(?<![A-Za-z])(?:[IVXL][IVXLC]*(?:st|nd|rd|th)?(?![A-Za-z])|[ivx]+[.)])"
    return Step("numeral", rule, cue, LETTERS)


def steps(words: Wording) -> list[Step]:
    return [regnal(words), numbered(words)]
