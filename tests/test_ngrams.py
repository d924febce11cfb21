"""The engine's search of back-off models, against a plain reading of the same tables."""

import math
from itertools import product

import pynini
import pytest

from padam import PadamError
from padam.engine import Archive
from padam.engine.beam import Beam, WordList
from padam.engine.ngrams import Ngrams
from padam.learners.pair_ngrams import Example, learn
from padam.tables.pair_ngrams import EDGE
from padam.tables.typed import read_costs, write_costs
from padam_grammars.compiler import write_archive
from padam_grammars.typed.machines import pair_machine, singles, word_list

WORDS = {"kal": "कल", "kala": "कला", "kaal": "काल", "laal": "लाल", "lak": "लाक", "akal": "अकल"}
MODEL = learn([Example(*pair) for pair in WORDS.items()], order=3, size=1000)


@pytest.fixture
def load(tmp_path):
    def load(machine):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.far"
        write_archive(path, {"one": machine})
        return Archive(path)["one"]

    return load


def weight_of(pairs):
    def after(history, pair):
        if (*history, pair) in MODEL:
            return MODEL[(*history, pair)].last
        return (MODEL[history].back_off or 0 if history in MODEL else 0) + after(history[1:], pair)

    whole = (EDGE, *pairs, EDGE)
    return sum(after(whole[:at][-2:], whole[at]) for at in range(1, len(whole)))


def every_output(typed):
    found = {}
    for pairs in product(*([p for p in singles(MODEL) if p.source == one] for one in typed)):
        output = "".join("".join(pair.target) for pair in pairs)
        found[output] = min(found.get(output, math.inf), weight_of(pairs))
    return found


@pytest.mark.parametrize("typed", ["kal", "laka", "aaal", "k"])
def test_a_wide_search_finds_every_output_at_its_exact_weight(load, typed):
    machine, symbols = pair_machine(MODEL)
    model, wanted = Ngrams(load(machine), symbols), every_output(typed)
    beam = Beam(model, WordList(load(word_list({"कल": 10}))), 0, 0)
    found = {word: weight for word, weight, _ in beam.outputs(typed, 9999, 999, 9999, 999)}
    assert found == pytest.approx(wanted, abs=1e-3)
    assert list(found.values()) == sorted(found.values())
    for word, weight in wanted.items():
        assert model.weigh_pair(typed, word, math.inf) == pytest.approx(weight, abs=1e-3)
    assert model.weigh_pair(typed, "घर", math.inf) == math.inf


def test_the_list_of_words_guides_the_search(load):
    machine, symbols = pair_machine(MODEL)
    words = WordList(load(word_list({"काल": 30, "का": 20, "लाल": 45})))
    assert [words.weigh(one) for one in ("काल", "का", "क", "", "x")] == [3, 2, *[math.inf] * 3]
    plain, guided = (Beam(Ngrams(load(machine), symbols), words, share, 20) for share in (0, 1))
    assert plain.outputs("kal", 8, 20, 1, 20)[0][::2] == ("कल", math.inf)
    assert guided.outputs("kal", 8, 20, 1, 20)[0][::2] == ("काल", 3)
    assert guided.outputs("k\0x", 8, 20, 5, 20) == []
    assert len(guided.outputs("kal", 0, -1, 0, -1)) <= 1


def machine_of(*arcs):
    machine = pynini.Fst()
    machine.add_states(2)
    machine.set_start(0)
    for source, *arc in arcs:
        machine.add_arc(source, pynini.Arc(*arc))
    return machine


@pytest.mark.parametrize(
    ("machine", "cause"),
    [
        (pynini.Fst(), "is empty"),
        (machine_of((0, 97, 7, 0, 1)), "symbol that it does not list"),
        (machine_of((0, 0, 0, 0, 1), (1, 0, 0, 0, 0)), "backs off without end"),
    ],
)
def test_a_faulty_model_is_refused(load, machine, cause):
    with pytest.raises(PadamError, match=cause):
        Ngrams(load(machine), ["क"])


def test_what_a_model_lacks_weighs_infinity(load):
    model = Ngrams(load(machine_of((0, 97, 0, 1, 1))))
    assert model.step(0, 97) == (1, 1)
    assert (
        model.weigh("a") == model.weigh("b") == WordList(load(pynini.Fst())).weigh("a") == math.inf
    )
    with pytest.raises(PadamError, match="no state 2"):
        model.step(2, 97)


def test_a_damaged_table_is_named(tmp_path):
    write_costs(path := tmp_path / "words.tsv.gz", {"घर": 71})
    assert read_costs(path) == {"घर": 71}
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(PadamError, match=r"words\.tsv\.gz: cannot read"):
        read_costs(path)
