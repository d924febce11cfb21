"""A pipeline's options, which are all that its pickle holds."""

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
