"""Compiles a model's tables into the tagger that is one archive.

The manifest that `padam export` writes describes its members.
Nothing of a language's grammars goes in: the archive reads the records that they write.
"""

import pynini

from padam.files.reading import Source
from padam.tables.cascade import FORMAT, Tables, read_tables
from padam_grammars.strings import mapping
from padam_grammars.trained import morphemes, tengram, weights

# An analysis's features say more than its morphemes do, so they come first where both are asked.
AFTER_ANALYSES = 3


def members(folder: Source) -> dict[str, pynini.Fst]:
    """The members of `hi-tagger.far` or `ta-tagger.far`, from the folder of a model."""
    return compiled(read_tables(folder))


def compiled(tables: Tables) -> dict[str, pynini.Fst]:
    # Words, analyses and morphemes compete, so all are raised alike until none is negative.
    lift = max(-min((min(w.values()) for w in tables.words.values()), default=0), 0)
    return {
        "tagger_about": mapping([("format", str(FORMAT)), ("column", tables.column)]),
        "word_weights": weights.table(tables.words, lift),
        "analysis_keys": weights.analysis_keys(),
        "analysis_weights": weights.table(tables.analyses, lift),
        **morphemes.members(tables.morphemes, lift + AFTER_ANALYSES),
        "sequence_weights": weights.sequences(tables.sequences),
        **tengram.members(tables.rules),
        "other_tags": weights.table(tables.others),
    }
