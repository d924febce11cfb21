"""The object that spaCy calls on each Doc, saves and loads."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from spacy.parts_of_speech import IDS as UNIVERSAL_TAGS
from spacy.tokens import Doc, Token

import padam
from padam.integrations.spacy import groups, saving
from padam.integrations.spacy.alignment import Reading
from padam.integrations.spacy.options import Options
from padam.integrations.spacy.sentences import read_doc, set_starts


class Component:
    def __init__(self, options: Options) -> None:
        self._config = options
        # The options in force, with their paths as they were written and as they are opened.
        self._written, self._located = options, _absolute(options)
        # `spacy.load` makes the component before it shows it the saved copies, and by then the
        # folders in the config may be gone. So they wait for the first text; the rest is checked.
        options._replace(model="rules", lexicon=(), qualifiers=None).load()
        self._pipeline: padam.Pipeline | None = None

    def _loaded(self) -> "padam.Pipeline":
        if self._pipeline is None:
            self._pipeline = self._located.load()
        return self._pipeline

    def __call__(self, doc: Doc) -> Doc:
        readings, starts = read_doc(self._loaded(), doc)
        set_starts(doc, starts)
        for token, reading in zip(doc, readings, strict=True):
            _label(token, reading)
        groups.set_groups(doc, readings)
        return doc

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self.to_bytes(),)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        self._loaded()  # What cannot be loaded is not saved.
        return saving.pack(self._written, self._located)

    def from_bytes(self, packed: bytes, *, exclude: Iterable[str] = ()) -> "Component":
        folder = saving.temporary_folder(self)
        saving.unpack(packed, folder)
        return self.from_disk(folder)

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        saving.write(self.to_bytes(), Path(path))

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Component":
        """Takes the saved options, except where the config asks for something else."""
        folder = Path(path).absolute()
        saved = saving.read_options(folder)
        changed = {
            name: value
            for name, value in self._config._asdict().items()
            if value not in (getattr(saved, name), getattr(Options(), name))
        }
        copies = saved.moved(lambda name, _: str(folder / name))
        located = _absolute(copies._replace(**changed))
        self._pipeline = located.load()
        self._written, self._located = saved._replace(**changed), located
        return self


def _absolute(options: Options) -> Options:
    return options.moved(lambda _, path: os.path.abspath(path))


def _unpickle(packed: bytes) -> Component:
    return Component(Options()).from_bytes(packed)


def _label(token: Token, reading: Reading | None) -> None:
    if reading is None:  # White space, labelled as spaCy's own pipelines label it.
        token.lemma_, token.pos_, token.tag_ = token.text, "SPACE", "_SP"
        token.set_morph("")
        return
    word = reading.word
    token.lemma_ = word.lemma
    # A user's model may have learned other tags, which spaCy refuses.
    token.pos_ = word.upos if word.upos in UNIVERSAL_TAGS else "X"
    token.tag_ = "" if word.xpos == "_" else word.xpos
    token.set_morph(word.feats)
