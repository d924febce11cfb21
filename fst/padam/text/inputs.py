"""A caller's files as named texts, with progress, and a word about any that is not Unicode."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from padam.base.errors import PadamError, warn
from padam.base.progress import Progress
from padam.files.reading import STANDARD_INPUT, File, Files, listed, name_of, read_blocks
from padam.text.legacy import font_advice, legacy_font


class Text(NamedTuple):
    name: str
    blocks: Iterator[str]  # As they arrive.


def texts(files: Files, encoding: str | None = None, progress: bool = False) -> list[Text]:
    sources = listed(files)
    for source in sources:  # A mistyped name should not wait for the files before it.
        is_path = isinstance(source, (str, os.PathLike)) and source != STANDARD_INPUT
        if is_path and not os.path.exists(name_of(source)):
            raise PadamError(f"{name_of(source)}: No such file or directory")
    return [Text(name_of(source), _watched(source, encoding, progress)) for source in sources]


def _watched(source: File, encoding: str | None, shown: bool) -> Iterator[str]:
    name, characters = name_of(source), 0
    with Progress(shown) as progress, font_advice():
        for block in read_blocks(source, encoding):
            if not characters and (warning := legacy_font(block)):
                warn(f"{name}: {warning}")
            characters += len(block)
            progress.update(f"{name}: {characters:,} characters")
            yield block
