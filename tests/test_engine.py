"""The engine against Pynini, on generated machines and on the cases that break naive walks."""

import itertools

import pynini
import pytest
from hypothesis import given
from hypothesis import strategies as st

from archives import pack
from padam import PadamError
from padam.engine import Archive, Cascade, Decoder, Slot
from padam_grammars.compiler import write_archive
from seeded import seeded

LETTERS = "ab"
TEXTS = ["".join(text) for size in range(4) for text in itertools.product(LETTERS, repeat=size)]


def quarters(least, most):
    """Sums of these weights are exact."""
    return st.integers(least, most).map(lambda count: count / 4)


@st.composite
def generated(draw, *, cyclic=True):
    """A cycle that writes without reading has a cost."""
    machine = pynini.Fst()
    size = draw(st.integers(1, 5))
    machine.add_states(size)
    machine.set_start(0)
    labels = st.sampled_from([*map(ord, LETTERS), 0])
    for state in range(size):
        if state == size - 1 or draw(st.booleans()):
            machine.set_final(state, draw(quarters(0, 3)))
        targets = range(size) if cyclic else range(state + 1, size)
        for _ in range(draw(st.integers(1, 6)) if targets else 0):
            read, written = draw(labels), draw(labels)
            weight = draw(quarters(2 if written and not read else 0 if cyclic else -4, 8))
            target = draw(st.sampled_from(targets))
            machine.add_arc(state, pynini.Arc(read, written, weight, target))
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


@pytest.fixture(scope="module", params=["standard", "packed"])
def loaded(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("engine") / "test.far"

    def load(*machines):
        write_archive(path, {str(i): m for i, m in enumerate(machines)})
        archive = Archive(pack(path) if request.param == "packed" else path)
        return [archive[str(i)] for i in range(len(machines))]

    return load


@seeded(150)
@given(generated())
def test_n_best_and_best_match_pynini(loaded, machine):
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


@seeded(100)
@given(generated(cyclic=False))
def test_all_paths_match_pynini_with_negative_weights(loaded, machine):
    (transducer,) = loaded(machine)
    for text in TEXTS:
        expected = {}
        for _, output, weight in (pynini.accep(text) @ machine).paths().items():
            expected[output] = min(float(weight), expected.get(output, 99))
        assert dict(transducer.paths(text)) == expected
        assert dict(Cascade([transducer]).paths(text)) == expected


SLOT = st.dictionaries(st.sampled_from(TEXTS[:7]), quarters(0, 7), min_size=3, max_size=3)
LATTICE = st.lists(SLOT.map(lambda weights: list(weights.items())), max_size=3)


@seeded(80)
@given(st.lists(generated(), min_size=2, max_size=3), st.lists(LATTICE, min_size=3, max_size=3))
def test_cascades_and_lattices_match_pynini(loaded, machines, lattices):
    transducers = loaded(*machines)
    for text in TEXTS[:7]:
        expected = reference(pynini.accep(text), machines, 3)
        assert_same_best(Cascade(transducers).paths(text, 3), expected, 3)
    decoder = Decoder(transducers)
    for slots in lattices:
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


SHORT = st.text("कखa", max_size=2)
PIECE = st.tuples(SHORT, SHORT, st.sampled_from(["", "xy", "xyxy"]), st.integers(0, 3))


@seeded(25)
@given(st.lists(st.lists(PIECE, min_size=2, max_size=4), min_size=3, max_size=3))
def test_all_paths_match_pynini_on_letters_of_three_bytes(loaded, places):
    """The walk looks ahead by whole letters there, and skips runs that only write."""

    def piece(read, written, late, weight):
        return pynini.cross(read, written) + pynini.cross("", late) + pynini.accep("", weight)

    machine = pynini.accep("")
    for pieces in places:
        machine += pynini.union(*itertools.starmap(piece, pieces))
    (transducer,) = loaded(machine)
    accepted = "".join(pieces[0][0] for pieces in places)
    texts = ["".join(text) for size in range(4) for text in itertools.product("कखa", repeat=size)]
    found = {text: transducer.paths(text) for text in [accepted, *texts]}
    assert found[accepted]
    for text, paths in found.items():
        assert_same_best(paths, reference(pynini.accep(text), [machine], 100), 100)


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
