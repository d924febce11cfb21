import json

import pytest

import padam
from padam.files import results

TABLE = "lemma\tparadigm\tmeaning\tweight\nटिपोर\tकिताब\tanimal\t0.5\nगुगलना\tचलना\n"
STORED = "lemma\tparadigm\tmeaning\tweight\nटिपोर\tकिताब\tanimal\t0.5\nगुगलना\tचलना\t\t\n"


@pytest.fixture
def build(run, tmp_path):
    def build(text, encoding="utf-8"):
        (tmp_path / "mine.csv").write_bytes(text.encode(encoding))
        return run("build", tmp_path / "mine.csv", "--out", tmp_path / "out")

    return build


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_users_word_wins_over_a_guess_in_every_command(build, run, tmp_path):
    assert build(TABLE)[0] == 0
    lexicon = ("--lexicon", tmp_path / "out")
    assert "guess" in run("analyze", "-t", "टिपोरें")[1]
    assert run("analyze", *lexicon, "-t", "टिपोरें")[1] == (
        "टिपोरें\tटिपोर\tNOUN\tCase=Nom|Gender=Fem|Number=Plur|Person=3\tटिपोर+ें\tlexicon\n"
    )
    assert run("generate", *lexicon, "-t", "टिपोर\tN;NOM;PL")[1] == "टिपोर\tN;NOM;PL\tटिपोरें\n"
    hindi = padam.load("hi", "rules", lexicon=tmp_path / "out")
    (sentence,) = hindi("टिपोर गुगल रही है।")
    assert [word.lemma for word in sentence.words[:2]] == ["टिपोर", "गुगलना"]
    assert [word.upos for word in sentence.words[:2]] == ["NOUN", "VERB"]


def test_a_users_word_is_read_in_its_other_spellings(build, tmp_path):
    build("ज़िन्टोल\tकिताब")
    hindi = padam.load("hi", "rules", lexicon=tmp_path / "out")
    assert hindi.analyze("जिंटोलें", guess=False)[0].lemma == "ज़िन्टोल"
    assert hindi.generate("ज़िंटोल", "N;NOM;PL") == ["ज़िंटोलें"]


def test_tamil(build, tmp_path):
    assert build("குலுபம்\tமரம்\nதகிடு\tபோடு")[0] == 0
    tamil = padam.load("ta", "rules", lexicon=tmp_path / "out")
    best = tamil.analyze("குலுபங்களிலிருந்து")[0]
    assert (best.lemma, best.source) == ("குலுபம்", "lexicon")
    assert tamil.generate("தகிடு", "V;1;SG;PST")[0] == "தகிட்டேன்"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TABLE, "utf-8"),
        (TABLE.replace("\t", ",").replace("\n", "\r\n"), "utf-8-sig"),
        (TABLE.replace("\t", ";").replace("0.5", "0,5"), "utf-16"),
        (f"My words\t\t\n\n{TABLE}\t\t\n", "utf-8"),
        ("Weight,Note,Paradigm,Lemma,Meaning\n0.5,x,किताब,टिपोर,Animal\n,,चलना,गुगलना,", "utf-8"),
        (TABLE.partition("\n")[2].replace("टि", " टि\u200d"), "utf-8"),
    ],
)
def test_tables_as_spreadsheets_save_them(build, tmp_path, text, encoding):
    assert build(text, encoding)[0] == 0
    assert (tmp_path / "out" / "lexicon.tsv").read_text(encoding="utf-8") == STORED


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("टिपोरा\tलडकाा", "the nearest valid one is 'लड़का'; those that fit 'टिपोरा' are लड़का, "),
        ("टिपोरा\tनदी", "does not fit paradigm नदी"),
        ("टिपोरा\tलड़का\tanimla", "the nearest valid one is 'animal'"),
        ("टिपोरा\tलड़का\t\t-1", "not a number of 0 or more"),
        ("टिपोर\tकिताब", "duplicate of line 2"),
        ("टिपोरा", "the column 'paradigm' is empty"),
        ("टिपो रा\tलड़का", "not one word"),
        ("टिपोरा/टपोरा\tलड़का", "not one word: it holds '/'"),
        ("குலுபம்\tமரம்", "a folder holds one language"),
    ],
)
def test_a_bad_row_is_named_and_leaves_the_earlier_result(build, tmp_path, row, cause):
    build(TABLE)
    before = contents(tmp_path / "out")
    status, _, error = build(TABLE + row)
    assert status == 1
    assert error.startswith(f"padam: {tmp_path / 'mine.csv'}:4: ")
    assert cause in error
    assert contents(tmp_path / "out") == before


def test_an_interrupted_build_leaves_the_earlier_result(build, tmp_path, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    build(TABLE)
    before = contents(tmp_path / "out")
    monkeypatch.setattr(results, "write_manifest", interrupt)
    assert build("टिपोरा\tलड़का")[0] == 130
    assert contents(tmp_path / "out") == before


def test_an_empty_table_writes_nothing(build, tmp_path):
    assert "no rows" in build("lemma,paradigm\n")[2]
    assert not (tmp_path / "out").exists()


def test_a_workbook_is_named_as_one(run, tmp_path):
    (tmp_path / "mine.xlsx").write_bytes(b"PK\3\4\0\0")
    assert "save it as CSV" in run("build", tmp_path / "mine.xlsx", "--out", tmp_path)[2]


def test_a_users_table_is_never_overwritten(run, tmp_path):
    (tmp_path / "lexicon.tsv").write_text(TABLE, encoding="utf-8")
    assert "would be overwritten" in run("build", tmp_path / "lexicon.tsv", "--out", tmp_path)[2]
    assert contents(tmp_path) == {"lexicon.tsv": TABLE.encode()}


def test_a_newer_format_is_refused(build, run, tmp_path):
    build(TABLE)
    path = tmp_path / "out" / "manifest.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"format": 99}))
    assert "format version 99" in run("analyze", "--lexicon", tmp_path / "out", "-t", "घर")[2]


def test_paradigms_are_listed(run):
    rows = [line.split("\t") for line in run("build", "--paradigms")[1].splitlines()]
    assert {("hi", "नदी"), ("ta", "மரம்")} <= {(row[0], row[1]) for row in rows}
