"""Roman numerals: अध्याय IV is अध्याय 4. Without a word that counts, C and XL are letters."""

from collections.abc import Iterable

import pynini

from padam_grammars.speakable.wording import (
    SLOT,
    Wording,
    cased,
    native,
    small,
    token_end,
    token_start,
)
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    inputs,
    longest_match,
    not_after,
    not_before,
)
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.vocabulary import spellings
from padam_grammars.spoken.written import dropped, gap, latin, letter
from padam_grammars.strings import any_of, delete, insert, literal, mapping, union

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
NUMERAL = r"(?<![A-Za-z])[IVXL][IVXLC]*(?:st|nd|rd|th)?(?![A-Za-z])"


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
    return Step("regnal", rule, NUMERAL, LETTERS)


def series(words: Wording, first: pynini.Fst) -> pynini.Fst:
    """A numeral makes numerals of those that are joined to it: IX और X."""
    link = any_of(["-", "–", "/", ", ", " & ", " to ", " and "]) | " " + words.any("links") + " "
    return (first + (link + figures(COMMON)).star).optimize()


def numeral_end() -> pynini.Fst:
    """X-ray and I'm hold no numeral."""
    return both(token_end(), not_before(literal("-") + latin() + small(), any_of("'’") + latin()))


def counted(words: Wording) -> list[Step]:
    """अध्याय IV, Class X. The first step marks the place after such a noun."""
    noun = words.any("counted") | any_of(cased(ENGLISH_COUNTED.split()))
    place = insert(MARK) + any_of("- ")
    marking = Reading(noun.optimize() + place, not_after(letter()), before(any_of("IVXL")))
    first = figures(number for number in range(1, 100) if number != 50)
    clause = gap() + any_of(["was", "am", "have", "had", "will", "can"])  # In class I was.
    numerals = Reading(
        pynini.cross(MARK + any_of("- "), " ") + series(words, first),
        right=both(numeral_end(), not_before(clause)),
    )
    # As a figure before a noun, Tamil's 1 would count that noun: பகுதி ஒரு.
    one = Reading(
        pynini.cross(MARK + any_of("- ") + "I", f" {words.spoken.numbers[1]}"),
        right=before(gap() + native()),
    )
    return [
        Step("counted", longest_match([marking]), NUMERAL, LETTERS),
        Step("count", longest_match([one, numerals, Reading(delete(MARK))]), MARK, MARK),
    ]


def ordinal(words: Wording) -> Step:
    """Xवीं and XIIth have an ordinal's ending, and X कक्षा needs one."""
    ending = literal("-").ques + words.any("ordinal endings") | any_of(["st", "nd", "rd", "th"])
    ranked = union(
        insert(suffix) + gap() + any_of(spellings(nouns))
        for nouns, suffix in words.table("ranked", 2)
    )
    found = Reading((figures(COMMON) + (ending | ranked)).optimize(), token_start(), token_end())
    return Step("ordinal", longest_match([found]), NUMERAL, LETTERS)


def items() -> Step:
    """The numbers of a list: (iv) anywhere, and iv. or IV. at the start of a line."""
    common = figures(COMMON)
    lower = mapping((roman(number).lower(), str(number)) for number in range(1, 21))
    no_initial = (inputs(common) - any_of("VX")).optimize() @ common
    heading = (lower | no_initial) + pynini.cross(any_of(".)"), ",")
    text = both(before(gap()), not_before(gap() + latin() + literal(".")))  # I. K. Gujral
    rule = longest_match(
        [
            Reading(literal("(") + (lower | common) + literal(")")),
            Reading(heading, literal("") | after(literal("\n")), text),
        ]
    )
    return Step("item", rule, r"(?<![A-Za-z])[ivxIVX]+[.)]", LETTERS)


def unmistakable(words: Wording) -> Step:
    sure = figures(number for number in COMMON if roman(number) not in DOUBTFUL)
    found = Reading(series(words, sure), token_start() | after(small() + "-"), numeral_end())
    return Step("numeral", longest_match([found]), NUMERAL, LETTERS)


def steps(words: Wording) -> list[Step]:
    return [regnal(words), ordinal(words), *counted(words), items(), unmistakable(words)]
