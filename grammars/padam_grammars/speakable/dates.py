"""Months and weekdays: 05-Jan-2025 is 5 जनवरी 2025, but "you may" is no date."""

import string

import pynini

from padam_grammars.speakable.wording import Wording, cased, native, small, token_end, token_start
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    first_of,
    inputs,
    longest_match,
    not_after,
    not_before,
    without,
)
from padam_grammars.spoken.steps import MARK, Step, either
from padam_grammars.spoken.vocabulary import spellings
from padam_grammars.spoken.written import (
    digit,
    digits,
    dropped,
    gap,
    latin,
    letter,
    maybe_padded,
    values,
)
from padam_grammars.strings import any_of, delete, insert, literal, mapping, replace, union

MONTHS = "january february march april may june july august september october november december"
WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday"
# Besides the first three letters.
CLIPPED = {"september": ["sept"], "tuesday": ["tues"], "thursday": ["thur", "thurs"]}
VERBS = ("may", "march")


class Names:
    """The English names of the months, or of the days, and the language's for them."""

    def __init__(self, english: str, native: list[str]) -> None:
        names = dict(zip(english.split(), native, strict=True))
        self.full = cased(names)
        self.said = {
            form: said
            for name, said in names.items()
            for form in cased([name, name[:3], *CLIPPED.get(name, [])])
        }
        self.any = any_of(self.said)
        self.sure = any_of(form for form in self.full if form.lower() not in VERBS)
        self.cue = f"(?<![A-Za-z])(?:{either(self.said)})(?![A-Za-z])"


def weekday_names(words: Wording) -> Names:
    return Names(WEEKDAYS, words["weekdays"].split("|"))


def month_names(words: Wording) -> Names:
    return Names(MONTHS, [row[0].split("|")[0] for row in words.spoken.table("months", 1)])


def marked(texts: pynini.Fst) -> pynini.Fst:
    return insert(MARK) + texts


def undated(words: Wording) -> Step:
    """The names that need no figure beside them: January, Mon-Fri, Jan में, but not May I."""
    both_kinds = (month_names(words), weekday_names(words))
    name = marked(union(names.any for names in both_kinds).optimize())
    link = gap().ques + any_of("-–") + gap().ques | gap() + literal("to") + gap()
    span = pynini.cross(link, f" {words.spoken['to']} ") | any_of([", ", "/", " & "])
    sure = marked(union(names.sure for names in both_kinds)) | name + (span + name).plus
    dating = any_of(" -").ques + words.any("after date")
    verb = marked(any_of(form for form in cased(VERBS) if form not in VERBS))
    found = sure | name + dating | verb + (literal(" ").ques + native() | any_of(",।"))
    rule = longest_match([Reading(found.optimize(), token_start(), token_end())])
    return Step("undated", rule, "|".join(names.cue for names in both_kinds), string.ascii_letters)


def months(words: Wording) -> Step:
    names = month_names(words)
    ending = any_of(cased(["st", "nd", "rd", "th"]))
    day = (values(range(1, 32)) | values(range(1, 10), 2)) + ending.ques
    parting = gap() | any_of(["-", "/", ".", "'", "’", " '", ". ", " of "])
    space = pynini.cross(parting, " ") | insert(" ")
    plain_day = maybe_padded(range(1, 32)) + dropped(ending).ques
    figure = first_of(plain_day, digits(2) | values((19, 20)) + digits(2))
    month = marked(names.any)
    dated = plain_day + space + month + (space + (digits(2) | digits(4))).ques
    dated |= month + space + figure
    dated |= digits(4) + replace("-", " ") + month + replace("-", " ") + plain_day
    start = token_start() | after(small() + literal("-"), day + any_of("-–"))
    verb = gap() + any_of(["be", "not", "have", "also", "apply", "take"]) + gap()
    found = Reading(dated.optimize(), start, both(token_end(), not_before(verb, ":" + digit())))
    return Step("month", longest_match([found]), names.cue, string.ascii_letters)


def weekdays(words: Wording) -> Step:
    """Sun and Sat are days only beside a date or a time."""
    names = weekday_names(words)
    parting = literal(".").ques + (any_of(",:").ques + gap() | literal(","))
    start = both(token_start(), not_after(latin() + any_of([" - ", " to ", ", "])))  # Mon - Fri 9
    dated = after((digits(4) | literal(MARK) + latin().plus) + parting + literal("(").ques)
    readings = [
        Reading(marked(names.any), start, before(parting + (digit() | literal(MARK)))),
        Reading(marked(names.any), dated, token_end()),
    ]
    return Step("weekday", longest_match(readings), names.cue, string.ascii_letters)


def spans(words: Wording) -> Step:
    """सोम-शुक्र and अप्रैल-जून are ranges. Neighbours are only a pair: मार्च-अप्रैल."""
    link = pynini.cross(gap().ques + any_of("-–") + gap().ques, f" {words.spoken['to']} ")

    def apart(names: list[list[str]], first: int) -> pynini.Fst:
        near = {(first + step) % len(names) for step in (-1, 0, 1)}
        others = (form for last, forms in enumerate(names) if last not in near for form in forms)
        return any_of(names[first]) + link + any_of(others)

    in_year = [spellings(row[0]) for row in words.spoken.table("months", 1)]
    full, short = (words[role].split("|") for role in ("weekdays", "short weekdays"))
    in_week = [list(forms) for forms in zip(full, short, strict=True)]
    ranges = [apart(names, first) for names in (in_year, in_week) for first in range(len(names))]
    # Short names from Tuesday to Saturday are also planets: गुरु-शनि की युति.
    planets = any_of(short[1:-1]) + inputs(link) + any_of(short[1:-1])
    change = union(ranges).optimize()
    change = without(inputs(change), planets) @ change
    rule = longest_match([Reading(change, not_after(letter()), not_before(letter()))])
    names = either(form for forms in (*in_year, *in_week) for form in forms)
    return Step("date_range", rule, rf"[-–]\s?(?:{names})|^[-–]$", "-–")


def steps(words: Wording) -> list[Step]:
    said = month_names(words).said | weekday_names(words).said
    rule = longest_match([Reading(delete(MARK) + mapping(said.items()))])
    named = Step("date_names", rule, MARK, MARK)
    return [spans(words), months(words), weekdays(words), undated(words), named]
