"""Numbers that name and do not count, digit by digit: OTP 4521 is OTP चार पाँच दो एक."""

import pynini

from padam_grammars.spoken.cues import (
    cue,
    end_of,
    follows,
    introduced,
    joint,
    just_before,
    marks,
    phrase,
    precedes,
    price_sign,
    unclaimed,
    window,
    word,
)
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    longest_match,
    not_before,
    without,
)
from padam_grammars.spoken.steps import AMOUNT, MARK, Step, either
from padam_grammars.spoken.telephone import MOBILE, marked, with_digits
from padam_grammars.spoken.vocabulary import Vocabulary, spellings
from padam_grammars.spoken.written import (
    CURRENCY_SYMBOLS,
    chain_end,
    dash,
    digit,
    digits,
    gap,
    latin,
    letter,
    number,
    recent_year,
)
from padam_grammars.strings import any_of, insert, literal, replace

LATIN_STREETS = ("Street", "Road", "Salai", "Marg", "Nagar")


def figures(least: int) -> pynini.Fst:
    """So many digits or more, in a run or in groups: 402-1234567, 482 913."""
    hyphenated = both(digit().plus + (literal("-") + digit().plus).star, with_digits(least))
    return (hyphenated | digits(3) + gap() + digits(3) | digits(4) + gap() + digits(4)).optimize()


def irregular(least: int) -> pynini.Fst:
    """So many digits or more that look like no year, range or round sum."""
    rounded = digit().star + literal("000") | digits(2) + literal("00")
    run = without(digits(least) + digit().star, rounded, recent_year())
    groups = digit().plus + pynini.closure(literal("-") + digit().plus, 2)
    return (run | both(groups, with_digits(11))).optimize()


def code(shape: pynini.Fst, left: pynini.Fst | None, right: pynini.Fst | None = None) -> Reading:
    return Reading(
        shape @ marked(),
        unclaimed() if left is None else both(left, unclaimed()),
        chain_end() if right is None else both(right, chain_end()),
    )


def numbering() -> pynini.Fst:
    """नंबर, or संख्या after what it numbers: गाड़ी संख्या, but not यात्रियों की संख्या."""
    return end_of("number") | end_of("code", "label", "priced") + gap() + word("serial")


def amounts() -> list[Step]:
    """Marks what no cue may make a code: ₹4521, 4521 यात्री, मकान नंबर 4521."""
    amount = insert(AMOUNT) + without(number() + (dash() + number()).ques, digits(1, 2))
    named = after(price_sign()) | introduced(end_of("amount", "house"))
    unnumbered = without(unclaimed(), after(numbering() + joint()))
    counts = just_before("counted", "many", "currency") | before(gap().ques + any_of("%°"))
    after_name = Reading(amount, both(named, unclaimed()), chain_end())
    name_cue = f"{cue('amount', 'house', 'currency')}|[{CURRENCY_SYMBOLS}]"
    noun_cue = f"{cue('counted', 'many', 'currency')}|[%°]"
    return [
        Step("amount", longest_match([after_name]), name_cue),
        Step("amount", longest_match([Reading(amount, unnumbered, counts)]), noun_cue),
    ]


def addresses(words: Vocabulary) -> Step:
    """Before a street, a bare எண் is that of a house: எண் 1204, அண்ணா சாலை."""
    owned = end_of("code", "label", "priced", "call")
    numbered = without(
        after(end_of("number") + joint()), after(owned + gap() + word("number") + joint())
    )
    street = words.any("street") | any_of(LATIN_STREETS)
    name = digits(0, 2) + window(2, figures=False)  # 3வது குறுக்குத் தெரு.
    on_street = before(literal(",").ques + gap() + name + street)
    rule = longest_match([Reading(insert(AMOUNT) + digits(4), numbered, on_street)])
    return Step("address", rule, cue("number"))


def announced(words: Vocabulary) -> list[Step]:
    """The cue stands right before the digits. The weaker it is, the more they must look a code."""
    account = literal("/") + any_of("cC")  # A/c.
    emergency = words.any("emergency") + marks() + gap() + word("number")
    shapes = (
        (numbering(), figures(4), cue("number", "serial")),
        (end_of("code") | emergency, without(figures(3), literal("100")), cue("code", "number")),
        (end_of("call"), without(irregular(4) | digits(3), digit() + literal("00")), cue("call")),
        (end_of("label") | account, irregular(4), cue("label") + "|/[cC]"),
        (end_of("priced"), irregular(6), cue("priced")),
    )
    return [
        Step("code", longest_match([code(shape, introduced(lead))]), found)
        for lead, shape, found in shapes
    ]


