"""Spoken Hindi numbers in their written forms."""

from pathlib import Path

import pynini

from padam_grammars.heard.lexicon import Entry, Lexicon
from padam_grammars.heard.notes import Notes
from padam_grammars.heard.part import Language, archive
from padam_grammars.heard.words import noted
from padam_grammars.hindi.verbalize.ordinal import BARE_ENDINGS, ENDINGS
from padam_grammars.strings import any_of, union
from padam_grammars.tables import read_cells

FOLDER = Path(__file__).parent
# Earlier years are counted in hundreds, which tells them from amounts.
LIKELY_YEARS = range(2001, 2100)
SUFFIX = Entry(frozenset({"suffix", "ordinal suffix"}))
ORDINAL = frozenset({"ordinal"})


def irregular_ordinals(lexicon: Lexicon) -> list[tuple[str, str, str]]:
    """Each as its number, its stem and its ending: 3, तीस and रा."""
    rows = ((row[0].split("|")[0], row[1]) for row in lexicon.spoken.table("ordinals", 2))
    plain = lexicon.having("plain")
    return [
        (short[0], name.removesuffix(short[1:]), short[1:])
        for short, name in rows
        if not short.isascii() and name not in plain
    ]


def members() -> dict[str, pynini.Fst]:
    lexicon = Lexicon(FOLDER)
    notes = Notes(lexicon, [SUFFIX, Entry(ORDINAL)])
    endings = [*ENDINGS, *(bare for bare, _ in BARE_ENDINGS)]
    counts = {
        word: entry
        for word, entry in lexicon.having("small", "scale").items()
        if entry.roles.isdisjoint({"english", "rare"})
    }
    regular = noted(notes, counts) + noted(notes, dict.fromkeys(endings, SUFFIX))
    irregular = irregular_ordinals(lexicon)
    first = union(
        noted(notes, {stem: Entry(ORDINAL, number)}) + noted(notes, {ending: SUFFIX})
        for number, stem, ending in irregular
    )
    suffixes = any_of([*endings, *(ending for _, _, ending in irregular)])
    samples = [text for (text,) in read_cells(FOLDER / "samples.tsv", 1)]
    return archive(Language(notes, regular | first, suffixes, LIKELY_YEARS, "०", samples))
