"""Damaged files get a PadamError, and never a crash, a hang or another exception.

`.ci/sanitize` runs this under AddressSanitizer, which also catches huge allocations.
"""

import contextlib
import gzip
import os
import random
import zlib

import pynini
import pytest

import padam
from archives import pack, pairs, table, write
from padam.engine import Archive, Cascade, Decoder, Slot
from padam.engine.packed.reading import Pack
from padam.engine.packed.writing import assembled
from padam.files.conllu import read_corpus
from padam.files.sheets import read_sheet
from padam.formats import conllu

ROUNDS = int(os.environ.get("PADAM_FUZZ_ROUNDS", "400"))
EXTREMES = [b"\0\0\0\0", b"\xff\xff\xff\xff", b"\xff\xff\xff\x7f", b"\0\0\xc0\x7f", b"\0\0\x80\xbf"]
CONLLU = (
    "# text = அவனும் घर\n1-2\tஅவனும்\t_\t_\t_\t_\t_\t_\t_\t_\n1\tஅவன்\tஅவன்\tPRON\t_\t_\t_\t_\t_\t_\n"
    "2\tஉம்\tஉம்\tPART\t_\t_\t_\t_\t_\t_\n3\tघर\tघर\tNOUN\tNN\tCase=Nom\t_\t_\t_\tGroup=B-NG\n\n"
)


def damaged(original, rounds=ROUNDS, within=None):
    rng = random.Random(0)
    for _ in range(rounds):
        data = bytearray(original)
        for _ in range(rng.choice([1, 1, 1, 2, 8])):
            at, way = rng.randrange(min(len(data), within or len(data)) + 1), rng.randrange(10)
            if way < 3:
                data[at : at + 1] = [rng.randrange(256)]
            elif way < 6:
                data[at : at + 1] = [rng.choice(b'\0\1\2\t\n-019"_,')]
            elif way < 8:
                data[at : at + 4] = rng.choice(EXTREMES)
            elif way < 9:
                data[at:at] = data[rng.randrange(at + 1) : at][:40]
            else:
                del data[at : at + rng.choice([1, 4, len(data)])]
        yield bytes(data)


def assert_some_open_and_some_are_refused(path, versions, use):
    outcomes = set()
    for version in versions:
        path.unlink(missing_ok=True)  # The last one may still be mapped.
        path.write_bytes(version)
        try:
            use()
            outcomes.add("opened")
        except padam.PadamError:
            outcomes.add("refused")
    assert outcomes == {"opened", "refused"}


@pytest.mark.parametrize(("far_type", "fst_type"), [("sttable", "vector"), ("stlist", "const")])
def test_archives(tmp_path, far_type, fst_type):
    path = tmp_path / "a.far"
    machine = pynini.union("a", pynini.cross("b", "cd"), pynini.cross("ab", "")).star
    write(path, far_type, fst_type, one=machine, two=machine)

    def use():
        archive = Archive(path)
        for transducer in (archive[key] for key in archive):
            with contextlib.suppress(padam.PadamError):
                transducer.best("aab")
            transducer.paths("aab", 3)
            Cascade([transducer] * 2).paths("aa", 3)
            Decoder([transducer]).best([Slot([("a", 0), ("ab", 1)])] * 2)

    assert_some_open_and_some_are_refused(path, damaged(path.read_bytes()), use)


@pytest.mark.filterwarnings("ignore::padam.PadamWarning")
@pytest.mark.parametrize(("far_type", "fst_type"), [("sttable", "const"), ("stlist", "vector")])
def test_archives_of_other_labels(tmp_path, far_type, fst_type):
    one, two = pairs([("é", "a b")], "utf8", table("a", "b")), pairs([("a b", "घ[+pl]")])
    path = write(tmp_path / "a.far", far_type, fst_type, one=one, two=two)

    def use():
        archive = padam.Archive(path)
        for key in archive:
            archive.describe(key)
        for transducer in archive.values():
            transducer.to_dot()
            transducer.best("é")
        padam.Cascade(archive.values()).paths("é", 3)

    assert_some_open_and_some_are_refused(path, damaged(path.read_bytes()), use)


@pytest.mark.parametrize("part", ["file", "columns", "table"])
def test_packed_archives(tmp_path, part):
    late = pynini.cross("", pynini.union("x", pynini.accep("yz", weight=1)))
    machine = pynini.union("a", "b", pynini.cross("क", "cd"), pynini.cross("aक", "")).star + late
    path = pack(write(tmp_path / "a.far", "sttable", "vector", one=machine))
    whole = path.read_bytes()
    entry = Pack(str(path)).entries["one"]
    arcs, letters = (whole[at : at + size] for at, size in (entry[:2], entry[3:5]))
    assert letters
    # The last two put the damage behind the checksums, where a careless writer would.
    sections = {
        "columns": ([zlib.compress(one), b""] for one in damaged(zlib.decompress(arcs))),
        "table": ([arcs, one] for one in damaged(letters, 3 * ROUNDS)),
    }
    versions = damaged(whole)
    if part in sections:
        versions = (b"".join(assembled(["one"], each)) for each in sections[part])

    def use():
        archive = Archive(path)
        transducer = archive["one"]
        for text in ("", "aकb", "aaक" * 3):
            transducer.paths(text, 3)
            transducer.best(text)
        Cascade([transducer]).paths("a", 3)
        archive.stored("one")

    assert_some_open_and_some_are_refused(path, versions, use)


@pytest.mark.parametrize("part", ["header", "arrays", "manifest"])
def test_models(stored, part):
    folder = stored("model-1")
    path = folder / ("manifest.json" if part == "manifest" else "weights.bin")
    versions = damaged(path.read_bytes(), ROUNDS // 5)
    if part != "manifest":  # Behind the checksum, where a careless writer would put the damage.
        data = zlib.decompress(path.read_bytes())
        within = data.index(b"\n") if part == "header" else None
        versions = map(zlib.compress, damaged(data, ROUNDS // 5, within))
    words = ["वह", "घोड़े", "ज़ोरबा", "सो", "रहे", "।"]
    assert_some_open_and_some_are_refused(
        path, versions, lambda: conllu.write(padam.load(model=folder).tag(words))
    )


def test_lexicons(stored):
    folder = stored("lexicon-1")
    path = folder / "lexicon.far"
    assert_some_open_and_some_are_refused(
        path,
        damaged(path.read_bytes(), ROUNDS // 5),
        lambda: padam.load("hi", "rules", lexicon=folder).tag(["झुमरियों"]),
    )


@pytest.mark.parametrize("compress", [bytes, gzip.compress])
def test_conllu(tmp_path, compress):
    path, pipeline = tmp_path / "a.conllu", padam.load(model="rules")

    def use():
        corpus = read_corpus([path])
        for sentence, tagged in zip(corpus, pipeline.read(path, input="conllu"), strict=True):
            assert len(tagged.words) == len(sentence.tokens)
            conllu.write(tagged)

    assert_some_open_and_some_are_refused(path, damaged(compress(CONLLU.encode())), use)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_tables(tmp_path, encoding):
    table = 'Words\nlemma,paradigm,note\nमछली,नदी,"a, b"\n\nघर,घर,\n'.encode(encoding)
    path = tmp_path / "a.csv"
    assert_some_open_and_some_are_refused(
        path, damaged(table), lambda: read_sheet(path, ("lemma", "paradigm"), 2)
    )
