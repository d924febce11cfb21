"""All that the commands do can be done from Python, with the same result."""

import gzip
import io
import json
import pickle
import sqlite3
from itertools import count, islice
from pathlib import Path

import pytest

import padam
from padam.processing.annotator import Annotator

HORSE = "वह काला घोड़ा सो रहा है।"
SENTENCES = Path(__file__).with_name("sentences.txt")
TEXT = SENTENCES.read_text(encoding="utf-8")
RULES = padam.load(model="rules")
JOBS = pytest.mark.parametrize("jobs", [1, 2])


def test_dir_lists_the_public_names_and_each_exists():
    assert dir(padam) == sorted([*padam.__all__, "__version__"])
    assert all(getattr(padam, name) for name in dir(padam))


def test_the_version_is_the_command_lines(run):
    assert run("--version")[1] == f"padam {padam.__version__}\n"


@JOBS
def test_pipe_gives_each_text_its_sentences_in_order(jobs):
    texts = [*TEXT.splitlines(), "", "வீடு. घर।"] * 3
    assert list(RULES.pipe(texts, jobs=jobs)) == [RULES(text) for text in texts]


@JOBS
def test_pipe_reads_an_endless_stream_lazily(jobs):
    results = RULES.pipe((f"{n} घोड़े आए।" for n in count()), jobs=jobs)
    assert [sentences[0].words[0].text for sentences in islice(results, 3)] == ["0", "1", "2"]
    results.close()


@JOBS
def test_pipe_reads_a_cursor_that_belongs_to_the_callers_thread(jobs):
    rows = sqlite3.connect(":memory:").execute("select ? union all select ?", ["घर।", "வீடு."])
    found = RULES.pipe((text for (text,) in rows), jobs=jobs)
    assert [sentences[0].lang for sentences in found] == ["hi", "ta"]


@JOBS
def test_pipe_names_the_text_that_is_no_text_after_giving_those_before(jobs):
    results = RULES.pipe([HORSE, HORSE, float("nan"), HORSE], jobs=jobs)
    assert list(islice(results, 2)) == [RULES(HORSE)] * 2
    with pytest.raises(TypeError, match=r"texts\[2\] must be a str, not float"):
        next(results)


def test_pipe_names_the_text_that_failed(monkeypatch):
    def refuse(self, text, lines):
        if text:
            raise padam.PadamError("too hard")
        return []

    monkeypatch.setattr(Annotator, "tag_text", refuse)
    with pytest.raises(padam.PadamError, match=r"^texts\[1\]: too hard"):
        list(RULES.pipe(["", HORSE]))


def test_a_sentence_writes_itself_as_the_command_does(run):
    tag = ("tag", "--model", "rules", SENTENCES, "--format")
    sentences = RULES(TEXT)
    assert "".join(sentence.to_conllu() for sentence in sentences) == run(*tag, "conllu")[1]
    records = list(map(json.loads, run(*tag, "json")[1].splitlines()))
    assert [sentence.to_dict() for sentence in sentences] == records


def test_a_sentence_takes_the_callers_id():
    (sentence,) = RULES.tag_conllu(RULES(HORSE)[0].to_conllu("news-7"))
    assert sentence.to_conllu().startswith("# sent_id = news-7\n# text")
    assert sentence.to_conllu(8).startswith("# sent_id = 8\n# text")
    with pytest.raises(padam.PadamError, match="one word"):
        sentence.to_conllu("news\n7")


def test_conllu_comes_back_with_its_own_words():
    given = "1\tकाला घोड़ा" + "\t_" * 8 + "\n2\tआया" + "\t_" * 8
    (sentence,) = RULES.tag_conllu(given)
    assert [word.text for word in sentence.words] == ["काला घोड़ा", "आया"]
    assert sentence.words[1].lemma == "आना"


def test_read_takes_paths_and_open_files(tmp_path):
    (tmp_path / "in.gz").write_bytes(gzip.compress(TEXT.encode("utf-16")))
    for source in (tmp_path / "in.gz", io.StringIO(TEXT), [io.BytesIO(TEXT.encode())]):
        assert list(RULES.read(source)) == RULES(TEXT)


def test_explain_marks_the_analysis_that_won():
    (sentence,) = RULES("उसने खाना खाया")
    rivals = RULES.explain(sentence)[1].rivals
    assert {rival.analysis.upos for rival in rivals} >= {"NOUN", "VERB"}
    assert [rival.analysis.upos for rival in rivals if rival.chosen] == ["NOUN"]


