"""Web and mail addresses: ravi@gmail.com is आर ए वी आई एट जीमेल डॉट कॉम."""

import string

import pynini

from padam_grammars.spoken.matching import Reading, first_of, longest_match, not_after, not_before
from padam_grammars.spoken.steps import MARK, Step
from padam_grammars.spoken.vocabulary import Vocabulary
from padam_grammars.spoken.written import digit, latin, number_end, number_start, values
from padam_grammars.strings import any_of, any_text, delete, insert, literal, mapping

SCHEMES = ("http://", "https://", "ftp://", "www.")
# What makes a bare name an address or a file, rather than two words with no space after a stop.
ENDINGS = (
    *("com", "org", "net", "edu", "gov", "in", "lk", "np", "uk", "sg", "io", "info"),
    *("pdf", "jpg", "png", "txt", "html", "doc", "docx", "csv", "zip"),
)


def cases(texts: tuple[str, ...]) -> pynini.Fst:
    return any_of([case for text in texts for case in (text, text.upper())])


def address() -> pynini.Fst:
    """An address ends in a letter, a digit or a slash: other marks belong to the sentence."""
    alphanumeric, dot = latin() | digit(), literal(".")
    label = alphanumeric + (any_of("-_").star + alphanumeric).star
    host = label + (dot + label).star
    tail = (alphanumeric | any_of("/-_.~?=&%#+:@")).star + (alphanumeric | literal("/"))
    path = (literal(":") + digit().plus).ques + (literal("/") | any_of("/?#") + tail).ques
    web = (cases(SCHEMES) + host | host + dot + cases(ENDINGS)) + path
    mail = label + (any_of(".+") + label).star + literal("@") + host + dot + latin().plus
    return (web | mail).optimize()


def marked(words: Vocabulary) -> pynini.Fst:
    """Names each sign and digit, and marks each run of letters for the next step."""
    signs = mapping(row for row in words.table("latin", 2) if not row[0].isalpha())
    sign = insert(" ") + (signs | words.names(range(10)))
    run = insert(f" {MARK}") + latin().plus
    spaced = (run.ques + (sign + run.ques).star).optimize()
    return (spaced @ (delete(" ") + any_text())).optimize()


def spelled(words: Vocabulary) -> pynini.Fst:
    """A listed run of letters is said as a word, and any other letter by letter."""
    rows = [row for row in words.table("latin", 2) if row[0].isalpha()]
    lower = mapping((each, each.lower()) for each in string.ascii_letters).plus
    name = mapping(row for row in rows if len(row[0]) == 1)
    return (lower @ first_of(mapping(rows), name + (insert(" ") + name).star)).optimize()


def steps(words: Vocabulary) -> list[Step]:
    octet = values(range(256))
    internet_number = octet + pynini.closure(literal(".") + octet, 3, 3)
    alphanumeric, marking = latin() | digit(), marked(words)
    found = longest_match(
        [
            Reading(address() @ marking, not_after(alphanumeric), not_before(alphanumeric)),
            Reading(internet_number @ marking, number_start("."), number_end(".")),
        ]
    )
    letters = longest_match([Reading(delete(MARK) + spelled(words), right=not_before(latin()))])
    cue = r"://|[A-Za-z\d]\.[A-Za-z]|[wW]\.\d|\d\.\d+\.\d"
    return [Step("electronic", found, cue, ".:"), Step("spelling", letters, MARK, MARK)]
