"""Spoken Hindi numbers in their written forms."""

import string
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import pynini

from padam_grammars.heard.lexicon import Entry, Lexicon
from padam_grammars.heard.notes import Notes
from padam_grammars.heard.part import Language, archive
from padam_grammars.heard.words import noted
from padam_grammars.hindi.verbalize.ordinal import BARE_ENDINGS, ENDINGS
from padam_grammars.spoken.vocabulary import spellings
from padam_grammars.strings import any_of, mapping, union
from padam_grammars.tables import read_cells

FOLDER = Path(__file__).parent
# Earlier years are counted in hundreds, which tells them from amounts.
LIKELY_YEARS = range(2001, 2100)
SUFFIX = Entry(frozenset({"suffix", "ordinal suffix"}))
ORDINAL, ENGLISH = frozenset({"ordinal"}), frozenset({"small", "english"})


class Ordinal(NamedTuple):
    stem: str
    entry: Entry
    ending: str
    written: str  # The ending after digits.


def irregular_ordinals(lexicon: Lexicon) -> Iterator[Ordinal]:
    """तीसरा is 3रा, and थर्ड is 3rd. Those that are other words too are left out: पहले, सेकंड."""
    for forms, name in lexicon.spoken.table("ordinals", 2):
        short = forms.split("|")[0]
        written = short.lstrip(string.digits)
        number = short.removesuffix(written)
        if name in lexicon.entries or " " in name:
            continue
        ending, roles = (name[-1], ENGLISH) if written.isascii() else (written, ORDINAL)
        for stem in spellings(name.removesuffix(ending)):
            yield Ordinal(stem, Entry(roles, number), ending, written)


def members() -> dict[str, pynini.Fst]:
    lexicon = Lexicon(FOLDER)
    notes = Notes(lexicon, [SUFFIX, Entry(ORDINAL)])
    endings = [*ENDINGS, *(bare for bare, _ in BARE_ENDINGS)]
    counts = {
        word: entry
        for word, entry in lexicon.having("small", "scale").items()
        if entry.roles.isdisjoint({"english", "rare"})
    }
    irregular = list(irregular_ordinals(lexicon))
    ordinals = noted(notes, counts) + noted(notes, dict.fromkeys(endings, SUFFIX)) | union(
        noted(notes, {each.stem: each.entry}) + noted(notes, {each.ending: SUFFIX})
        for each in irregular
    )
    suffixes = any_of(endings) | mapping((each.ending, each.written) for each in irregular)
    samples = [text for (text,) in read_cells(FOLDER / "samples.tsv", 1)]
    return archive(Language(notes, ordinals, suffixes, LIKELY_YEARS, "०", samples))
