"""Words that tell how the digits near them are read: OTP 4521 is a code, 4521 यात्री an amount.

One step writes a mark after each word of `cues.tsv`, for each role that it has, and a later step
takes the marks out. The steps between look for marks and not for words, which keeps them small.
"""

import string
from collections.abc import Iterable
from functools import cache, reduce
from pathlib import Path

import pynini

from padam.base.errors import PadamError, unknown
from padam_grammars.spoken.date import ENGLISH_MONTHS
from padam_grammars.spoken.matching import (
    Reading,
    after,
    before,
    both,
    inputs,
    longest_match,
    not_after,
    not_before,
    without,
)
from padam_grammars.spoken.steps import AMOUNT, ENGLISH, MARK, REACH, Step
from padam_grammars.spoken.vocabulary import Vocabulary, spellings
from padam_grammars.spoken.written import (
    CURRENCY_SYMBOLS,
    chain_end,
    chain_start,
    digit,
    gap,
    letter,
)
from padam_grammars.strings import (
    any_character,
    any_of,
    any_text,
    delete,
    insert,
    literal,
    rewrite,
    union,
)
from padam_grammars.tables import read_cells

# Each language's table explains the roles. Unicode keeps no more code points for their marks.
ROLES = (
    *("code", "label", "priced", "number", "serial", "link", "ending", "call", "place", "house"),
    *("currency", "amount", "counted", "many", "month", "model", "postposition"),
    *("cricket", "game", "rating", "daypart", "timed", "size", "expiry", "pressure"),
    *("ordered", "loan", "train"),
)
MARKS = {role: chr(ord(AMOUNT) + number) for number, role in enumerate(ROLES, 1)}
LATIN_CUES = Path(__file__).with_name("cues.tsv")
STEM = "*"  # In the table, அழை* is any word that begins so.


def cue(*roles: str) -> str:
    """A regular expression that finds a word in one of the roles."""
    return f"[{''.join(MARKS[role] for role in roles)}]"


@cache
def marks() -> pynini.Fst:
    return any_of(MARKS.values()).star.optimize()


@cache
def end_of(*roles: str) -> pynini.Fst:
    """The end of a word in one of the roles."""
    return (any_of(MARKS[role] for role in roles) + marks()).optimize()


@cache
def word(*roles: str) -> pynini.Fst:
    """A word in one of the roles, or with no roles given, any word."""
    return (letter().plus + marks() + (end_of(*roles) if roles else literal(""))).optimize()


@cache
def window(words: int = REACH - 1, *, figures: bool = True) -> pynini.Fst:
    """What stands between a cue and a number: at most so many words, in one sentence.

    It is spelled in bytes, which takes fewer states than characters do. The bytes that begin an
    unusual space are left out, since the run time counts words between any spaces.
    """
    signs = set(string.punctuation + CURRENCY_SYMBOLS + "–") - set("?!")
    inner = union(pynini.accep(f"[{byte}]") for byte in (*range(0x80, 0xC0), 0xE0, 0xEF))
    piece = inner | any_of([*string.ascii_letters, *signs, *(string.digits if figures else "")])
    run = without(piece.star, after(literal("।")) + any_text())
    return (run + pynini.closure(gap() + run, 0, words + 1)).optimize()


def phrase(words: Vocabulary, role: str) -> pynini.Fst:
    """What `words.tsv` lists in a role, with whatever marks its inner words have."""
    parts = [form.split(" ") for form in spellings(words.cell(role))]
    return union(
        reduce(lambda said, next_word: said + marks() + gap() + next_word, map(literal, part))
        for part in parts
    ).optimize()


def follows(*roles: str, within: int = REACH - 1) -> pynini.Fst:
    return after(end_of(*roles) + window(within))


def precedes(*roles: str, within: int = REACH - 1) -> pynini.Fst:
    """A cue belongs to the last number before it."""
    return before(window(within, figures=False) + any_of(MARKS[role] for role in roles))


