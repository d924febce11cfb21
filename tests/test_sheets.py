"""Users' tables are read as they were meant or refused, and padam's own survive a spreadsheet."""

import csv
import io
import zipfile

import pytest

import padam
from padam.files import numbers
from padam.tables.tengram.rules import Rule
from padam.tables.tengram.sheet import read_rules, write_rules


@pytest.fixture
def compiled(run, tmp_path):
    def compiled(table):
        (tmp_path / "rules.csv").write_text(table, encoding="utf-8")
        arguments = ("--compile", tmp_path / "rules.csv", "--out", tmp_path / "out")
        status, _, errors = run("learn", "tengram", *arguments)
        return status, errors.partition("Compiled")[0]

    return compiled


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("lemma,paradigm,meanings", "'meanings'; did you mean 'meaning'"),
        ("lemma,paradigm,notes,Weights", "'weights'; did you mean 'weight'"),
        ("lemma,paradigm,wieght", "did you mean 'weight'"),
        ("lemma,paradigm,Meaning (optional)", "did you mean 'meaning'"),
        ("lemma,paradigm,weight,weight", "'weight' twice"),
        ("lemmas,paradigms", "nearest valid one is 'lemma'"),
    ],
)
def test_build_names_a_near_miss(tmp_path, header, message):
    with pytest.raises(padam.PadamError, match=f":1: .*{message}"):
        padam.build(io.StringIO(f"{header}\nझुमटा,लड़का\n"), tmp_path)


@pytest.mark.parametrize(
    ("cell", "stored"), [("30.0", "30.0"), ("1,5", "1.5"), ("1,200.5", "1200.5"), ("2E+01", "20")]
)
def test_build_reads_a_spreadsheets_weights(tmp_path, cell, stored):
    table = f'lemma,paradigm,weight,English meaning\nझुमटा,लड़का,"{cell}",a toy\n'
    padam.build(io.StringIO(table), tmp_path)
    assert (tmp_path / "lexicon.tsv").read_text(encoding="utf-8").split()[-1] == stored


def test_a_weight_that_could_be_either_is_read_aloud(tmp_path):
    with pytest.warns(padam.PadamWarning, match="1,200 is read as 1200"):
        padam.build(io.StringIO("झुमटा\tलड़का\t\t1,200\n"), tmp_path)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *(("30", 30), ("30.0", 30), ("30,00", 30), ("30.000", 30), ("1.2E+03", 1200)),
        *(("1,200", 1200), ("1.200", 1200), ("1 200", 1200), ("1,200.00", 1200), ("1,000", 1000)),
        *(("1,20,000", 120000), ("1.200.000", 1200000), ("1.200,00", 1200)),
        *(("2.5", None), ("-3", None), ("nan", None), ("inf", None), ("many", None), ("", None)),
    ],
)
def test_whole_numbers(text, number):
    assert numbers.whole(text) == number


def test_rules_take_a_spreadsheets_numbers(tmp_path):
    table = 'word,tag,support,confidence\nवह,DEM,30.0,95%\nवह,PRP,"1,200","0,5"\n'
    (tmp_path / "rules.csv").write_text(table, encoding="utf-8")
    assert [rule[3:] for rule in read_rules(tmp_path / "rules.csv")] == [(30, 0.95), (1200, 0.5)]


@pytest.mark.parametrize(
    ("column", "message"),
    [
        ("prev", "did you mean 'c-1'"),
        ("Previous tag", "did you mean 'c-1'"),
        ("next2", "did you mean 'c2'"),
        ("t-2", "did you mean 'c-2'"),
        ("c_1", "did you mean 'c1'"),
        ("neighbour", "it holds tags"),
        ("", "it holds tags"),
    ],
)
def test_a_misnamed_condition_is_refused(compiled, column, message):
    status, error = compiled(f"word,{column},tag\nवह,NN,DEM\n")
    assert (status, message in error) == (1, True)


def test_a_column_of_notes_is_skipped(compiled):
    assert compiled("word,c1,tag,notes\nवह,NN,DEM,as in वह घर\n") == (0, "")
    status, warning = compiled("word,c1,tag,author\nवह,NN,DEM,me\n")
    assert (status, "'author' is skipped" in warning) == (0, True)


@pytest.mark.parametrize("row", ["वह,NN,dem", "घर,dem,NN", "घर,Dem,NN", "घर,dem,nn"])
def test_a_tag_in_the_wrong_case_is_named(compiled, row):
    assert "did you mean 'DEM'" in compiled(f"word,c-1,tag\n{row}\n")[1]


