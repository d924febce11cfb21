"""Models and lexicons as callers name them."""

import os
from collections.abc import Iterable

from padam.files.reading import Source

BUILT_IN = ("rules", "default")


def model_name(model: Source) -> str:
    """A built-in model's name, or a path that holds in any working folder."""
    return str(model) if model in BUILT_IN else os.path.abspath(model)


def folders(given: Source | Iterable[Source]) -> tuple[str, ...]:
    paths = [given] if isinstance(given, (str, os.PathLike)) else given
    return tuple(map(os.path.abspath, paths))
