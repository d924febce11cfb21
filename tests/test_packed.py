"""The packed format against the standard one. tests/test_engine.py holds both to Pynini."""

import itertools
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from fnmatch import filter as fitting
from pathlib import Path

import pynini
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pynini.lib import byte

import padam
from archives import pack, pairs, table, write
from padam.base.contract import BY_WORD
from padam.base.places import DATA
from padam.engine import Archive
from padam.engine.packed.reading import Pack
from padam.engine.packed.writing import packed
from padam.engine.survey import counts
from padam.files.sttable import write_far
from padam_grammars.compiler import write_archive
from padam_grammars.packing import pack_compiled
from seeded import seeded

LETTERS = "aéकख😀"
TEXTS = ["".join(text) for size in range(4) for text in itertools.product(LETTERS, repeat=size)]
SHORT = st.text(LETTERS, max_size=2)
PIECE = st.tuples(SHORT, st.text("xyक", max_size=3), st.integers(0, 1))


@pytest.fixture(scope="module")
def both(tmp_path_factory):
    """A machine from a standard archive, and from a packed one."""
    path = tmp_path_factory.mktemp("packed") / "test.far"

    def load(machine):
        write_archive(path, {"key": machine})
        standard, packed = Archive(path), Archive(pack(path))
        assert packed.stored("key") == standard.stored("key")
        return standard["key"], packed["key"]

    return load


def is_unpacked(transducer):
    return counts(transducer)["states"] > 0


@seeded(60)
@given(st.lists(st.lists(PIECE, min_size=1, max_size=4), min_size=1, max_size=3), st.booleans())
def test_a_table_gives_the_same_paths_in_the_same_order(both, places, shared):
    machine = pynini.accep("")
    for pieces in places:
        machine += pynini.union(*(pynini.cross(a, b) + pynini.accep("", w) for a, b, w in pieces))
    standard, packed = both(machine.optimize() if shared else machine)
    texts = [*TEXTS, "".join(pieces[0][0] for pieces in places), "z", "a\0", "\ud800"]
    assert [packed.paths(text) for text in texts] == [standard.paths(text) for text in texts]
    assert not is_unpacked(packed)
    assert [packed.best(text) for text in texts] == [standard.best(text) for text in texts]


def test_arcs_are_unpacked_only_for_what_a_table_cannot_decide(both):
    copying = pynini.union(byte.BYTE, pynini.cross("क", pynini.accep("k", weight=-1))).star
    for text in ("aक😀", "aक" * 500):
        _, packed = both(copying)
        assert (packed.best("aकख"), is_unpacked(packed)) == ("akख", False)
        assert (packed.best(text), is_unpacked(packed)) == (text.replace("क", "k"), True)


def test_threads_may_unpack_at_once(both):
    _, packed = both(pynini.union(*(f"{n:x}" for n in range(3000))).optimize())
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(lambda _: len(packed.pairs()), range(8))) == {3000}


def test_an_epsilon_between_the_bytes_of_a_letter(both):
    machine = (
        pynini.accep("[224]") + pynini.cross("", "[164]") + pynini.cross("[164][149]", "[150]")
    )
    _, packed = both(machine)
    assert (packed.best("क"), is_unpacked(packed)) == ("ख", False)


@pytest.mark.parametrize(
    ("machine", "output"),
    [
        (pynini.Fst(), None),
        (pairs([("क", "ख")], "utf8"), "ख"),
        (pynini.accep("[224]") + pynini.accep("", weight=1).star + "[164][149]", "क"),
    ],
)
def test_a_member_that_can_have_no_table_is_packed_without(both, machine, output):
    standard, packed = both(machine)
    assert packed.best("क") == standard.best("क") == output


def test_symbol_tables_are_kept(both):
    standard, packed = both(pairs([("a", "b")], table("a", "b"), table("a", "b")))
    assert packed.best_labels([1]) == standard.best_labels([1]) is not None


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: b"", "it is empty"),
        (lambda data: data[:-9], "cut short"),
        (lambda data: data[:-1] + b"?", "'one': its checksum is wrong"),
        (lambda data: data.replace(b"one\0", b"two\0"), "damaged archive: its checksum"),
        (lambda data: data[:8] + b"\2" + data[9:], "another version"),
    ],
)
def test_damage_is_named(tmp_path, damage, cause):
    path = pack(write(tmp_path / "a.far", "sttable", "vector", one=pynini.accep("a")))
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(padam.PadamError, match=rf"a\.pack: .*{cause}"):
        Archive(path)["one"]


def test_the_public_archive_says_what_to_do_with_a_packed_one():
    with pytest.raises(padam.PadamError, match="`padam export` writes standard archives"):
        padam.Archive(Path(DATA, "hi", "text.pack"))


def test_compiled_archives_are_packed_without_compiling_them_again(tmp_path):
    shutil.copy(Path(DATA, "ta", "text.pack"), tmp_path)
    schemes = Archive(Path(DATA, "ta", "schemes.pack"))
    write_far(tmp_path / "schemes.far", schemes, schemes.stored)
    assert len(list(pack_compiled(tmp_path))) == 2
    assert sorted(os.listdir(tmp_path)) == ["schemes.pack", "text.pack"]
    assert (tmp_path / "schemes.pack").read_bytes() == Path(schemes.path).read_bytes()


@pytest.mark.parametrize("code", ["hi", "ta"])
def test_each_member_that_runs_by_word_has_its_table(code):
    for part, patterns in BY_WORD.items():
        entries = Pack(os.path.join(DATA, code, f"{part}.pack")).entries
        wanted = {key for pattern in patterns for key in fitting(entries, pattern)}
        assert {key for key, entry in entries.items() if entry[4]} == wanted != set()


def test_a_rare_member_is_compressed_further_and_comes_back_the_same(tmp_path):
    stored = pynini.cross("कखग" * 200, "abc").write_to_string()
    path = tmp_path / "two.pack"
    pieces = packed(["rare", "usual"], lambda _: stored, lambda _: False, "", "rare".__eq__)
    path.write_bytes(b"".join(pieces))
    archive = Archive(tmp_path / "two.far")
    assert path.read_bytes().count(b"\xfd7zXZ") == 1
    assert bytes(archive.stored("rare")) == bytes(archive.stored("usual"))
    assert archive["rare"].best("कखग" * 200) == "abc"
