"""`Archive`, `Transducer` and `Cascade`, as a Python user meets them."""

import doctest
import pickle
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

import pynini
import pytest

import padam
from archives import pairs, table, write
from padam.exporting.keys import is_private
from padam.files.sttable import write_far
from padam.grammar import grammar


@pytest.fixture
def archive(tmp_path):
    first = pairs([("a", "b", "1"), ("a", "c", "0.5")])
    second = pairs([("b", "घ"), ("c", "é", "2")], "byte", "utf8")
    return padam.Archive(write(tmp_path / "x.far", first=first, second=second))


def test_an_archive_is_a_mapping(archive):
    assert isinstance(archive, Mapping)
    assert (list(archive), len(archive)) == (["first", "second"], 2)
    assert [type(member) for member in archive.values()] == [padam.Transducer] * 2
    assert archive.get("third") is archive.get(3) is None
    assert archive == padam.Archive(archive.path)


def test_best_and_paths(archive):
    first = archive["first"]
    assert (first.best("a"), first.best("z"), first.paths("z")) == ("c", None, [])
    assert first.paths("a") == first.paths("a", 10**30) == [("c", 0.5), ("b", 1)]
    assert (first.paths("a", limit=1), first.paths("a", 0)) == ([("c", 0.5)], [])
    with pytest.raises(padam.PadamError, match="limit must be"):
        first.paths("a", -1)


def test_a_cascade_finds_the_best_of_the_whole(archive):
    cascade = padam.Cascade([padam.Cascade([archive["first"]]), archive["second"]])
    assert cascade.transducers == tuple(archive.values())
    assert cascade.best("a") == "घ"
    assert cascade.paths("a") == [("घ", 1), ("é", 2.5)]
    with pytest.raises(TypeError, match=r"archive\[key\], not str"):
        padam.Cascade(archive)
    with pytest.raises(padam.PadamError, match="from 1 to"):
        padam.Cascade([])


@pytest.mark.parametrize("text", [b"a", None, ["a"]])
def test_text_must_be_a_str(archive, text):
    for machine in (archive["first"], padam.Cascade(archive.values())):
        for method in (machine.best, machine.paths):
            with pytest.raises(TypeError, match="text must be a str"):
                method(text)


def test_a_missing_key_names_the_keys(archive):
    with pytest.raises(KeyError) as caught:
        archive["secnd"]
    assert isinstance(caught.value, padam.PadamError)
    assert str(pickle.loads(pickle.dumps(caught.value))) == (
        f"{archive.path}: unknown key 'secnd'; the nearest valid one is 'second'; "
        "the keys are 'first', 'second'"
    )


def test_a_long_list_of_keys_is_cut(tmp_path):
    path = write(tmp_path / "x.far", **{f"{i:03}": pynini.accep("a") for i in range(130)})
    with pytest.raises(KeyError, match=r"'099' and 30 more$"):
        padam.Archive(path)["x"]


def test_reprs(archive):
    assert repr(archive) == f"<padam.Archive {archive.path!r}: 'first', 'second'>"
    assert repr(archive["second"]).endswith("2 arcs, ascii to utf8>")
    assert repr(padam.Cascade(archive.values())) == "<padam.Cascade of 'first', 'second'>"


def test_pickles_work_in_another_process_and_folder(archive, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    near = padam.Archive("x.far")
    pickled = pickle.dumps((near, near["first"], padam.Cascade(near.values())))
    assert pickle.loads(pickled) == (archive, archive["first"], padam.Cascade(archive.values()))
    program = (
        "import pickle, sys; archive, one, both = pickle.load(sys.stdin.buffer); "
        "print(*archive, one.best('a'), ord(both.best('a')))"
    )
    out = subprocess.check_output([sys.executable, "-c", program], input=pickled, cwd="..")
    assert out.split() == [b"first", b"second", b"c", b"2328"]


def test_a_pickle_notices_that_its_member_changed(archive):
    pickled = pickle.dumps(archive["first"])
    write(archive.path, first=pairs([("a", "other")]))
    with pytest.raises(padam.PadamError, match="changed since it was pickled"):
        pickle.loads(pickled).best("a")


def test_workers_keep_the_token_types(run, tmp_path):
    path = write(tmp_path / "x.far", key=pairs([("Ã©", "cat")], "utf8", table("cat")))
    (tmp_path / "in").write_text("Ã©\né\n", encoding="utf-8")
    types = ("--token-type", "utf8", "--output-token-type", "symbols")
    assert run("apply", path, "key", tmp_path / "in", "--jobs", 2, *types) == (0, "cat\n_\n", "")


def test_an_unknown_token_type_is_refused(archive):
    with pytest.raises(padam.PadamError, match="use byte, utf8 or symbols"):
        padam.Archive(archive.path, token_type="utf-8")


def test_padams_own_members_are_all_read_as_bytes(tmp_path):
    for members in map(grammar, padam.languages()):
        # The n-gram models of typed text have numbers for labels, and are never exported.
        keys = [key for key in members if not (key.startswith("typed_") and is_private(key))]
        write_far(path := tmp_path / f"{members.code}.far", keys, members.stored)
        archive = padam.Archive(path)
        for facts in map(archive.describe, archive):
            assert {facts["input"], facts["output"]} <= {"byte", "ascii"}, facts["key"]


def test_the_pipeline_does_not_import_these_classes():
    program = "import sys, padam; padam.load('hi', 'rules')('घर'); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-X", "utf8", "-c", program]).split()
    assert b"padam.engine" in modules
    assert {b"padam.engine.public", b"padam.engine.survey"}.isdisjoint(modules)


def test_the_manuals_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    padam.export("archives", model="rules", lang="hi")
    page = Path(__file__).parents[1] / "docs" / "archives.md"
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)