def test_ssml_is_the_commands(run):
    assert RULES.ssml("5 < 7 है।") == run("ssml", "--model", "rules", "-t", "5 < 7 है।")[1]


@pytest.mark.parametrize(
    ("method", "command", "text"),
    [
        ("write_tags", "tag --model rules", HORSE),
        ("write_analyses", "analyze", HORSE),
        ("write_forms", "generate", "लड़का\tNumber=Plur"),
        ("write_ssml", "ssml --model rules", HORSE),
    ],
)
def test_writers_take_a_path_or_an_open_file(run, tmp_path, method, command, text):
    expected = run(*command.split(), "-t", text)[1]
    as_text, as_bytes = io.StringIO(), io.BytesIO()
    for out in (tmp_path / "out", as_text, as_bytes):
        getattr(RULES, method)(io.StringIO(text), out)
    assert as_text.getvalue() == expected != ""
    assert as_bytes.getvalue() == (tmp_path / "out").read_bytes() == expected.encode()


def test_a_failure_leaves_the_earlier_output_file(tmp_path):
    (tmp_path / "out").write_text("earlier")
    with pytest.raises(padam.PadamError, match="malformed"):
        RULES.write_tags(io.StringIO("x"), tmp_path / "out", input="conllu")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_a_file_can_be_converted_in_place(tmp_path):
    (tmp_path / "text").write_text("5\n\n7\n")
    padam.convert_lines(padam.load("hi", "rules").verbalize, tmp_path / "text", tmp_path / "text")
    assert (tmp_path / "text").read_text(encoding="utf-8") == "पाँच\n\nसात\n"


def test_equal_sentences_are_equal():
    (one,), (again,), (later,) = RULES(HORSE), RULES(HORSE), RULES(f" {HORSE}")
    assert one == again == pickle.loads(pickle.dumps(one))
    assert len({one, again, later}) == 2
    assert one != HORSE
    assert one != padam.load("hi", "rules", tagset="hindi")(HORSE)[0]


def test_features_may_be_a_dict():
    assert RULES.generate("लड़की", {"Number": "Plur", "Case": "Acc"}) == ["लड़कियों"]
    assert RULES.paradigm("लड़की", {"Person": 3}) == RULES.paradigm("लड़की", {}) != []
    word = RULES("लड़कियों ने")[0].words[0]
    assert RULES.generate("लड़का", {**word.feats, "Gender": "Masc"}) == ["लड़कों"]


@pytest.mark.parametrize("given", [None, 5, HORSE.encode()])
@pytest.mark.parametrize(
    "call",
    [
        *(RULES, RULES.analyze, RULES.paradigm, RULES.normalize, RULES.tag_conllu),
        *(RULES.verbalize, RULES.phonemize, RULES.speak, RULES.ssml),
        lambda given: RULES.tag(["घर", given]),
        lambda given: padam.transliterate(given, "deva", "iso"),
    ],
)
def test_text_must_be_a_str(call, given):
    with pytest.raises(TypeError, match=f"must be a str, not {type(given).__name__}"):
        call(given)


def test_a_transliterator_pickles():
    to_iso = pickle.loads(pickle.dumps(padam.Transliterator("deva", "iso")))
    assert to_iso("कमला") == "kamalā"


def test_build_and_learn_give_folders_that_load_takes(tmp_path):
    assert padam.build(io.StringIO("lemma,paradigm\nझुमटा,लड़का\n"), tmp_path / "own") == 1
    report = padam.learn_suffixes(io.StringIO("टिपोल टिपोलें टिपोलों"), tmp_path / "learned")
    hindi = padam.load("hi", "rules", lexicon=[tmp_path / "own", tmp_path / "learned"])
    assert report["roots"] == 1
    assert [hindi.analyze(word)[0].source for word in ("झुमटों", "टिपोलें")] == ["lexicon", "learned"]


def test_train_evaluate_and_export_join_up(tmp_path):
    corpus = tmp_path / "corpus.conllu"
    padam.load("hi", "rules").write_tags(SENTENCES, corpus)
    padam.train(corpus, tmp_path / "model")
    assert padam.evaluate(corpus, "rules")["accuracy"]["all"]["upos"] == 100
    assert "Accuracy" in str(padam.evaluate(corpus, tmp_path / "model"))
    assert "hi-tagger.far" in padam.export(tmp_path / "archives", tmp_path / "model")
    rules = padam.learn_tengram(corpus, tmp_path / "rules")["rules"]
    assert padam.compile_tengram(tmp_path / "rules" / "rules.tsv", tmp_path / "rules") == rules
