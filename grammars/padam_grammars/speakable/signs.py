"""Signs: those whose sense depends on a figure or a Latin word beside them, and all the rest."""

import pynini

from padam_grammars.speakable.wording import (
    CURRENCIES,
    Wording,
    capital,
    native,
    token_end,
    token_start,
)
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    first_of,
    longest_match,
    not_after,
    not_before,
    without,
)
from padam_grammars.spoken.steps import Step
from padam_grammars.spoken.vocabulary import spellings
from padam_grammars.spoken.written import (
    digit,
    dropped,
    gap,
    latin,
    letter,
    number,
    number_end,
    one_space,
    opening,
)
from padam_grammars.strings import (
    any_of,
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

COMPARISONS = {"less": ["<"], "more": [">"], "at most": ["≤", "<="], "at least": ["≥", ">="]}
RARE_CURRENCIES = "₿฿₫₱₪₴₸"  # Their names, too, follow the amount.
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"


def tags(words: Wording) -> Step:
    """#भारत is a hashtag, but not the number of an order. AT&T is read in English."""
    code = before(capital().plus + digit())
    numbering = after(words.any("numbered") + literal(":").ques + gap().ques)
    hashtag = replace("#", f"{words['hashtag']} ")
    tag = (latin() | digit() | literal("_")).plus
    english = latin().plus + (one_space() + replace("&", words["ampersand"]) + one_space())
    rule = longest_match(
        [
            Reading(delete("#"), numbering, code),
            Reading(insert(" ") + hashtag, after(native(), literal("#") + tag), before(letter())),
            Reading(hashtag, token_start(), before(letter())),
            Reading(english.optimize(), token_start(), before(latin())),
        ]
    )
    return Step("tag", rule, r"#[^\d\s]|&", "#&")


def hidden_digits(words: Wording) -> Step:
    """A number that stars hide is read key by key: ****4521."""
    star, key = literal("*"), digit() | literal("*")
    hidden = (digit().plus + star).ques + star + star.plus + digit().plus
    name = words.spoken.names(range(10)) | replace("*", words["star"])
    said = hidden.optimize() @ (name + (insert(" ") + name).star)
    rule = longest_match([Reading(said, not_after(key), not_before(key))])
    return Step("hidden_digits", rule, r"\*\*\d", "*")


def arithmetic(words: Wording) -> Step:
    variable = without(latin(), literal("m"))  # m² is a unit.
    term = after(digit(), literal(")")) | (token_start() | after(any_of("+=-"))) + variable
    raised = mapping([*zip(SUPERSCRIPTS, "0123456789", strict=True), ("⁻", "-")]).plus
    exponent = raised | dropped(any_of(["^", "**"])) + literal("-").ques + digit().plus
    power = first_of(
        mapping([("2", f" {words['squared']}"), ("3", f" {words['cubed']}")]),
        insert(f" {words['power']} ") + literal("-").ques + digit().plus,
    )
    dialling = not_after(digit()) + (literal("*") + digit().plus).plus  # *121*3#
    operand = before(any_of("(" + CURRENCIES).ques + digit(), latin() + token_end())
    times = pynini.cross(any_of(["*", " * "]), f" {words.spoken['times']} ")
    stars = dropped(gap()).ques + pynini.cross(any_of("*☆"), f" {words['star']}")
    rule = longest_match(
        [
            Reading(exponent @ power, term, not_before(digit(), any_of(SUPERSCRIPTS))),
            Reading(times.optimize(), without(term, dialling), operand),
            Reading(stars, after(digit()), not_before(digit())),
            Reading(pynini.cross(gap().ques + "~" + gap().ques, "-"), after(digit()), operand),
        ]
    )
    return Step("arithmetic", rule, f"[*^~☆{SUPERSCRIPTS}]", f"*^~☆{SUPERSCRIPTS}")


def comparisons(words: Wording) -> list[Step]:
    """The words may follow the amount: < 5 kg is 5 kg से कम."""
    rows = words.spoken.table("units", 3, optional=1)
    unit = any_of([form for row in rows for form in spellings(row[0])]) | words.any("measures")
    measure = literal("%") | gap().ques + unit + (literal("/") + latin().plus).ques
    figure = number() + (literal("/") + number()).ques
    amount = any_of(CURRENCIES).ques + literal("-").ques + figure + measure.ques

    def signed(roles: dict[str, list[str]]) -> pynini.Fst:
        return union(
            dropped(any_of(written) + gap().ques) + words.around(role, amount)
            for role, written in roles.items()
        ).optimize()

    relation = signed(COMPARISONS | {"at the rate": ["@"]})
    rare = union(delete(sign) + number() + insert(f" {sign}") for sign in RARE_CURRENCIES)
    rule = in_order(
        rewrite(
            pynini.cross(gap().ques, ", "), digit(), any_of("<>≤≥") + any_of(" =").star + digit()
        ),
        rewrite(insert(" "), letter(), any_of("<>≤≥") + digit()),
    )
    cues = f"<>≤≥@{RARE_CURRENCIES}"
    found = Reading(
        (relation | rare).optimize(),
        opening(),
        both(number_end(), not_before(letter(), literal("×"))),
    )
    return [
        Step("relation", rule, "[<>≤≥]", "<>≤≥"),
        Step("comparison", longest_match([found]), f"[{cues}]", cues),
    ]


def steps(words: Wording) -> list[Step]:
    return [hidden_digits(words), tags(words), arithmetic(words), *comparisons(words)]


def _listed(words: Wording, place: str) -> pynini.Fst:
    rows = words.table("signs", 3, optional=1)
    return mapping((sign, row[1]) for row in rows if row[2] == place for sign in row[0].split())


def names(words: Wording) -> pynini.Fst:
    """A sign's name wherever it stands."""
    return _listed(words, "")


def links(words: Wording) -> pynini.Fst:
    """Reads a word, a sign and a word, with tabs between, and writes the sign's name there."""
    word, tab = (native() | latin()).star.optimize(), literal("\t")

    def between(left: pynini.Fst, sign: pynini.Fst, right: pynini.Fst) -> pynini.Fst:
        return dropped((left + tab).optimize()) + sign + dropped((tab + right).optimize())

    forms = [row[1:] for row in words.spoken.table("numbers", 3, optional=1)]
    numbers = [form for row in forms for form in row if form]
    # A Tamil number loses its first vowel when it is joined to the one before it.
    number_ending = word + any_of(name[1:] if len(name) > 3 else name for name in numbers)
    conjunction = words.any("links")
    special = [
        between(words.any("menus"), replace(">", ","), word),
        between(word, replace("/", words["per"]), words.any("measures")),
        between(conjunction, replace("/", " "), word),
        between(word, replace("/", " "), conjunction),
        between(number_ending, replace("/", words["stroke"]), any_of(numbers) + word),
    ]
    readings = [*special, between(word, _listed(words, "between"), word)]
    return union(reading + cost(rank) for rank, reading in enumerate(readings))
