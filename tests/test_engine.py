"""The engine against Pynini, on generated machines and on the cases that break naive walks."""

import itertools
import random

import pynini
import pytest

from padam import PadamError
from padam.engine import Archive, Cascade, Decoder, Slot
from padam_grammars.compiler import write_archive

LETTERS = "ab"
TEXTS = ["".join(text) for size in range(4) for text in itertools.product(LETTERS, repeat=size)]


def generated(rng, *, cyclic=True):
    """Weights are quarters, so sums are exact. A cycle that writes without reading has a cost."""
    machine = pynini.Fst()
    size = rng.randint(1, 5)
    machine.add_states(size)
    machine.set_start(0)
    labels = [0, *map(ord, LETTERS), *map(ord, LETTERS)]
    for state in range(size):
        if rng.random() < 0.6:
            machine.set_final(state, rng.randrange(4) / 4)
        targets = range(size) if cyclic else range(state + 1, size)
        for _ in range(rng.randint(1, 5) if targets else 0):
            read, written = rng.choice(labels), rng.choice(labels)
            weight = rng.randrange(2 if written and not read else 0 if cyclic else -4, 9) / 4
            machine.add_arc(state, pynini.Arc(read, written, weight, rng.choice(targets)))
    return machine


def reference(lattice, machines, limit):
    for machine in machines:
        lattice = lattice @ machine
    if not lattice.num_states():
        return []
    best = pynini.shortestpath(lattice.project("output").rmepsilon(), nshortest=limit, unique=True)
    return sorted((float(weight), text) for _, text, weight in best.paths().items())


def assert_same_best(found, expected, limit):
    """Outputs that tie for the last place may differ."""
    assert [weight for _, weight in found] == pytest.approx([weight for weight, _ in expected])
    assert len({text for text, _ in found}) == len(found)
    cut = expected[-1][0] - 0.01 if len(expected) == limit else float("inf")
    assert {t for t, w in found if w < cut} == {t for w, t in expected if w < cut}


@pytest.fixture
def loaded(tmp_path):
    def load(*machines):
        write_archive(tmp_path / "test.far", {str(i): m for i, m in enumerate(machines)})
        archive = Archive(tmp_path / "test.far")
        return [archive[str(i)] for i in range(len(machines))]

    return load


@pytest.mark.parametrize("seed", range(60))
def test_n_best_and_best_match_pynini(seed, loaded):
    machine = generated(random.Random(seed))
    (transducer,) = loaded(machine)
    for text in TEXTS:
        expected = reference(pynini.accep(text), [machine], 6)
        assert_same_best(transducer.paths(text, 6), expected, 6)
        best = transducer.best(text)
        if expected:
            path = pynini.accep(text) @ machine @ pynini.accep(best)
            assert float(pynini.shortestdistance(path, reverse=True)[0]) == expected[0][0]
        else:
            assert best is None


@pytest.mark.parametrize("seed", range(40))
def test_all_paths_match_pynini_with_negative_weights(seed, loaded):
    machine = generated(random.Random(seed), cyclic=False)
    (transducer,) = loaded(machine)
    for text in TEXTS:
        expected = {}
        for _, output, weight in (pynini.accep(text) @ machine).paths().items():
            expected[output] = min(float(weight), expected.get(output, 99))
        assert dict(transducer.paths(text)) == expected
        assert dict(Cascade([transducer]).paths(text)) == expected


@pytest.mark.parametrize("seed", range(60))
def test_cascades_and_lattices_match_pynini(seed, loaded):
    rng = random.Random(seed)
    machines = [generated(rng) for _ in range(rng.randint(2, 3))]
    transducers = loaded(*machines)
    for text in TEXTS[:7]:
        expected = reference(pynini.accep(text), machines, 3)
        assert_same_best(Cascade(transducers).paths(text, 3), expected, 3)
    decoder = Decoder(transducers)
    for _ in range(5):
        slots = [
            [(text, rng.randrange(8) / 4) for text in rng.sample(TEXTS[:7], 3)]
            for _ in range(rng.randrange(4))
        ]
        lattice = pynini.accep("")
        for slot in slots:
            lattice += pynini.union(*(pynini.accep(text, weight=weight) for text, weight in slot))
        expected = reference(lattice, machines, 1)
        found = decoder.best([Slot(slot) for slot in slots])
        if not expected:
            assert found is None
            continue
        choices, pieces, weight = found
        assert weight == expected[0][0]
        chosen = [slot[choice] for slot, choice in zip(slots, choices, strict=True)]
        path = pynini.accep("".join(t for t, _ in chosen), weight=sum(w for _, w in chosen))
        assert reference(path, [*machines, pynini.accep("".join(pieces))], 1)[0][0] == weight
        assert choices in decoder.ties([Slot(slot) for slot in slots], [[0, 1, 2]] * 3, 100)


