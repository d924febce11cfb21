"""Spoken Tamil numbers in their written forms."""

from pathlib import Path

import pynini

from padam_grammars.heard.lexicon import Lexicon
from padam_grammars.heard.notes import Notes
from padam_grammars.heard.part import Language, archive
from padam_grammars.tables import read_cells
from padam_grammars.tamil.deverbalize.pieces import Suffixes, in_pieces

FOLDER = Path(__file__).parent
LIKELY_YEARS = range(1801, 2100)


def members() -> dict[str, pynini.Fst]:
    lexicon = Lexicon(FOLDER)
    suffixes = Suffixes(lexicon, read_cells(FOLDER / "suffixes.tsv", 3, optional=2))
    notes = Notes(lexicon, suffixes.entries.values())
    samples = [text for (text,) in read_cells(FOLDER / "samples.tsv", 1)]
    pieces = in_pieces(notes, suffixes)
    return archive(Language(notes, pieces, suffixes.written(), LIKELY_YEARS, "௦", samples))
