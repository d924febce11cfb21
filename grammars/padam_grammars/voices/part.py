"""Assembles the members of a `voices` part from a language's stress rules and tables."""

import unicodedata
from collections.abc import Sequence
from pathlib import Path

import pynini

from padam.base.errors import PadamError
from padam_grammars.phonology.notations import SYMBOL, symbols
from padam_grammars.phonology.phones import END, START, STRESS, Phones, written
from padam_grammars.strings import (
    any_character,
    any_of,
    cost,
    delete,
    in_order,
    insert,
    literal,
    mapping,
    rewrite,
    union,
)
from padam_grammars.tables import read_cells
from padam_grammars.voices.stress import SECONDARY

Rows = Sequence[tuple[str, ...]]

HERE = Path(__file__).parent
# A little less than a symbol of `--symbols espeak`, so that a voice's own row wins: ˈiː, but i.
OWN_SYMBOL = SYMBOL - 0.125
VOWELS = "aeiouyæøœɐɑɒɔɘəɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏᵻ"


def voice_members(
    phones: Phones, stress: pynini.Fst, voices: Sequence[str], sequences: Rows = ()
) -> dict[str, pynini.Fst]:
    """`voices` speak the language. They learned other symbols for the phones in `sequences`."""
    rows = {name: rest for name, *rest in read_cells(HERE / "voices.tsv", 3)}
    read = pynini.invert(phones.names())
    spelled, adopted = in_order(read, spelling(phones, sequences)), from_ipa(phones)
    members = {
        "voice_limits": mapping((voice, rows[voice][0]) for voice in voices),
        "voice_pauses": pauses(),
        "voice_stress": in_order(read, stress, phones.names()),
    }
    for voice in voices:
        table = any_of(_plain(rows[voice][1]).split())
        members[f"voice_table_{voice}"] = table
        members[f"voice_symbols_{voice}"] = in_order(spelled, nearest(voice))
        members[f"voice_ipa_{voice}"] = in_order(adopted, nearest("*"), nearest(voice))
        _check_symbols(voice, members[f"voice_symbols_{voice}"], table)
    return members


def spelling(phones: Phones, sequences: Rows) -> pynini.Fst:
    """Stressed phones to espeak-ng's symbols."""
    cells = [*sequences, (SECONDARY, SECONDARY)]
    own = union(
        pynini.cross(phones(old), literal(_nfd(written(new)), OWN_SYMBOL)) for old, new in cells
    )
    edges = pynini.cross("", phones(START)) + phones.anything + pynini.cross("", phones(END))
    return in_order(edges, (symbols(phones, "espeak") | own).optimize().star)


def from_ipa(phones: Phones) -> pynini.Fst:
    """A user's IPA, in NFD, to the symbols that the voices learned for the same sounds: t͡ʃ to c.

    Syllables are not marked, and a stress mark moves on to its vowel: kɪ.ˈt̪ɑːb to kɪtˈaːb.
    """
    learned: dict[str, str] = {}
    for name, row in phones.rows.items():
        ipa, espeak = (name if cell == "=" else written(cell) for cell in row.cells[2:4])
        if ipa == name:
            learned[ipa] = learned[ipa.replace("\u0361", "")] = espeak
    # The full stop in espeak-ng's own r. for a flap parts no syllables.
    learned = {**{new: new for new in learned.values() if "." in new}, **learned, ".": ""}
    vowel = any_of(VOWELS)
    onset = (any_character() - any_of(f"{VOWELS} {STRESS}{SECONDARY}'")).star
    moved = union(delete(mark) + onset + insert(mark) for mark in (STRESS, SECONDARY, "'"))
    return in_order(_longest_first(learned), rewrite(moved, before=vowel))


def nearest(voice: str) -> pynini.Fst:
    rows = read_cells(HERE / "nearest.tsv", 3)
    return rewrite(mapping((_plain(old), written(new)) for name, old, new in rows if name == voice))


def pauses() -> pynini.Fst:
    return mapping(
        (mark.replace("␣", " "), f"{written(inside)}\t{written(final)}")
        for marks, inside, final in read_cells(HERE / "pauses.tsv", 3)
        for mark in marks.split()
    )


def _longest_first(changes: dict[str, str]) -> pynini.Fst:
    """Makes the changes in any text. Where two overlap, the longer wins."""
    listed = mapping((_nfd(old), _nfd(new)) for old, new in changes.items())
    return (listed + cost(OWN_SYMBOL) | any_character() + cost(SYMBOL)).star.optimize()


def _check_symbols(voice: str, spelled: pynini.Fst, table: pynini.Fst) -> None:
    """No phone may come out as a symbol that the voice would drop."""
    allowed = (table | literal(".")).star.optimize()
    strays = spelled @ (any_character().star.optimize() - allowed).optimize()
    if strays.start() != pynini.NO_STATE_ID:
        given, stray, _ = next(pynini.shortestpath(strays).paths().items())
        raise PadamError(f"the voice {voice!r} lacks a symbol of {stray!r}, for {given.strip()!r}")


def _plain(cell: str) -> str:
    return cell.replace("◌", "")


def _nfd(text: str) -> str:
    return unicodedata.normalize("NFD", text)
