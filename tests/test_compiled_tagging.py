"""The compiled path from text to CoNLL-U, and the decoders under it, against plain references."""

import random
import struct
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import padam
from padam.engine.columns import Row, Values
from padam.engine.grid import Grid
from padam.engine.templates import Layout, Templates
from padam.engine.weights import Weights
from seeded import seeded

PIECES = [
    *("वह", "लड़कों", "ने", "झुमरीतलैया", "अत:", "डॉ.", "डॉ॰", "आई.", "१२", "3.5", "\ufeffघर", "।"),
    *("அவன்", "வந்தான்", "டாக்டர்.", "e-mail", "😀", ".", ",", "?", '"', "(", ")"),
    *[" "] * 12,
    *("\n", "\n\n", "\t", "\u00a0", "\u2003", "\x1c"),
]
MODELS = {model: padam.load(model=model) for model in ("default", "open", "rules")}


@pytest.mark.parametrize("model", MODELS)
@seeded(60)
@given(pieces=st.lists(st.sampled_from(PIECES), max_size=40))
def test_a_file_gets_what_its_sentences_would_write(model, pieces, tmp_path_factory):
    folder, text = tmp_path_factory.mktemp("tags"), "और " + "".join(pieces)
    (folder / "in").write_bytes(text.encode())
    MODELS[model].write_tags(folder / "in", folder / "out")
    expected = "".join(sentence.to_conllu() for sentence in MODELS[model](text))
    assert (folder / "out").read_bytes().decode() == expected


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("cache", ["0", "3"])
def test_a_full_cache_changes_nothing(model, cache, tmp_path, monkeypatch):
    (tmp_path / "in").write_bytes(" ".join(random.Random(0).choices(PIECES, k=600)).encode())
    MODELS[model].write_tags(tmp_path / "in", tmp_path / "expected")
    monkeypatch.setenv("PADAM_CACHE", cache)
    padam.load(model=model).write_tags(tmp_path / "in", tmp_path / "out")
    assert (tmp_path / "out").read_bytes() == (tmp_path / "expected").read_bytes()


@pytest.mark.parametrize("model", MODELS)
def test_a_sentence_is_tagged_alike_alone_and_among_others(model):
    lines = ["उसने रोटी खाई", "है", "वह काला घोड़ा सो रहा है।", "लड़कों को", "बड़े घर में जाती थीं"]
    together = MODELS[model]("\n".join(lines), lines=True)
    alone = [MODELS[model](line)[0] for line in lines]
    assert [one.to_conllu(1) for one in together] == [one.to_conllu(1) for one in alone]


def random_weights(rng, labels, keys, transitions=()):
    rows, stored = {}, b""
    for key in keys:
        own = sorted(rng.sample(range(labels), min(labels, rng.choice([1, 1, 2, 5]))))
        rows[key] = [0] * labels
        for label in own:
            rows[key][label] = value = rng.choice([-1500, -7, 3, rng.randint(-300, 300)])
            stored += struct.pack("<Hh", label | 0x8000 * (label == own[-1]), value)
    packed = struct.pack(f"<{len(keys)}I", *keys)
    return rows, Weights(labels, packed, stored, struct.pack(f"<{len(transitions)}h", *transitions))


@pytest.mark.parametrize("labels", [1, 2, 8, 9, 41, 48, 49, 101])
def test_overlapping_rows_keep_each_features_own_weights(labels):
    rng = random.Random(labels)
    keys = rng.sample(range(2, 1 << 32), 2000)
    rows, weights = random_weights(rng, labels, keys[:1500])
    for _ in range(500):
        some = rng.sample(keys, 10)
        expected = [sum(rows[key][i] for key in some if key in rows) for i in range(labels)]
        assert weights.scores(some) == expected


@pytest.mark.parametrize("labels", [2, 9, 17])
def test_the_pruned_chain_is_the_best_of_all(labels):
    rng, layout = random.Random(labels), Layout(1, 1, 1, [])
    templates = Templates(layout, [("next", [(0, 0, 1)]), ("word", [(0, 0, 0)])])
    rows = [Row([rng.choice("abcdefgh")], Values([]), Values([])) for _ in range(15)]
    grid = Grid(layout, rows, [3] * 5)
    features = grid.features(templates)
    moves = [rng.choice([-32767, *[rng.randint(-200, 200)] * 9]) for _ in range(labels**2)]
    known, weights = random_weights(rng, labels, sorted({k for f in features for k in f}), moves)

    def score(first, path):
        own = sum(known[key][tag] for i, tag in enumerate(path) for key in features[first + i])
        return own + moves[path[0] * labels + path[1]] + moves[path[1] * labels + path[2]]

    for remember in (False, True, True):
        found = grid.best_chain(templates, weights, remember)
        for first in range(0, 15, 3):
            best = max(score(first, path) for path in product(range(labels), repeat=3))
            assert score(first, found[first : first + 3]) == best
