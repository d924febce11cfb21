"""Signs: those whose sense depends on a figure or a Latin word beside them, and all the rest."""

import pynini

from padam_grammars.speakable.wording import Wording, capital, native, token_end, token_start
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
from padam_grammars.strings import any_of, any_text, insert, literal, mapping, replace, union

COMPARISONS = {"less": ["<"], "more": [">"], "at most": ["≤", "<="], "at least": ["≥", ">="]}
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
CURRENCIES = "₹$£€"


def tags(words: Wording) -> Step:
    """#भारत is a hashtag, #5 a number, and AT&T is read in English."""
    code = digit() | capital().plus + digit()
    numbering = words.any("numbered") + any_of(":").ques + gap().ques
    named = words.any("number") + literal(":").ques + gap().ques
    said = words["number"].split("|")[0]
    hashtag = replace("#", f"{words['hashtag']} ")
    tag = (letter() | digit() | literal("_")).plus
    english = latin().plus + (one_space() + replace("&", words["ampersand"]) + one_space())
    rule = longest_match(
        [
            Reading(replace("#", ""), after(named), before(code)),
            Reading(replace("#", f"{said} "), after(numbering), before(code)),
            Reading(replace("#", f"{said} "), token_start(), before(digit())),
            Reading(hashtag, token_start(), before(letter())),
            Reading(insert(" ") + hashtag, after(literal("#") + tag), before(letter())),
            Reading(english.optimize(), token_start(), before(latin())),
        ]
    )
    return Step("tag", rule, "[#&]", "#&")


def keys(words: Wording) -> Step:
    """What is dialled, and a number that stars hide, are read key by key: *123#, ****4521."""
    star, key = literal("*"), digit() | any_of("*#")
    dialled = any_of(["*", "*#"]) + digit() + key.star + literal("#")
    hidden = digit().star + star**3 + star.star + digit().plus | star**2 + digit().plus
    name = words.spoken.names(range(10)) | mapping([("*", words["star"]), ("#", words["hash"])])
    said = (dialled | hidden).optimize() @ (name + (insert(" ") + name).star)
    rule = longest_match([Reading(said, not_after(key), not_before(key))])
    return Step("keys", rule, r"\*#?\d", "*")


def arithmetic(words: Wording) -> Step:
    variable = without(latin(), literal("m"))  # m² is a unit.
    term = after(digit(), literal(")")) | (token_start() | after(any_of("+=-"))) + variable
    raised = mapping([*zip(SUPERSCRIPTS, "0123456789", strict=True), ("⁻", "-")]).plus
    exponent = raised | dropped(any_of(["^", "**"])) + literal("-").ques + digit().plus
    power = first_of(
        mapping([("2", f" {words['squared']}"), ("3", f" {words['cubed']}")]),
        insert(f" {words['power']} ") + literal("-").ques + digit().plus,
    )
    operand = before(any_of("(" + CURRENCIES).ques + digit(), latin() + token_end())
    times = one_space() + replace("*", words.spoken["times"]) + one_space()
    stars = dropped(gap()).ques + pynini.cross(any_of("*★☆⭐"), f" {words['star']}")
    rule = longest_match(
        [
            Reading(exponent @ power, term, not_before(digit(), any_of(SUPERSCRIPTS))),
            Reading(times.optimize(), term, operand),
            Reading(stars, after(digit())),
            Reading(pynini.cross(gap().ques + "~" + gap().ques, "-"), after(digit()), operand),
        ]
    )
    return Step("arithmetic", rule, f"[*^~★☆⭐{SUPERSCRIPTS}]", f"*^~★☆⭐{SUPERSCRIPTS}")


def comparison(words: Wording) -> Step:
    """The words may follow the amount: < 5 kg is 5 kg से कम."""
    rows = words.spoken.table("units", 3, optional=1)
    unit = any_of([form for row in rows for form in spellings(row[0])]) | words.any("measures")
    measure = literal("%") | gap().ques + unit + (literal("/") + latin().plus).ques
    figure = number() + (literal("/") + number()).ques
    amount = any_of(CURRENCIES).ques + literal("-").ques + figure + measure.ques

    def compared(signs: dict[str, list[str]]) -> pynini.Fst:
        return union(
            dropped(any_of(written) + gap().ques) + words.around(role, amount)
            for role, written in signs.items()
        ).optimize()

    relation = compared(COMPARISONS)
    others = compared({"about": ["~"], "at the rate": ["@"]})
    end = both(number_end(), not_before(letter()))
    rule = longest_match(
        [
            Reading(pynini.cross(gap().ques, ", ") + relation, after(digit()), end),
            Reading(relation | others, opening(), end),
            Reading(insert(" ") + relation, after(letter()), end),
        ]
    )
    return Step("comparison", rule, "[<>≤≥~@]", "<>≤≥~@")


def steps(words: Wording) -> list[Step]:
    return [keys(words), tags(words), arithmetic(words), comparison(words)]


def _listed(words: Wording, place: str) -> pynini.Fst:
    rows = words.table("signs", 3, optional=1)
    return mapping((sign, row[1]) for row in rows if row[2] == place for sign in row[0].split())


def names(words: Wording) -> pynini.Fst:
    """A sign's name wherever it stands."""
    return _listed(words, "")


def links(words: Wording) -> pynini.Fst:
    """Reads a word, a sign and a word, with tabs between, and writes the sign's name there."""
    word, tab = (native() | latin()).star, literal("\t")

    def between(left: pynini.Fst, sign: pynini.Fst, right: pynini.Fst) -> pynini.Fst:
        return (dropped(left + tab) + sign + dropped(tab + right)).optimize()

    forms = [row[1:] for row in words.spoken.table("numbers", 3, optional=1)]
    numbers = [form for row in forms for form in row if form]
    # A Tamil number loses its first vowel when it is joined to the one before it.
    number_ending = word + any_of(name[1:] if len(name) > 3 else name for name in numbers)
    conjunction = words.any("links")
    return first_of(
        between(any_text(), replace("/", words["per"]), words.any("measures")),
        between(conjunction, replace("/", " "), word) | between(word, replace("/", " "), conjunction),
        between(number_ending, replace("/", words["stroke"]), any_of(numbers) + word),
        between(word, _listed(words, "between"), word),
    )
