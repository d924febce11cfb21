"""One classifier by python-crfsuite, from hashed features to the project's own arrays."""

import errno
import math
import struct
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import pycrfsuite

from padam.base.progress import Progress
from padam.learners.crf.stored import Learned, read_weights
from padam.tagging.model import SCALE, Classifier


class Example(NamedTuple):
    """A sequence. One that is `apart` is from a corpus whose conventions may be its own."""

    items: Sequence[Sequence[int]]  # The feature keys of each.
    labels: Sequence[str]
    apart: bool = False


# An example that is apart has each feature twice, and the copies are left out of the classifier.
# They are weaker, so they take up only what goes against the other corpus, and not what it lacks.
APART, _COPY = 0.45, "'"
_LAST = 0x8000
_LARGEST = 32767
_ONLINE = {"ap": "perceptron", "pa": "passive-aggressive"}


class Penalty(NamedTuple):
    l1: float
    l2: float
    iterations: int
    # Of each of `_ONLINE`, on the same features. They err elsewhere, so the mean of all is better.
    online_passes: int = 0
    smallest_kept: float = 0.02  # Smaller weights change few decisions, and take much memory.


class _Trainer(pycrfsuite.Trainer):  # type: ignore[misc]
    report: Callable[[str], None]

    def message(self, message: str) -> None:
        if self.logparser.feed(message) == "iteration":
            self.report(f"iteration {self.logparser.last_iteration['num']}")


def fit(
    name: str,
    examples: Iterable[Example],
    penalty: Penalty,
    progress: Progress,
    may_follow: Callable[[str, str], bool] | None = None,
) -> Classifier:
    """A chain CRF if `may_follow` is given; else each example is one item, and this is maxent."""

    def report(title: str, steps: int, step: str) -> None:
        progress.update(f"{title}: {step} of {steps}")

    trainer = _Trainer("lbfgs", verbose=False)
    trainer.report = partial(report, name, penalty.iterations)
    numbers: dict[str, int] = {}
    for count, (items, labels, apart) in enumerate(examples):
        progress.update(f"{name}: example {count:,}")
        codes = [str(numbers.setdefault(label, len(numbers))) for label in labels]
        trainer.append([_attributes(keys, apart) for keys in items], codes)
    names = list(numbers)
    if len(names) == 1:
        return Classifier(names, transitions=b"\0\0" if may_follow else b"")
    chained = {"feature.possible_transitions": bool(may_follow)}
    settings = {"c1": penalty.l1, "c2": penalty.l2, "max_iterations": penalty.iterations}
    runs = [_run(trainer, "lbfgs", settings | chained)]
    for algorithm in _ONLINE if penalty.online_passes else ():
        trainer.report = partial(report, f"{name}, {_ONLINE[algorithm]}", penalty.online_passes)
        runs.append(_run(trainer, algorithm, {"max_iterations": penalty.online_passes} | chained))
    trainer.clear()
    learned = _mean(runs)
    by_key = defaultdict(list)
    for (feature, code), weight in learned.state_features.items():
        if abs(weight) >= penalty.smallest_kept and not feature.endswith(_COPY):
            by_key[int(feature)].append((int(code), _whole(weight)))
    values = bytearray()
    for key in sorted(by_key):
        for place, (label, value) in enumerate(sorted(by_key[key]), 1):
            values += struct.pack("<Hh", label | _LAST * (place == len(by_key[key])), value)
    transitions = [
        _whole(learned.transitions.get((str(i), str(j)), 0))
        if may_follow(one, other)
        else -_LARGEST
        for i, one in enumerate(names)
        for j, other in enumerate(names)
        if may_follow
    ]
    keys = struct.pack(f"<{len(by_key)}I", *sorted(by_key))
    return Classifier(
        names, keys, bytes(values), struct.pack(f"<{len(transitions)}h", *transitions)
    )


def _attributes(keys: Sequence[int], apart: bool) -> list[str] | dict[str, float]:
    names = list(map(str, keys))
    return dict.fromkeys(names, 1.0) | {name + _COPY: APART for name in names} if apart else names


def _run(trainer: _Trainer, algorithm: str, settings: Mapping[str, float]) -> Learned:
    trainer.select(algorithm)
    trainer.set_params(settings)
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(str(path := Path(folder, "model")))
        try:
            return read_weights(path.read_bytes())
        except (OSError, ValueError):
            cause = (
                "crfsuite could not write its model there: is the disk full, or a limit reached?"
            )
            raise OSError(errno.EIO, cause, tempfile.gettempdir()) from None


def _mean(runs: list[Learned]) -> Learned:
    """An online learner's weights have no scale, so each gets that of the first's transitions."""
    sizes = [math.hypot(*run.transitions.values()) for run in runs]
    if len(runs) == 1 or not all(sizes):
        return runs[0]
    mean = Learned(defaultdict(float), defaultdict(float))
    for run, size in zip(runs, sizes, strict=True):
        for sums, weights in zip(mean, run, strict=True):
            for key, weight in weights.items():
                sums[key] += weight * sizes[0] / size / len(runs)
    return mean


def _whole(weight: float) -> int:
    return max(-_LARGEST, min(_LARGEST, round(weight * SCALE)))
