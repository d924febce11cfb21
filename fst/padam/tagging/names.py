"""Models and lexicons as callers name them."""

import os
from collections.abc import Iterable

from padam.base.places import MODELS
from padam.files.reading import Source

BUILT_IN = ("rules", *MODELS)


def model_name(model: Source) -> str:
    """A built-in model's name, or a path that holds in any working folder."""
    own = model == "open" and os.path.isfile("open/weights.bin")  # A user's model of that name.
    return str(model) if model in BUILT_IN and not own else os.path.abspath(model)


def folders(given: Source | Iterable[Source]) -> tuple[str, ...]:
    paths = [given] if isinstance(given, (str, os.PathLike)) else given
    return tuple(map(os.path.abspath, paths))
