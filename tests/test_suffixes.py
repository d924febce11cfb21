import io
import re
import shutil

import pytest

import padam
from padam import compiler
from padam.files import results
from padam.grammar import grammar
from padam.learners.suffixes import folder
from padam.learners.suffixes.evidence import Evidence
from padam.learners.suffixes.phases import best_suffix, decompose
from padam.learners.suffixes.roots import learn_roots
from padam.morphology.analysis import Analyser

# The words of the thesis's section 5.3.
EXAMPLE = "खेलेगा जीत जीतना मानव मानवीय मानवीयता मानवता लिखेगा सुनता सुनना सुनेगा सह सहता सहना"
# Made-up roots, which no lexicon will come to list.
FIRST = """वह टिपोल लाई। उसकी टिपोलें नई हैं। इन टिपोलों में पानी है।
एक झुमटा आया। दो झुमटे गए। झुमटों ने खाना खाया। बच्चे रोज़ गुलकते हैं। वह कल गुलकेगा।"""
SECOND = "यह ढमकुरी मेरी है। वे ढमकुरियाँ तुम्हारी हैं। उसने गुलककर देखा।"
TAMIL = "குலுபம் பெரியது. குலுபத்தில் நீர் உள்ளது. அவன் குலுபங்களைப் பார்த்தான்."


class Without(Analyser):
    def __init__(self, hidden):
        super().__init__(grammar("hi"))
        self.hidden = hidden

    def analyze_spelled(self, *arguments, **options):
        found = super().analyze_spelled(*arguments, **options)
        return [analysis for analysis in found if not self.hidden(analysis.lemma)]


def lesson_without(hidden, text):
    analyser, evidence = Without(hidden), Evidence()
    evidence.add_text(iter([text]), analyser)
    listed = [row for row in compiler.listed("hi") if not hidden(row[0])]
    return analyser, learn_roots(evidence, analyser, listed, compiler.paradigms("hi"))


def cuts(phase, number):
    found = decompose(EXAMPLE.split()).cuts.values()
    return {f"{cut.base}+{cut.suffix}" for cut in found if cut[2:] == (phase, number)}


def test_phase_1_takes_the_longest_base():
    assert cuts(1, 1) == {"जीत+ना", "मानव+ीय", "मानवीय+ता", "मानव+ता", "सह+ता", "सह+ना"}


def test_phase_2_finds_new_bases():
    assert cuts(2, 1) == {"सुन+ता", "सुन+ना"}


def test_the_phases_repeat_until_nothing_is_new():
    assert cuts(1, 2) == {"सुन+ेगा"}
    assert cuts(2, 2) == {"लिख+ेगा", "खेल+ेगा"}
    assert decompose(EXAMPLE.split()).undecomposed == ["जीत", "मानव", "सह"]


def test_phase_3_gives_each_base_its_characteristic():
    assert decompose(EXAMPLE.split()).characteristics() == {
        "खेल": ["ेगा"],
        "जीत": ["ना"],
        "मानव": ["ता", "ीय"],
        "मानवीय": ["ता"],
        "लिख": ["ेगा"],
        "सह": ["ता", "ना"],
        "सुन": ["ता", "ना", "ेगा"],
    }


def test_phase_2_prefers_a_sequence_of_suffixes_and_then_a_frequent_one():
    assert best_suffix("helplessly", {"ly": 9, "less": 2, "lessly": 1}) == "lessly"
    assert best_suffix("helplessly", {"ly": 9, "lessly": 1}) == "ly"


def test_a_known_word_is_a_base_and_is_not_cut():
    assert list(decompose(["walking"], known=["wa", "walk"]).cuts.values()) == [
        ("walk", "ing", 1, 1)
    ]


def test_the_examples_verbs_get_their_paradigm():
    starts = ("खेल", "जीत", "मानव", "लिख", "सुन", "सह")
    _, lesson = lesson_without(lambda lemma: lemma.startswith(starts), EXAMPLE)
    verbs = {root.lemma for root in lesson.roots if root.paradigm == "चलना"}
    assert {"सुनना", "सहना", "लिखना", "खेलना"} <= verbs


def test_coverage_rises_on_each_text_of_chapter_6(data, tmp_path):
    paper = data.parent / "papers" / "bajaj-2008-semi-supervised-morphology.txt"
    if not paper.exists():
        pytest.skip("the thesis is not in ../shared/papers")
    texts = re.findall(r"# Text File \d\s+(.+)", paper.read_text(encoding="utf-8"))
    assert len(texts) == 4
    # The lexicon knows nearly every word, where the thesis's knew half, so the nouns are hidden.
    nouns = {row[0] for row in compiler.listed("hi") if row[1] in ("घर", "शक्ति", "किताब")}
    for text in texts:
        hidden = {noun for noun in nouns if len(noun) > 3 and noun in text}
        _, lesson = lesson_without(hidden.__contains__, text)
        roots, _ = folder.compile_roots(tmp_path, "hi", lesson)
        gained = {form for root in roots if root.lemma in hidden for form in root.forms}
        assert len(gained) >= 2, text


