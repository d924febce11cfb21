import json
import random

import pynini
import pytest

from padam.base.progress import Progress
from padam.engine import Archive, Cascade
from padam.learners.tengram.learning import Settings, Tagged, decision_table, learn, occurrences
from padam.learners.tengram.search import find_reducts
from padam.tables.tengram.rules import Rule, RuleTable, consistent
from padam.tables.tengram.sheet import read_rules, write_rules
from padam.tables.tengram.tables import (
    DecisionTable,
    attributes,
    context,
    discernibility_function,
    discernibility_matrix,
    reducts,
)
from padam_grammars.compiler import write_archive
from padam_grammars.trained import tengram

KEYS = ("tengram_conditions", "tengram_rules")

# The paper's Table 4: c-5 to c-1, c1 to c5, and the decision.
TABLE_4 = [
    "Bv_sG njv_sr jv_sG sM_bX jv_sG Bv_sG sM_bX mu_ky vB_smu_bX jv_sG prv_vN",
    "φ φ jv_sG sM_bX Bv_sG Bv_sG sM_bX mu_ky vB_smu_bX jv_sG prv_vN",
    "φ φ njv_sr gN_vN sM_bX sKv_vN xv_sG sM_bX gN_sG vN_ky sM_bX",
]
EXAMPLE_1 = [
    "eka/sKv_vN bAra/Bv_sG apane/njv_sr KilOne/jv_sG kI/sM_bX daMdI/jv_sG iwanI/prv_vN "
    "jZora/Bv_sG se/sM_bX PeMkI/mu_ky ki/vB_smu_bX xIvAra/jv_sG para/sM_bX",
    "gale/jv_sG se/sM_bX cIMKa/Bv_sG iwanI/prv_vN "
    "jZora/Bv_sG se/sM_bX nikalawI/mu_ky ki/vB_smu_bX galA/jv_sG",
    "apanI/njv_sr pasaMxa/gN_vN kI/sM_bX iwanI/sM_bX "
    "sArI/sKv_vN cOkaleta/xv_sG ko/sM_bX KarAba/gN_sG howe/vN_ky",
]
# सोना is gold after a demonstrative, and sleeping before an auxiliary.
GOLD_AND_SLEEP = ["यह/DEM सोना/NN ही/RP है/VM", "मुझे/PRP सोना/VM है/VAUX"] * 30


def tagged(lines):
    pairs = ([word.rsplit("/", 1) for word in line.split()] for line in lines)
    return [Tagged(*zip(*sentence, strict=True)) for sentence in pairs]


def corpus(folder, lines, columns="_\t{}"):
    path = folder / "corpus.conllu"
    with path.open("w", encoding="utf-8") as file:
        for words, tags, _ in tagged(lines):
            for number, (word, tag) in enumerate(zip(words, tags, strict=True), 1):
                file.write(f"{number}\t{word}\t_\t{columns.format(tag)}\t_\t_\t_\t_\t_\n")
            file.write("\n")
    return str(path)


def rules_of(lines, **settings):
    return learn(tagged(lines), Settings(**settings), Progress(shown=False)).rules


def transducer(folder):
    archive = Archive(folder / "rules.far")
    return Cascade([archive[key] for key in KEYS])


@pytest.fixture
def table_4():
    return decision_table(occurrences(tagged(EXAMPLE_1))["iwanI"], 5)


def test_table_4(table_4):
    rows = [
        " ".join([*(dict(conditions).get(place, "φ") for place in attributes(5)), decision])
        for conditions, decision in zip(table_4.contexts, table_4.decisions, strict=True)
    ]
    assert rows == TABLE_4


def test_table_5(table_4):
    cell, none = {-3, -2, -1, 1, 2, 3, 4, 5}, set()
    matrix = discernibility_matrix(table_4)
    assert matrix == [[none, none, cell], [none, none, cell], [cell, cell, none]]
    assert discernibility_function(matrix[2]) == {frozenset(cell)}
    assert reducts({frozenset(cell)}) == [(place,) for place in sorted(cell)]


def test_figure_8():
    figure = {
        "prv_vN": "-3=jv_sG -2=sM_bX -1=jv_sG -1=Bv_sG 1=Bv_sG 2=sM_bX 3=mu_ky 4=vB_smu_bX 5=jv_sG",
        "sM_bX": "-3=njv_sr -2=gN_vN -1=sM_bX 1=sKv_vN 2=xv_sG 3=sM_bX 4=gN_sG 5=vN_ky",
    }
    expected = {("iwanI", item, tag) for tag, items in figure.items() for item in items.split()}
    assert expected == {
        (rule.word, " ".join(f"{place}={tag}" for place, tag in rule.conditions), rule.tag)
        for rule in rules_of(EXAMPLE_1)
    }


