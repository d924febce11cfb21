"""A user's own or learned words, as `padam build` and `padam learn suffixes` store them."""

import os
from collections.abc import Iterable

from padam.base.errors import PadamError
from padam.engine import Archive
from padam.files.reading import Source

KIND, FORMAT = "lexicon", 1
ARCHIVE = "lexicon.far"  # Holds `parse` and `inflect`.


def open_lexicons(folders: Iterable[Source]) -> dict[str, list[Archive]]:
    """The folders' archives, by language."""
    by_language: dict[str, list[Archive]] = {}
    for folder in folders:
        from padam.files.storage import (
            read_manifest,  # Most runs have no lexicon, and start sooner.
        )

        language = read_manifest(folder, KIND, FORMAT).get("language")
        if not isinstance(language, str):
            raise PadamError(f"{folder}: damaged lexicon: it names no language")
        by_language.setdefault(language, []).append(Archive(os.path.join(folder, ARCHIVE)))
    return by_language