def test_a_tag_that_no_tagger_gives_is_named(compiled):
    assert (
        "unknown tag 'VAUXX'; the nearest valid one is 'VAUX'"
        in (compiled("word,c1,tag\nवह,VAUXX,PRP\nवह,NN,DEM\n")[1])
    )


def test_a_tag_set_of_the_users_own_is_no_mistake(compiled):
    assert compiled("word,c1,tag\nवह,sangya,sarvanam\nवह,kriya,visheshan\n") == (0, "")


def test_a_folder_knows_the_tags_of_its_corpus(tmp_path):
    rows = (
        f"{n}\t{w}\t_\t_\t{t}\t_\t_\t_\t_\t_\n" for n, w, t in [(1, "वह", "dem"), (2, "घर", "nn")]
    )
    padam.learn_tengram(io.StringIO("".join(rows)), tmp_path)
    table = tmp_path / "rules.tsv"
    table.write_text("word,c1,tag\nवह,nn,dem\n", encoding="utf-8")
    assert padam.compile_tengram(table, tmp_path) == 1
    table.write_text("word,c1,tag\nवह,NN,dem\n", encoding="utf-8")
    with pytest.raises(padam.PadamError, match=":2: unknown tag 'NN'; did you mean 'nn'"):
        padam.compile_tengram(table, tmp_path)


@pytest.mark.parametrize(
    "table",
    [
        "My requests\n\n# checked twice\nFeatures,Notes,Lemma\nNumber=Plur|Case=Acc,a boy,लड़का\n",
        'Nouns;;\nLEMMA;UPOS;features;gloss\n# one\nलड़का;;"Number=Plur|Case=Acc";boy; \n',
        'lemma,features,notes\nलड़का,Number=Plur|Case=Acc,"a ""boy"",\nor\nson"\n',
        "A title\nlemma\tfeatures\n#\nलड़का\tNumber=Plur|Case=Acc\n",
        "A title, with a comma\nlemma features\nलड़का Number=Plur|Case=Acc\n",
    ],
)
def test_generate_takes_the_tables_that_build_takes(run, table):
    answer = "lemma\tfeatures\tform\nलड़का\tNumber=Plur|Case=Acc\tलड़कों\n"
    assert run("generate", "-t", table) == (0, answer, "")


def test_generate_does_not_take_requests_above_a_header_for_a_title(run):
    out = run("generate", "-t", "मेरी सूची\nघर\tN;PL;ACC\nlemma\tfeatures\nघर\tN;PL;ACC")[1]
    assert [line.split("\t")[2] for line in out.splitlines()] == ["घरों", "form", "घरों"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("lemma,feats\nलड़का,N;PL", ":1: unknown column 'feats'"),
        ("lemma,feature\nलड़का,N;PL", ":1: unknown column 'feature'; did you mean 'features'"),
        ("title\nfeatures;lemma\nN;PL;लड़का", ":3: the row has more cells than the header"),
        ('lemma,features\n"घर,N;PL', ": badly quoted row"),
        ("features,lemma\nN;PL,", ":2: the column 'lemma' is empty"),
    ],
)
def test_generate_names_what_is_wrong_with_a_table(run, table, message):
    assert message in run("generate", "-t", table)[2]


@pytest.mark.parametrize("name", ["words.xlsx", "words.csv"])
@pytest.mark.parametrize(
    "command", ["build {} --out {}.d", "learn tengram --compile {} --out {}.d", "generate {}"]
)
def test_a_workbook_is_called_one(run, tmp_path, command, name):
    with zipfile.ZipFile(tmp_path / name, "w") as workbook:
        workbook.writestr("xl/workbook.xml", "<workbook/>")
    status, _, error = run(*(word.format(tmp_path / name) for word in command.split()))
    assert (status, "is a workbook" in error) == (1, True)


def test_words_stay_text_in_a_spreadsheet_and_read_back_the_same(tmp_path):
    words = [
        "=1+1",
        "+91",
        "-",
        "@home",
        "007",
        "1/2",
        "3.50",
        "TRUE",
        "# x",
        '"',
        "'=1",
        "12",
        "घर",
    ]
    rules = [Rule(word, ((-1, "-LRB-"),), "=X", 3, 0.5) for word in words]
    write_rules(tmp_path / "rules.tsv", rules)
    with open(tmp_path / "rules.tsv", encoding="utf-8", newline="") as file:
        rows = list(csv.reader(file, delimiter="\t"))
    assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert [row[0] for row in rows if row[0] in words] == ['"', "'=1", "12", "घर"]
    assert read_rules(tmp_path / "rules.tsv") == rules
