"""A trained model as it is stored. docs/tagging.md describes the files."""

import json
import os
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from padam.base.errors import PadamError
from padam.base.places import DATA, MODELS
from padam.engine.weights import Weights
from padam.grammar import grammar

KIND, FORMAT = "model", 2
WEIGHTS, ARCHIVE = "weights.bin", "tagger.far"
MOST_BYTES = 1 << 29  # Of weights, unpacked.
SCALE = 100  # Weights are stored as whole hundredths.


class Classifier(NamedTuple):
    """Labels, and the arrays that `Weights` takes."""

    labels: list[str]
    keys: bytes = b""
    values: bytes = b""
    transitions: bytes = b""

    def weights(self) -> Weights:
        return Weights(len(self.labels), *self[1:])


class Model(NamedTuple):
    folder: str
    templates: dict[str, list[str]]  # For `tag`, `group` and `feats`.
    before: list[str]  # The grammars whose choices are features.
    classifiers: dict[str, Classifier]  # `tag`, `group`, `lemma`, and `feats UPOS`.
    familiar: list[str]  # "UPOS FEATS FEATS": how the corpus contradicted the analyser.
    xpos: dict[str, str]  # The whole XPOS, by tag or by "tag FEATS", if tags hold only its start.
    after: Mapping[str, str] = {}  # The tag for each upheld objection of `after.After`.


def is_shipped(name: str, code: str) -> bool:
    return name in MODELS and os.path.isdir(os.path.join(DATA, code, MODELS[name]))


def model_folder(name: str, code: str) -> str:
    if name not in MODELS:
        return name
    if not is_shipped(name, code):
        raise PadamError(
            f"{grammar(code)} has no {name} model; use the model 'rules', or train one"
        )
    return os.path.join(DATA, code, MODELS[name])


def language_of_model(folder: str, wanted: str | None) -> str:
    from padam.files.storage import read_manifest

    if not os.path.exists(folder):
        raise PadamError(f"{folder}: no such model; give 'default', 'open', 'rules' or a folder")
    code = read_manifest(folder, KIND, FORMAT).get("language")
    if not isinstance(code, str):
        raise PadamError(f"{folder}: damaged model: it names no language")
    if wanted not in (None, code):
        raise PadamError(f"{folder}: this model is for {code!r}, not for {wanted!r}")
    return code


@contextmanager
def checked(folder: str) -> Iterator[None]:
    """Reports whatever does not fit in a model's contents as damage."""
    try:
        yield
    except (zlib.error, ValueError, LookupError, TypeError, AttributeError, OverflowError) as error:
        raise PadamError(f"{os.path.join(folder, WEIGHTS)}: damaged model: {error}") from None


def open_model(folder: str) -> Model:
    path = os.path.join(folder, WEIGHTS)
    try:
        with open(path, "rb") as file:
            packed = file.read(min(os.fstat(file.fileno()).st_size, MOST_BYTES))
    except OSError as error:
        raise PadamError(f"{path}: {error.strerror}") from None
    with checked(folder):
        stream = zlib.decompressobj()
        data = stream.decompress(packed, MOST_BYTES)
        if not stream.eof:
            raise ValueError("it is cut short, or too large")
        at = data.index(b"\n") + 1
        fields: dict[str, Any] = json.loads(data[:at])
        for name, (labels, *sizes) in fields["classifiers"].items():
            arrays = []
            for size in sizes:
                arrays.append(data[at : at + size])
                at += size
            fields["classifiers"][name] = Classifier(labels, *arrays)
        return Model(folder, **fields)


def save_model(model: Model) -> None:
    """Writes the weights, and reads them back."""
    from padam.files.durable import write_file

    fields = model._asdict()
    del fields["folder"]
    fields["classifiers"] = {
        name: [labels, *map(len, arrays)] for name, (labels, *arrays) in model.classifiers.items()
    }
    arrays = [array for classifier in model.classifiers.values() for array in classifier[1:]]
    header = json.dumps(fields, ensure_ascii=False).encode() + b"\n"
    packed = zlib.compress(b"".join([header, *arrays]), 9)
    write_file(os.path.join(model.folder, WEIGHTS), [packed])
    open_model(model.folder)