@pytest.fixture(scope="module")
def learned(tmp_path_factory):
    out = tmp_path_factory.mktemp("learned")
    return out, padam.learn_suffixes(io.StringIO(FIRST), out)


def test_coverage_rises(learned):
    running = learned[1]["running"]
    assert [running["words"] - running[when] for when in ("before", "after")] == [8, 0]


@pytest.mark.parametrize(
    ("word", "lemma", "feature"),
    [
        ("टिपोल", "टिपोल", "Gender=Fem"),
        ("झुमटों", "झुमटा", "Gender=Masc"),
        ("गुलकूँगी", "गुलकना", "Tense=Fut"),  # The text does not have this form.
    ],
)
def test_a_learned_root_has_its_gender_and_all_its_forms(learned, word, lemma, feature):
    best = padam.load("hi", "rules", lexicon=learned[0]).analyze(word)[0]
    assert (best.lemma, best.source) == (lemma, "learned")
    assert feature in best.feats


def test_more_evidence_weighs_less():
    _, lesson = lesson_without(lambda _: False, "झुमटियाँ झुमटियों झुमटी झुमटी ढमकुरियाँ")
    weights = {root.lemma: root.weight for root in lesson.roots}
    assert weights["झुमटी"] < weights["ढमकुरी"]


def test_a_later_run_adds_to_an_earlier(run, tmp_path):
    run("learn", "suffixes", "-t", FIRST, "--out", tmp_path / "two")
    status, report, _ = run("learn", "suffixes", "-t", SECOND, "--out", tmp_path / "two")
    assert status == 0
    assert re.search(r"running words: \d+\.\d% before, 100\.0% after", report)
    run("learn", "suffixes", "-t", f"{FIRST}\n{SECOND}", "--out", tmp_path / "one")
    for name in ("lexicon.tsv", *folder.TABLES):
        assert (tmp_path / "two" / name).read_bytes() == (tmp_path / "one" / name).read_bytes()


def test_a_root_whose_paradigm_is_gone_is_learned_afresh(run, learned, tmp_path):
    shutil.copytree(learned[0], tmp_path, dirs_exist_ok=True)
    table = tmp_path / "lexicon.tsv"
    table.write_bytes(table.read_bytes().replace("\tकिताब\t".encode(), "\tपुस्तक\t".encode()))
    status, _, warning = run("learn", "suffixes", "-t", SECOND, "--out", tmp_path, "--force")
    assert status == 0
    assert "unknown paradigm 'पुस्तक'" in warning
    assert "टिपोल\tकिताब\t" in table.read_text(encoding="utf-8")


def test_a_single_letter_is_no_base():
    _, lesson = lesson_without(lambda _: False, "ढ " * 50 + "झुमटियाँ")
    assert {root.lemma for root in lesson.roots} == {"झुमटी"}


def test_a_text_counts_once(run, learned):
    before = (learned[0] / "words.tsv").read_bytes()
    assert "learned before" in run("learn", "suffixes", "-t", FIRST, "--out", learned[0])[2]
    assert (learned[0] / "words.tsv").read_bytes() == before


def test_learned_roots_can_be_built_as_a_users_own(run, learned, tmp_path):
    assert run("build", learned[0] / "lexicon.tsv", "--out", tmp_path)[0] == 0
    assert run("analyze", "--lexicon", tmp_path, "-t", "झुमटों")[1].endswith("\tlexicon\n")
    assert "result of `padam build`" in run("learn", "suffixes", "-t", FIRST, "--out", tmp_path)[2]


def test_tamil(run, tmp_path):
    assert run("learn", "suffixes", "-t", TAMIL, "--out", tmp_path)[0] == 0
    best = padam.load("ta", "rules", lexicon=tmp_path).analyze("குலுபத்துக்கு")[0]
    assert (best.lemma, best.source) == ("குலுபம்", "learned")


def test_a_text_without_new_words_gives_an_empty_lexicon(run, tmp_path):
    assert "0 roots" in run("learn", "suffixes", "-t", "वह घर गया।", "--out", tmp_path)[1]
    assert run("analyze", "--lexicon", tmp_path, "-t", "घर")[0] == 0


@pytest.mark.parametrize("text", ["", "only English, 123"])
def test_a_text_without_words_writes_nothing(run, tmp_path, text):
    assert "no words" in run("learn", "suffixes", "-t", text, "--out", tmp_path / "out")[2]
    assert not list(tmp_path.iterdir())


def test_another_language_is_refused(run, learned):
    status, _, error = run("learn", "suffixes", "-t", TAMIL, "--out", learned[0])
    assert (status, error) == (1, "padam: -t: no words in Hindi\n")


def test_an_interrupted_run_leaves_the_earlier_result(run, learned, monkeypatch):
    def interrupt(*_, **__):
        raise KeyboardInterrupt

    before = {path: path.read_bytes() for path in learned[0].iterdir()}
    monkeypatch.setattr(results, "write_manifest", interrupt)
    assert run("learn", "suffixes", "-t", SECOND, "--out", learned[0])[0] == 130
    assert {path: path.read_bytes() for path in learned[0].iterdir()} == before
