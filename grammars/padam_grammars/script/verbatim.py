"""Finds what is spelled in Latin letters but is no word of any scheme: addresses and acronyms."""

import string
from functools import cache

import pynini

from padam_grammars.script.tokens import OTHER, other_character, table
from padam_grammars.strings import any_character, any_of, cost, literal

# Each character that is left to the scheme costs more than any choice that the scheme makes about
# it, so an address is always taken, and at its longest.
CONVERTED = 32
_SPACES = " \t\r\n"
_OPENING = "([{<\"'“‘"
_CLOSING = ")]}>\"'”’.,;:!?|"


def link() -> pynini.Fst:
    """https://example.org/a_b, to the next space."""
    return any_of(["http://", "https://", "ftp://", "file://", "www."]) + _visible().star


def address() -> pynini.Fst:
    """A mailbox or a bare domain: ram@example.in, example.org/a_b."""
    name = any_of(string.ascii_letters + string.digits + "._+-").plus
    mailbox = name + "@" + name
    domain = name + any_of([".com", ".org", ".net", ".edu", ".gov", ".in"])
    return mailbox | domain + ("/" + _visible().star).ques


def drive() -> pynini.Fst:
    r"""The C:\ of a path."""
    return any_of(string.ascii_uppercase) + literal(":\\")


def acronym() -> pynini.Fst:
    """BBC, U.S.A., COVID-19: for a scheme in which capitals spell nothing of their own."""
    return any_of(string.ascii_uppercase + string.digits + ".-&/").plus


def _visible() -> pynini.Fst:
    return other_character(_SPACES)


@cache
def mark_verbatim(*, latin: bool, ignores_case: bool) -> pynini.Fst:
    """Writes OTHER before each character that no scheme should touch. It looks past no space."""

    def kept(span: pynini.Fst) -> pynini.Fst:
        return span.optimize() @ (table([("", OTHER)]) + any_character()).star

    converted = (cost(CONVERTED) + _visible()).star
    word = converted + kept(link()).ques
    if latin:
        opening, closing = any_of(_OPENING).star, any_of(_CLOSING).star
        whole = address() | acronym() if ignores_case else address()
        word = kept(opening + whole + closing) | kept(opening + drive()).ques + word
    return word + (any_of(_SPACES) + word).star