def postal() -> Step:
    """Six digits after a place, or after any word and a dash at the end of an address."""
    half = digits(3) + gap().ques
    shape = without(half + digits(3), half + literal("000"))
    after_dash = after(letter() + marks() + gap().ques + dash() + gap().ques)
    rule = longest_match(
        [
            code(shape, after(end_of("place") + literal(",").ques + joint())),
            code(shape, after_dash, not_before(gap() + letter())),
        ]
    )
    return Step("postal_code", rule, r"\d{3}\s?\d{3}")


def follows_a_word() -> pynini.Fst:
    return after(letter() + marks() + pynini.closure(gap() | any_of(":-–"), 1, 3))


def after_cue(words: Vocabulary) -> Step:
    """Other words part the cue from the digits: OTP किसी को न बताएँ: 4521."""
    no_noun = not_before(gap() + letter()) | just_before("link", "postposition", "call")
    no_noun |= before(gap() + phrase(words, "entered"))
    rule = longest_match(
        [
            code(irregular(4), follows("code", "ending"), no_noun),
            code(irregular(6), follows("code", "ending")),
        ]
    )
    return Step("code_after_cue", rule, cue("code", "ending"))


def before_cue() -> Step:
    """482913 आपका OTP है, 4521 से समाप्त होने वाला कार्ड."""
    rule = longest_match(
        [
            code(irregular(5), None, precedes("code", "number")),
            code(digits(4, 6), None, both(just_before("link"), precedes("code", "number"))),
            code(irregular(4), None, just_before("code")),
            code(irregular(4), None, precedes("ending", within=1)),
        ]
    )
    return Step("code_before_cue", rule, cue("code", "ending", "number"))


def trains() -> Step:
    """Five digits before the name of a train, or two such numbers: 12301/12302 राजधानी."""
    train = without(any_of("012") + digits(4), digits(2) + literal("000")) @ marked()
    change = train + (replace("/", " ") + train).ques
    rule = longest_match(
        [Reading(change, unclaimed(), both(chain_end(), precedes("train", within=3)))]
    )
    return Step("train", rule, cue("train"))


def dialled(words: Vocabulary) -> Step:
    """139 पर कॉल करें."""
    to = (gap() | literal("-")).ques + words.any("dialled") + marks()
    calling = before(
        to + pynini.closure(gap() + word(), 0, 2) + gap() + word("call"),
        to.ques + gap() + phrase(words, "dial"),
        gap() + word("link") + gap() + word("number"),
        gap() + word("number") + to + gap(),
    )
    rule = longest_match(
        [
            code(without(digits(3, 8), literal("100")), None, calling),
            code(digits(3, 5), after(end_of("call") + gap()), before(to + gap())),
        ]
    )
    verbs = either(form.split()[0] for form in spellings(words.cell("dial")))
    return Step("dialled", rule, f"{cue('call', 'number')}|{verbs}")


def uncued(words: Vocabulary) -> Step:
    """In a sentence, some shapes need hardly a cue: a mobile number, 482913 दर्ज करें."""
    entered = (
        ((gap() | literal("-")) + word("postposition")).ques + gap() + phrase(words, "entered")
    )
    rule = longest_match(
        [
            code(any_of(MOBILE) + digits(9), None),
            code(irregular(11), follows_a_word()),
            code(irregular(11), None, before(gap() + letter())),
            code(irregular(6), None, before(gap() + latin(), entered)),
            code(irregular(6), after(end_of("link") + literal(":") + gap())),
        ]
    )
    return Step("long_code", rule, r"\d{6}|\d-\d+-\d")


def alternatives(words: Vocabulary) -> Step:
    """A number that is offered beside a code is one too: हेल्पलाइन 112 या 1098."""
    choice = gap() + words.any("or") + marks() + gap()
    rule = longest_match(
        [
            code(digits(3) + digit().star, after(literal(MARK) + digit().plus + choice)),
            code(digits(3) + digit().star, None, before(choice + literal(MARK))),
        ]
    )
    return Step("other_code", rule, MARK)


def steps(words: Vocabulary) -> list[Step]:
    return [
        *announced(words),
        postal(),
        after_cue(words),
        trains(),
        before_cue(),
        dialled(words),
        uncued(words),
        alternatives(words),
    ]