def test_figure_13():
    after = ((-1, "sM_bX"),)
    others = [Rule(word, after, "sM_bX", 1) for word in ("bahuwa", "uTAkara", "iwanI")]
    rules = [Rule("WA", after, "mu_ky", 1), *others]
    assert consistent(rules, across_words=True) == others
    assert consistent(rules) == rules


def test_the_likelier_of_a_words_inconsistent_rules_stays():
    lines = ["a/A w/X"] * 3 + ["a/A w/Y", "b/B w/Y", "c/C w/X", "c/C w/Y"]
    assert set(rules_of(lines, window=1)) == {
        Rule("w", ((-1, "A"),), "X", 3, 0.75),
        Rule("w", ((-1, "B"),), "Y", 1, 1),
    }


@pytest.mark.parametrize("seed", range(60))
def test_the_search_finds_the_reducts_of_the_matrix(seed):
    chance = random.Random(seed)
    window = chance.randint(1, 4)
    table = DecisionTable(window)
    for _ in range(chance.randint(2, 25)):
        tags = chance.choices("ABC", k=chance.randint(1, 12))
        table.add(context(tags, chance.randrange(len(tags)), window), chance.choice("XYZ"))
    expected = {
        (tuple((place, dict(conditions)[place]) for place in reduct), decision)
        for column, conditions, decision in zip(
            discernibility_matrix(table), table.contexts, table.decisions, strict=True
        )
        for reduct in reducts(discernibility_function(column))
    }
    assert sorted(find_reducts(table, support=1, confidence=1)) == sorted(expected)


def test_one_slip_undoes_only_an_exact_reduct():
    lines = ["a/A w/X c/C"] * 30 + ["b/B w/Y c/C"] * 9 + ["a/A w/Y d/D"]
    rule = Rule("w", ((-1, "A"),), "X", 30, 0.968)
    assert rule in rules_of(lines)
    assert rule not in rules_of(lines, confidence=1)


def test_the_held_back_part_prunes_a_rule_that_fails_there():
    lines = ["a/A w/X"] * 60
    lines[:3] = ["b/B w/Y"] * 3
    assert "Y" in {rule.tag for rule in rules_of(lines)}
    lines[9] = lines[19] = "b/B w/X"
    assert "Y" not in {rule.tag for rule in rules_of(lines)}


@pytest.mark.parametrize("seed", range(12))
def test_table_and_transducer_agree(seed, tmp_path):
    chance = random.Random(seed)
    words = ["था", "[1]", "\\", '"', "#", "# 1", "a b", "c1=N", ","]
    tags = ["N", "NN", "AV/V", "Z:--", "संज्ञा", "[x]", "c1=N"]
    rules = [
        Rule(
            chance.choice(words[1:]),
            tuple((at, chance.choice(tags)) for at in sorted(chance.sample(attributes(5), size))),
            chance.choice(tags),
            chance.choice([None, 1, 2, 500, 501]),
            chance.choice([1, 0.999, 0.5]),
        )
        for size in chance.choices([0, 1, 2, 3], [1, 60, 60, 20], k=200)
    ]
    write_rules(tmp_path / "rules.tsv", rules)
    assert read_rules(tmp_path / "rules.tsv") == rules
    members = tengram.members(rules)
    write_archive(tmp_path / "rules.far", members)
    table, engine, decided = RuleTable(rules), transducer(tmp_path), 0
    for _ in range(20):
        first = chance.choices([*tags, "unseen", "_"], k=chance.randint(1, 14))
        for at, word in enumerate(chance.choices(words, k=len(first))):
            line = f"{' '.join(first[:at])}\t{word}\t{' '.join(first[at + 1 :])}"
            rule = table.deciding(word, first, at)
            path = pynini.shortestpath(pynini.escape(line) @ members[KEYS[0]] @ members[KEYS[1]])
            reference = path.string() if path.num_states() else None
            assert engine.best(line) == reference == (rule and rule.tag)
            decided += rule is not None
    assert decided > 20


def test_the_command_writes_rules_that_run(run, tmp_path):
    out = tmp_path / "out"
    assert run("learn", "tengram", corpus(tmp_path, GOLD_AND_SLEEP), "--out", str(out))[0] == 0
    manifest = json.loads((out / "manifest.json").read_text())
    assert (manifest["format"], manifest["column"]) == (1, "xpos")
    assert transducer(out).best("DEM\tसोना\tRP VM") == "NN"
    assert transducer(out).best("PRP\tसोना\tVAUX") == "VM"
    assert transducer(out).best("PRP\tचाँदी\tVAUX") is None


