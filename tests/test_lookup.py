"""The compiled way from a text to its rows, against the same work done a step at a time."""

import io
import random

import pynini
import pytest

import padam
from padam.base.records import Analysis
from padam.engine import Archive
from padam.engine.lookup import Lookup
from padam.processing.annotator import Annotator
from padam.processing.settings import Settings
from padam_grammars.compiler import write_archive

PIECES = [
    *("लड़कों", "ने", "हिन्दी", "ज़ोरबाओं", "डॉ", "आई", "ा", "क" * 101, "ख" * 250),
    *("வீட்டுக்கு", "வந்தான்", "குலுபம்", "ஃ", "বই", "word", "12", "१२", "😀"),
    *"।.,-(){॰\u200d\ufeff",
    *"        \n\t\u00a0\u2003\x1f",
]


@pytest.mark.parametrize("cache", ["", "0", "7"])
@pytest.mark.parametrize(("lang", "guess"), [(None, True), (None, False), ("ta", True)])
def test_the_rows_are_those_of_each_token(monkeypatch, cache, lang, guess):
    monkeypatch.setenv("PADAM_CACHE", cache)
    text = "घर " + "".join(random.Random(0).choices(PIECES, k=6000))
    pipeline, out = padam.load(lang, "rules"), io.BytesIO()
    pipeline.write_analyses(io.BytesIO(text.encode()), out, guess=guess)
    settings = Settings(lang, "rules", "chunks", "ud", (), None, None)
    split = Annotator(settings).new_tokenizer(join_hyphens=True).split_alone
    expected = []
    for token in (token for chunk in text.split() for token in split(chunk)):
        rows = ["\t".join((token, *one[:5])) for one in pipeline.analyze(token, guess=guess)]
        expected += dict.fromkeys(rows) or [token + "\t_" * 5]
    assert out.getvalue().decode().split("\n")[:-1] == expected


@pytest.fixture
def lookup(tmp_path):
    def lookup(*parsers, most=40):
        members = {"spell": pynini.cross("A", "a"), "guess": pynini.cross("z", "z\tX\t_\tx\tguess")}
        for i, records in enumerate(parsers):
            outputs = (pynini.accep(record, weight) for record, weight in records)
            members[str(i)] = pynini.cross("a", pynini.union(*outputs))
        write_archive(tmp_path / "a.far", members)
        found = Archive(tmp_path / "a.far")
        own = [found[str(i)] for i in range(len(parsers))]
        return Lookup(found["spell"], own, found["guess"], Analysis, 100, most)

    return lookup


def test_a_record_is_split_into_its_fields(lookup):
    found = lookup([("लड़क{ा}(+ों)\tNOUN\tCase=Acc\tnm\tlexicon", 2)])
    assert found.analyses("a", True) == [("लड़का", "NOUN", "Case=Acc", "लड़क+ों", "lexicon", "nm", 2)]
    assert (found.spell("A"), found.spell("z")) == ("a", "z")
    assert (found.knows("A"), found.knows("z")) == (True, False)
    assert (found.analyses("z", False), found.analyses("z", True)[0].source) == ([], "guess")


def test_of_records_that_differ_only_in_their_source_the_best_stays(lookup):
    own = [("a\tN\t_\tn\tuser", 1), ("a\tV\t_\tv\tuser", 3)]
    listed = [("a\tN\t_\tn\tlexicon", 1), ("a\tV\t_\tv\tlexicon", 0), ("a\tX\t_\tx\tlexicon", 5)]
    found = lookup(own, listed, most=2).analyses("a", True)
    assert [(one.upos, one.source) for one in found] == [("V", "lexicon"), ("N", "user")]


@pytest.mark.parametrize("record", ["a", "a\tN\t_\tn", "a\tN\t_\tn\tuser\tmore"])
def test_a_record_of_other_fields_is_refused(lookup, record):
    with pytest.raises(padam.PadamError, match="damaged lexicon"):
        lookup([(record, 0)]).analyses("a", True)
