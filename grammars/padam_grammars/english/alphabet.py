"""The letters and sounds that the rules of English read and write, and the tables of those rules.

Each has a character for its code, so that they pass from member to member as short texts.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from string import ascii_lowercase

import pynini

from padam.base.errors import PadamError, unknown
from padam_grammars.strings import any_of, literal, union
from padam_grammars.tables import read_table

# The dictionary's vowels, in ARPAbet. After each, 1 is stressed and 0 is not.
_AMERICAN = "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW"
# Indian English has these. Tamil spells apart the eɪ of mail, the weak ɛ̆ of student and the ɜ of
# term. l̩ is the -le of table, and ɐɪ and ɐʊ are the ai and au of names.
_INDIAN = "ə aː æ ɒ ɛ ɛ̆ ɜ eː eɪ ɪ iː ʊ uː ɔ oː aɪ aʊ ɔɪ l̩ ɐɪ ɐʊ"
# In ARPAbet too, but as they are said in India: T and D are retroflex, and TH and DH dental stops.
_ENGLISH_CONSONANTS = "P B T D K G CH JH F V W TH DH S Z SH ZH HH M N NG L R Y"
_INDIAN_CONSONANTS = "t̪ kʰ ɡʱ t͡ʃʰ d͡ʒʱ ʈʰ ɖʱ d̪ʱ pʰ bʱ n̪ ɳ ɭ ɻ ɽ ʂ"
# ː follows a consonant that is written double, ᵊ one that has its full letter but no vowel.
_MARKS = "ː ᵊ ṃ"

CLASSES = {
    "letter": list(ascii_lowercase),
    "stressed": [f"{vowel}1" for vowel in _AMERICAN.split()],
    "unstressed": [f"{vowel}0" for vowel in _AMERICAN.split()],
    "indian": _INDIAN.split(),
    "consonant": f"{_ENGLISH_CONSONANTS} {_INDIAN_CONSONANTS}".split(),
    "mark": _MARKS.split(),
}
_SOUNDS = [name for kind, names in CLASSES.items() if kind != "letter" for name in names]
# ASCII while it lasts, and then Cyrillic.
CHARACTERS = [*map(chr, range(0x21, 0x7F)), *map(chr, range(0x410, 0x440))]
_FREE = (one for one in CHARACTERS if one not in ascii_lowercase)
CODES = {letter: letter for letter in ascii_lowercase} | {name: next(_FREE) for name in _SOUNDS}
CLASSES["vowel"] = CLASSES["stressed"] + CLASSES["unstressed"] + CLASSES["indian"]
CLASSES["quiet"] = [name for name in CODES if name not in CLASSES["vowel"]]  # Makes no syllable.

_EDGES = {"^": "[BOS]", "$": "[EOS]"}
_REPEATS = {"?": (0, 1), "*": (0, 0), "+": (1, 0)}
# Rules are composed until they have this many states. A few small members beat one large one.
_STATES = 48


def coded(names: str) -> str:
    for name in names.split():
        if name not in CODES:
            raise PadamError(unknown("sound", name, CODES))
    return "".join(CODES[name] for name in names.split())


def pattern(text: str) -> pynini.Fst:
    """Names and classes in a row. `a/b` is either, `?*+` repeat one, and ` | ` parts whole rows."""
    rows = []
    for row in text.split(" | "):
        rows.append(literal(""))
        for item in row.split():
            rows[-1] += _item(item)
    return union(rows).optimize()


@cache
def _item(text: str) -> pynini.Fst:
    if text[-1] in _REPEATS:
        return pynini.closure(_item(text[:-1]), *_REPEATS[text[-1]])
    options = text.split("/")
    names = [name for one in options if one not in _EDGES for name in CLASSES.get(one, [one])]
    edges = [pynini.accep(_EDGES[one]) for one in options if one in _EDGES]
    return union([any_of(map(coded, names)), *edges]).optimize()


@cache
def _any_bytes() -> pynini.Fst:
    """Only those that the codes have, which keeps the rules small."""
    used = sorted(set("".join(CODES.values()).encode()))
    return union(pynini.accep(f"[{byte}]") for byte in used).star.optimize()


def read_rules(path: Path) -> Iterator[pynini.Fst]:
    """A row is changes such as `AH0 > ə, IH0 > ɪ`, what precedes, what follows, and examples."""
    for row in read_table(path, 4):
        changes, after, before, _ = row.cells
        try:
            sides = [change.partition(">") for change in changes.split(",")]
            change = union(pynini.cross(pattern(old), literal(coded(new))) for old, _, new in sides)
            contexts = pattern(after), pattern(before)
        except PadamError as error:
            raise row.error(str(error)) from None
        yield pynini.cdrewrite(change.optimize(), *contexts, _any_bytes()).optimize()


def steps(name: str, machines: list[pynini.Fst]) -> dict[str, pynini.Fst]:
    """Machines that apply in turn, as fewer members whose keys sort in that order."""
    joined = machines[:1]
    for machine in machines[1:]:
        both = (joined[-1] @ machine).optimize()
        if both.num_states() <= _STATES:
            joined[-1] = both
        else:
            joined.append(machine)
    return {f"{name}_{number:02}": machine for number, machine in enumerate(joined, 1)}
