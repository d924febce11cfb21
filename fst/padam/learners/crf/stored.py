"""Reads the weights from crfsuite's model file.

crfsuite checks neither its writes nor what it reads, and crashes on a file that was cut short.
"""

import struct
from typing import NamedTuple

_HEADER = struct.Struct("<4sI4s9I")
_CHUNK = struct.Struct("<4sII")
_FEATURE = struct.Struct("<IIId")
_NAMES = struct.Struct("<4s5I")
_DIGITS = 6


class Learned(NamedTuple):
    state_features: dict[tuple[str, str], float]  # By attribute and label.
    transitions: dict[tuple[str, str], float]


def read_weights(data: bytes) -> Learned:
    """Raises `ValueError` unless the file is whole."""
    try:
        magic, size, *_, features_at, labels_at, attributes_at, _, _ = _HEADER.unpack_from(data)
        chunk, _, count = _CHUNK.unpack_from(data, features_at)
        features = data[features_at + _CHUNK.size : labels_at]
        if (magic, size, chunk, len(features)) != (
            b"lCRF",
            len(data),
            b"FEAT",
            count * _FEATURE.size,
        ):
            raise ValueError("the sizes do not agree")
        labels, attributes = _names(data, labels_at), _names(data, attributes_at)
        learned = Learned({}, {})
        for kind, source, label, weight in _FEATURE.iter_unpack(features):
            key = (attributes, labels)[kind][source], labels[label]
            learned[kind][key] = round(weight, _DIGITS)
    except (struct.error, IndexError) as error:
        raise ValueError(str(error)) from None
    return learned


def _names(data: bytes, start: int) -> list[str]:
    """The strings of one of its tables, by number."""
    magic, _, _, _, count, index_at = _NAMES.unpack_from(data, start)
    if magic != b"CQDB":
        raise ValueError("a table of names is missing")
    names = []
    for expected, at in enumerate(struct.unpack_from(f"<{count}I", data, start + index_at)):
        number, size = struct.unpack_from("<II", data, start + at)
        if number != expected:
            raise ValueError("a name is out of place")
        names.append(data[start + at + 8 : start + at + 7 + size].decode())
    return names
