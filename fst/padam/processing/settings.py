"""A pipeline's options. Its pickle holds its settings, and nothing else."""

from typing import NamedTuple


class Settings(NamedTuple):
    """A new field needs a default, so that older pickles still load."""

    lang: str | None
    model: str
    grouping: str
    tagset: str
    lexicons: tuple[str, ...]
    script: str | None
    qualifiers: str | None
    say: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()


class Notation(NamedTuple):
    """How phonemes are written."""

    syllables: bool
    stress: bool
    symbols: str
