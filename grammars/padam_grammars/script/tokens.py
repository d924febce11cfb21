"""Cuts text into a scheme's spellings, longest first, and keeps apart those that would merge.

Between text and letters stands a string of tokens, one label for each spelling. The reader and the
writer share one machine over tokens, so a separator is read exactly where it would be written.
"""

import string
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import pynini
from pynini.lib import byte

from padam_grammars.script.scheme import Scheme
from padam_grammars.strings import any_character, any_of

JOINERS = "\u200c\u200d"
# Labels above the bytes. A letter's label is its code point, and a token's is above all of those.
_OTHER, _CLASH, _FAULT, _FIRST_TOKEN = 256, 257, 258, 0x10000
OTHER = f"[{_OTHER}]"  # Before the bytes of a character that passes through.
CLASH = f"[{_CLASH}]"  # Where the separator stands.
FAULT = f"[{_FAULT}]"  # Before an ill-formed token.
_labels: dict[str, int] = {}


def _label(spelling: str) -> int:
    return _labels.setdefault(spelling, _FIRST_TOKEN + len(_labels))


def token(spelling: str) -> str:
    return f"[{_label(spelling)}]"


def letters(text: str) -> str:
    return "".join(f"[{ord(letter)}]" for letter in text)


def unchanged(text: str) -> str:
    return "".join(OTHER + pynini.escape(character) for character in text)


def table(pairs: Iterable[tuple[str, str]], weight: float = 0) -> pynini.Fst:
    """A transducer of pairs that are already labels or escaped text. It reads before it writes."""
    return pynini.string_map([(old, new, str(weight)) for old, new in pairs])


def other_character(but: Iterable[str] = ()) -> pynini.Fst:
    return pynini.difference(any_character(), any_of(but)).optimize()


@cache
def any_byte() -> pynini.Fst:
    """The rest of a character that passes through, once it is known to be whole."""
    return byte.BYTE.copy().optimize()


def inventory(scheme: Scheme) -> list[str]:
    """The scheme's spellings, and the single characters that its grammar needs to see."""
    characters = {*"".join(scheme.spellings), *scheme.separator, *JOINERS}
    if not characters.isdisjoint(string.ascii_letters):
        characters.update(string.ascii_letters)  # Those that spell nothing are faults: x in ISO.
    return sorted(scheme.spellings | characters)


def lexer(scheme: Scheme) -> pynini.Fst:
    """Text to tokens, cut in every possible way."""
    spellings = inventory(scheme)
    pairs = [(pynini.escape(spelling), token(spelling)) for spelling in ["", *spellings]]
    pairs += [("", FAULT), *([(pynini.escape(scheme.separator), CLASH)] * bool(scheme.separator))]
    others = table([("", OTHER)]) + other_character(one for one in spellings if len(one) == 1)
    return (table(pairs) | others | OTHER + any_character()).star


def speller(scheme: Scheme, spellings: Iterable[str]) -> pynini.Fst:
    """Tokens to text. A fault becomes a line break."""
    pairs = [(token(spelling), pynini.escape(spelling)) for spelling in {"", *spellings}]
    pairs += [(CLASH, pynini.escape(scheme.separator)), (OTHER, ""), (FAULT, "\n")]
    return (table(sorted(pairs)) | any_byte()).star


class _Behind(NamedTuple):
    """What matters of the tokens so far."""

    beginnings: frozenset[str] = frozenset()  # Their ends that begin a longer spelling: k of kh.
    bare_consonant: bool = False
    separated: bool = False  # The text's own separator stands here, so no spelling runs on.


def longest_match(scheme: Scheme, spellings: Iterable[str]) -> pynini.Fst:
    """Accepts tokens with a CLASH wherever their text would be read otherwise, and deletes it.

    Two things clash: spellings that make a longer one (a:i is not ai), and a bare consonant with
    what could belong to it (k:a is not ka). A separator in the text itself is looked through, so
    that it gains a second one in such a place and comes back as it was.
    """
    longer: dict[str, tuple[str, ...]] = {}
    for whole in sorted(scheme.spellings):
        for cut in range(1, len(whole)):
            longer[whole[:cut]] = (*longer.get(whole[:cut], ()), whole[cut:])
    machine = pynini.Fst()
    free = pynini.Weight.one("tropical")
    states = {_Behind(): machine.add_state()}
    waiting = [_Behind()]

    def state(behind: _Behind) -> int:
        if behind not in states:
            states[behind] = machine.add_state()
            waiting.append(behind)
        return int(states[behind])

    def copy(source: int, label: int, target: int) -> None:
        machine.add_arc(source, pynini.Arc(label, label, free, target))

    def after_clash(source: int) -> int:
        machine.add_arc(source, pynini.Arc(_CLASH, 0, free, target := machine.add_state()))
        return int(target)

    machine.set_start(0)
    for label in range(1, 256):
        copy(0, label, 0)
    spellings = sorted(set(spellings) - {"", scheme.separator})
    while waiting:
        behind = waiting.pop()
        here = states[behind]
        machine.set_final(here)
        copy(here, _OTHER, 0)
        copy(here, _FAULT, here)
        copy(here, _label(""), state(behind._replace(bare_consonant=True)))
        if scheme.separator:
            copy(here, _label(scheme.separator), state(behind._replace(separated=True)))
        sources = [here, once := after_clash(here), after_clash(once)]
        endings = tuple(ending for start in behind.beginnings for ending in longer[start])
        for spelling in spellings:
            clashes = int(spelling.startswith(endings))
            clashes += behind.bare_consonant and spelling in scheme.bound.read
            carried = () if clashes or behind.separated else behind.beginnings
            joined = [start + spelling for start in ("", *carried)]
            ahead = _Behind(frozenset(start for start in joined if start in longer))
            copy(sources[clashes], _label(spelling), state(ahead))
    return machine.connect()