def mark_then_change(
    name: str, change: pynini.Fst, contexts: Iterable[tuple[pynini.Fst, pynini.Fst]]
) -> list[Step]:
    """Two steps for a pair with a slash. One rule would hold the change once for each context."""
    pair = insert(MARK) + inputs(change)
    found = longest_match([Reading(pair, left, right) for left, right in contexts])
    changed = longest_match([Reading(delete(MARK) + change, right=not_before(digit()))])
    return [Step(name, found, r"\d/\d"), Step(f"{name}_words", changed, rf"{MARK}[\d.]+/")]


def near(role: str, right: pynini.Fst | None = None) -> list[tuple[pynini.Fst, pynini.Fst]]:
    """The two contexts of a number with a cue on either side."""
    end = chain_end() if right is None else both(chain_end(), right)
    return [(both(follows(role), unclaimed()), end), (unclaimed(), both(precedes(role), end))]


def just_before(*roles: str) -> pynini.Fst:
    """Before a word in one of the roles, or a suffix: 108-ஐ."""
    return before((gap() | literal("-")).ques + word(*roles))


@cache
def joint() -> pynini.Fst:
    """What parts a name from its value: No.: 12, or OTP - 12."""
    signs = any_of(":-–.(=*").star
    return (signs + pynini.closure(gap() + signs, 0, 2)).optimize()


def introduced(lead: pynini.Fst) -> pynini.Fst:
    """After `lead` and any words that only link it to its value: OTP यह है: 4521."""
    link = any_of(":-").ques + gap() + word("link", "number", "serial") + literal(".").ques
    return after(lead + literal(".").ques + pynini.closure(link, 0, 2) + joint())


@cache
def price_sign() -> pynini.Fst:
    sign = any_of(CURRENCY_SYMBOLS) | end_of("currency") + literal(".").ques
    return (sign + gap().ques).optimize()


@cache
def unclaimed() -> pynini.Fst:
    """At the start of a number that no step has marked."""
    return both(chain_start(), not_after(any_of([MARK, ENGLISH, AMOUNT])))


def listed(words: Vocabulary) -> dict[str, set[str]]:
    """The roles of each form. A Latin word counts in capitals and with a capital too."""
    roles: dict[str, set[str]] = {}
    months = [("month", name) for name, *_ in words.table("months", 1)]
    months += [("month", name) for name in ENGLISH_MONTHS]
    for role, cell in [*words.table("cues", 2), *read_cells(LATIN_CUES, 2, 0), *months]:
        if role not in MARKS:
            raise PadamError(f"{words.folder / 'cues.tsv'}: {unknown('role', role, MARKS)}")
        for form in spellings(cell):
            for typed in {form, form.lower(), form.upper(), form.capitalize()}:
                roles.setdefault(typed, set()).add(role)
    return roles


def marking(words: Vocabulary) -> Step:
    roles = listed(words)
    stems = [form.removesuffix(STEM) for form in roles if form.endswith(STEM)]

    def texts(forms: list[str]) -> pynini.Fst:
        beginnings = any_of(form[:-1] for form in forms if form.endswith(STEM))
        whole = any_of(form for form in forms if not form.endswith(STEM))
        return (whole | beginnings + letter().star).optimize()

    classes: dict[str, list[str]] = {}
    for form, own in sorted(roles.items()):
        every = own.union(*(roles[stem + STEM] for stem in stems if form.startswith(stem)))
        classes.setdefault("".join(sorted(MARKS[role] for role in every)), []).append(form)
    marked = []
    for written, forms in classes.items():
        own_stems = tuple(form[:-1] for form in forms if form.endswith(STEM))
        longer = [form for form in roles if form.startswith(own_stems) and form not in forms]
        marked.append(without(texts(forms), texts(longer)) + insert(written))
    any_word = union(marked).optimize() | without(letter().plus, texts(list(roles)))
    other = without(any_character(), letter())
    return Step("cues", (any_word.ques + other).star + any_word.ques)


def unmarking() -> Step:
    written = AMOUNT + "".join(MARKS.values())
    rule = rewrite(union(map(delete, written)).optimize())
    return Step("cues_removed", rule, f"[{written}]", written)