def test_ties_are_all_the_best_paths(loaded):
    no_double_a = (
        pynini.union("b", "ab", pynini.accep("aa", weight=1)).star + pynini.accep("a").ques
    )
    slots = [Slot([("a", 0), ("b", 0)])] * 2
    decoder = Decoder(loaded(no_double_a))
    assert sorted(map("".join, decoder.ties(slots, ["ab", "ab"], 10))) == ["ab", "ba", "bb"]
    assert sorted(map("".join, decoder.ties(slots, ["xx", "ab"], 10))) == ["xa", "xb"]


def test_long_ambiguous_input_needs_no_recursion(loaded):
    (transducer,) = loaded(pynini.union("a", pynini.cross("a", pynini.accep("b", weight=1))).star)
    text = "a" * 200_000
    assert transducer.best(text) == text
    assert [weight for _, weight in transducer.paths(text, 2)] == [0, 1]


def test_endless_outputs_and_negative_cycles_are_errors(loaded):
    endless, falling = loaded(pynini.cross("", "a").star, pynini.accep("", weight=-1).star)
    assert len(endless.paths("", 5)) == 5
    with pytest.raises(PadamError, match="too many outputs"):
        endless.paths("")
    for search in (falling.best, falling.paths):
        with pytest.raises(PadamError, match="negative weight"):
            search("")


@pytest.mark.parametrize("seed", range(20))
def test_all_paths_match_pynini_on_letters_of_three_bytes(seed, loaded):
    """The walk looks ahead by whole letters there, and skips runs that only write."""
    rng = random.Random(seed)

    def piece():
        read, written = ("".join(rng.choices("कखa", k=rng.randrange(3))) for _ in "rw")
        late = pynini.cross("", "xy" * rng.randrange(3))
        return pynini.cross(read, written) + late + pynini.accep("", weight=rng.randrange(4))

    machine = pynini.accep("")
    for _ in range(3):
        machine += pynini.union(*(piece() for _ in range(4)))
    (transducer,) = loaded(machine)
    texts = ["".join(text) for size in range(4) for text in itertools.product("कखa", repeat=size)]
    found = {text: transducer.paths(text) for text in texts}
    assert any(found.values())
    for text in texts:
        assert_same_best(found[text], reference(pynini.accep(text), [machine], 100), 100)


def test_nul_is_not_read_as_epsilon(loaded):
    (transducer,) = loaded(pynini.accep("a").star)
    assert transducer.best("a\0a") is None


@pytest.mark.parametrize("far_type", ["sttable", "stlist"])
@pytest.mark.parametrize("fst_type", ["vector", "const"])
def test_reads_every_layout_with_symbols_and_code_points(tmp_path, far_type, fst_type):
    import pywrapfst

    machine = pynini.string_map([("क", "ख")], input_token_type="utf8", output_token_type="utf8")
    symbols = pynini.SymbolTable()
    symbols.add_symbol("<eps>")
    writer = pywrapfst.FarWriter.create(str(tmp_path / "a.far"), far_type=far_type)
    for key in ("one", "two"):
        writer[key] = pywrapfst.convert(machine.set_input_symbols(symbols), fst_type)
    del writer
    archive = Archive(tmp_path / "a.far")
    assert list(archive) == ["one", "two"]
    assert archive["two"].paths("क") == [("ख", 0)]


def test_other_arc_types_are_named(tmp_path):
    with pynini.Far(str(tmp_path / "log.far"), "w", arc_type="log") as archive:
        archive["key"] = pynini.accep("a", arc_type="log")
    with pytest.raises(PadamError, match=r"log\.far.*'log' arcs"):
        Archive(tmp_path / "log.far")["key"]
