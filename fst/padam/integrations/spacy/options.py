"""The component's options, and the user's own files that they name."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import padam

BUILT_IN_MODELS = ("rules", "default", "open")


class Options(NamedTuple):
    """The arguments of `padam.load`. A new field needs a default, so that older saves load."""

    lang: str | None = None
    model: str = "default"
    grouping: str = "chunks"
    tagset: str = "ud"
    lexicon: tuple[str, ...] = ()
    script: str | None = None
    qualifiers: str | None = None

    def load(self) -> "padam.Pipeline":
        return padam.load(**self._asdict())

    def paths(self) -> dict[str, str]:
        """The user's folders and table, each under the name that its saved copy has."""
        paths = {f"lexicon-{i}": folder for i, folder in enumerate(self.lexicon, 1)}
        if self.model not in BUILT_IN_MODELS:
            paths["model"] = self.model
        if self.qualifiers:  # The suffix tells which kind of table it is.
            paths[f"qualifiers{Path(self.qualifiers).suffix}"] = self.qualifiers
        return paths

    def moved(self, place: Callable[[str, str], str]) -> "Options":
        """The same options with `place(name, path)` for each path."""
        new = {path: place(name, path) for name, path in self.paths().items()}
        return self._replace(
            model=self.model if self.model in BUILT_IN_MODELS else new[self.model],
            lexicon=tuple(new[folder] for folder in self.lexicon),
            qualifiers=self.qualifiers and new[self.qualifiers],
        )

    def files(self) -> Iterator[tuple[str, Path]]:
        """Every file to save, with its name there. Hidden ones, such as .git, stay behind."""
        for name, path in self.paths().items():
            if not os.path.isdir(path):
                yield name, Path(path)
            for folder, inner, files in os.walk(path):
                inner[:] = sorted(one for one in inner if not one.startswith("."))
                for file in sorted(Path(folder, one) for one in files if not one.startswith(".")):
                    yield f"{name}/{file.relative_to(path).as_posix()}", file