def test_window_1_and_upos(run, tmp_path):
    path = corpus(tmp_path, GOLD_AND_SLEEP, "{}\t_")
    _, _, err = run("learn", "tengram", path, "--out", str(tmp_path), "--window", "1")
    assert "lacks XPOS" in err
    lines = (tmp_path / "rules.tsv").read_text(encoding="utf-8").splitlines()
    assert lines[0] == "word\tc-1\tc1\ttag\tsupport\tconfidence"
    assert "सोना\tDEM\t\tNN\t30\t1" in lines


def test_an_edited_table_is_compiled_and_left_as_it_is(run, tmp_path):
    run("learn", "tengram", corpus(tmp_path, GOLD_AND_SLEEP), "--out", str(tmp_path))
    table = tmp_path / "rules.tsv"
    edited = table.read_text(encoding="utf-8") + "# A name.\nसोना\t\t\t\t\t\tRP\t\t\t\t\tNNP\n"
    table.write_text(edited, encoding="utf-16")
    assert run("learn", "tengram", "--compile", str(table), "--out", str(tmp_path))[0] == 0
    assert transducer(tmp_path).best("DEM\tसोना\tRP VM") == "NNP"
    assert table.read_text(encoding="utf-16") == edited


def test_show_prints_the_working(run, tmp_path):
    _, out, _ = run("learn", "tengram", corpus(tmp_path, EXAMPLE_1), "--show", "iwanI")
    assert "s3\t" + TABLE_4[2].replace(" ", "\t") in out
    assert "s1\t(c-3 ∨ c-2 ∨ c-1 ∨ c1 ∨ c2 ∨ c3 ∨ c4 ∨ c5)" in out


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("word\tc1\ttag\nथा\tNN VM\tVM\n", ":2: the tag 'NN VM' holds a space"),
        ("word\tc1\ttag\nथा\tNN\t\n", ":2: the column 'tag' is empty"),
        ("word\tc6\ttag\nथा\tNN\tVM\n", ":1: bad column 'c6'"),
        ("word\ttag\tconfidence\nथा\tVM\t90\n", ":2: the confidence '90'"),
        ("word\ttag\tsupport\nथा\tVM\tmany\n", ":2: the support 'many'"),
        ("था\tVM\n", "no header"),
    ],
)
def test_a_bad_table_leaves_the_earlier_archive(run, tmp_path, table, message):
    (tmp_path / "rules.far").write_bytes(b"earlier")
    (tmp_path / "rules.tsv").write_text(table, encoding="utf-8")
    arguments = ("--compile", str(tmp_path / "rules.tsv"), "--out", str(tmp_path))
    status, _, err = run("learn", "tengram", *arguments)
    assert status == 1 and message in err
    assert (tmp_path / "rules.far").read_bytes() == b"earlier"


def test_bad_corpora_are_refused_before_anything_is_written(run, tmp_path):
    out, path = tmp_path / "out", corpus(tmp_path, GOLD_AND_SLEEP, "_\t_")
    assert "lacks XPOS or UPOS" in run("learn", "tengram", path, "--out", str(out))[2]
    (tmp_path / "corpus.conllu").write_text("# text = a\n1\ta\n")
    assert "corpus.conllu:2:" in run("learn", "tengram", path, "--out", str(out))[2]
    assert not out.exists()


def test_a_corpus_without_ambiguity_gives_no_rules(run, tmp_path):
    assert run("learn", "tengram", corpus(tmp_path, ["a/A b/B"]), "--out", str(tmp_path))[0] == 0
    assert transducer(tmp_path).best("A\tb\t") is None


@pytest.mark.parametrize(
    ("manifest", "message"),
    [({"kind": "model", "format": 1}, "not a padam"), ({"format": 2}, "newer")],
)
def test_a_models_folder_or_a_newer_one_is_not_overwritten(run, tmp_path, manifest, message):
    text = json.dumps({"kind": "set of TENGRAM rules", **manifest})
    (tmp_path / "manifest.json").write_text(text)
    status, _, err = run("learn", "tengram", corpus(tmp_path, EXAMPLE_1), "--out", str(tmp_path))
    assert status == 1 and message in err
    assert (tmp_path / "manifest.json").read_text() == text


def test_an_interrupted_run_leaves_the_earlier_rules(run, tmp_path, monkeypatch):
    out = tmp_path / "out"
    run("learn", "tengram", corpus(tmp_path, EXAMPLE_1), "--out", str(out))
    before = {path: path.read_bytes() for path in out.iterdir()}

    def interrupt(rules):
        raise KeyboardInterrupt

    monkeypatch.setattr(tengram, "members", interrupt)
    assert run("learn", "tengram", corpus(tmp_path, GOLD_AND_SLEEP), "--out", str(out))[0] == 130
    assert {path: path.read_bytes() for path in out.iterdir()} == before
