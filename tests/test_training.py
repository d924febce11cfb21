"""`padam train` and `padam evaluate`, on a corpus that the rules label."""

import json
import random
import zlib
from pathlib import Path

import pycrfsuite
import pytest

import padam
from padam.base.progress import Progress
from padam.engine.columns import Row, Values
from padam.engine.grid import Grid
from padam.engine.templates import Layout, Templates
from padam.grammar import detect, grammar
from padam.learners.crf.fitting import Example, Penalty, fit
from padam.tagging.lemmas import apply_edit, edit_for

SENTENCES = Path(__file__).with_name("sentences.txt")


@pytest.fixture
def corpus(run, tmp_path):
    """Writes the corpus with XPOS in lower case, which no grammar gives, and some columns blank."""
    tagged = run("tag", "--model", "rules", SENTENCES)[1]

    def write(*blank):
        rows = [line.split("\t") for line in tagged.split("\n")]
        for row in (row for row in rows if len(row) == 10):
            row[4] = row[4].lower()
            for column in blank:
                row[column] = "_"
        path = tmp_path / f"corpus{len(blank)}.conllu"
        path.write_text("\n".join(map("\t".join, rows)) * 3, encoding="utf-8")
        return path

    return write


def scores(run, *arguments):
    return json.loads(run("evaluate", "--format", "json", *arguments)[1])


def test_a_model_learns_its_corpus(run, corpus, tmp_path):
    status, _, progress = run("train", corpus(), "--out", tmp_path / "model")
    assert (status, "training the tags" in progress) == (0, True)
    report = scores(run, corpus(), "--model", tmp_path / "model")
    assert min(report["accuracy"]["all"][name] for name in ("xpos", "lemma", "feats")) > 90
    assert report["groups"]["NG"]["f"] > 95
    assert report["morpheme_model"]["tags"]["nn"]["perplexity"] >= 1
    assert padam.load(model=tmp_path / "model")("घोड़े सो रहे थे।")[0].words[0].xpos == "nn"


@pytest.mark.parametrize(
    ("blank", "said", "word"),
    [
        ((3,), "no UPOS", ("लड़का", "NOUN", "nn", "Plur")),
        ((2, 4, 5, 9), "no Group", ("लड़का", "NOUN", "_", "Plur")),
        ((3, 4), "no XPOS", ("लड़का", "NOUN", "NN", "Plur")),
    ],
)
def test_a_corpus_that_lacks_a_column_trains_the_rest(run, corpus, tmp_path, blank, said, word):
    assert said in run("train", corpus(*blank), "--out", tmp_path / "model")[2]
    (sentence,) = padam.load(model=tmp_path / "model")("लड़कों ने नई किताबें पढ़ीं।")
    first = sentence.words[0]
    assert (first.lemma, first.upos, first.xpos, first.feats["Number"]) == word
    assert sentence.groups[0].text == "लड़कों ने"


def test_bad_corpora_and_interruptions_leave_the_earlier_model(run, corpus, tmp_path, monkeypatch):
    model = tmp_path / "model"
    run("train", corpus(), "--out", model)
    before = {path: path.read_bytes() for path in model.rglob("*") if path.is_file()}
    (tmp_path / "bad.conllu").write_text(
        "1\tघर\tघर\tNOUN\tNN\tCase\t_\t_\t_\t_\n", encoding="utf-8"
    )
    assert "bad.conllu:1: malformed" in run("train", tmp_path / "bad.conllu", "--out", model)[2]
    assert "no tags" in run("train", corpus(2, 3, 4, 5, 9), "--out", model)[2]

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("padam.learners.cascade.train", interrupt)
    assert run("train", corpus(4), "--out", model)[0] == 130
    assert {path: path.read_bytes() for path in model.rglob("*") if path.is_file()} == before


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("manifest.json", b'{"kind": "model", "format": 3}', "newer"),
        ("manifest.json", b'{"kind": "model", "format": 1, "language": "ta"}', "is for 'ta'"),
        ("manifest.json", b"{", "damaged"),
        ("weights.bin", b"", "damaged model"),
        ("weights.bin", zlib.compress(b"{}\n"), "damaged model"),
    ],
)
def test_a_damaged_or_newer_model_is_refused(stored, name, content, message):
    folder = stored("model-1")
    (folder / name).write_bytes(content)
    with pytest.raises(padam.PadamError, match=message):
        padam.load("hi", folder)


def test_evaluate_counts_what_is_wrong(run, tmp_path):
    gold = [("वह", "PRON", "B-NG"), ("घर", "ADJ", "B-NG"), ("से", "ADP", "B-NG")]
    lines = (f"{n}\t{w}\t_\t{u}\t_\t_\t_\t_\t_\tGroup={g}\n" for n, (w, u, g) in enumerate(gold, 1))
    (tmp_path / "gold.conllu").write_text("".join(lines), encoding="utf-8")
    report = scores(run, tmp_path / "gold.conllu", "--model", "rules")
    assert report["accuracy"]["known"] == {"words": 3, "upos": 66.67}
    assert report["confusions"]["upos"] == [
        {"gold": "ADJ", "predicted": "NOUN", "count": 1, "examples": ["घर"]}
    ]
    assert report["groups"] == {"NG": {"count": 3, "precision": 50, "recall": 33.33, "f": 40}}
    assert "ADJ → NOUN" in run("evaluate", tmp_path / "gold.conllu", "--model", "rules")[1]


def test_the_engine_decodes_as_crfsuite_does(tmp_path):
    rng = random.Random(0)
    layout = Layout(1, 1, 1, [])
    templates = Templates(layout, [("word", [(0, 0, 0)]), ("next", [(0, 0, 1)])])
    rows = [Row([letter], Values([]), Values([])) for letter in "abcdef"]
    grids, examples = [], []
    for _ in range(300):
        words = rng.choices(range(6), k=rng.randint(1, 8))
        tags = [str((sum(words[: i + 1]) + (rng.random() < 0.2)) % 4) for i in range(len(words))]
        grids.append(Grid(layout, [rows[word] for word in words]))
        examples.append((grids[-1].features(templates), tags))
    classifier = fit(
        "test",
        [Example(*one) for one in examples],
        Penalty(0, 0.1, 50),
        Progress(),
        lambda _, __: True,
    )
    trainer, tagger = pycrfsuite.Trainer(verbose=False), pycrfsuite.Tagger()
    items = [[list(map(str, keys)) for keys in features] for features, _ in examples]
    for sequence, (_, tags) in zip(items, examples, strict=True):
        trainer.append(sequence, tags)
    trainer.set_params({"c2": 0.1, "max_iterations": 50, "feature.possible_transitions": True})
    trainer.train(str(tmp_path / "model"))
    tagger.open(str(tmp_path / "model"))
    weights = classifier.weights()
    for remember in (False, True, True):
        for grid, sequence in zip(grids, items, strict=True):
            best = tagger.probability(tagger.tag(sequence))
            found = [classifier.labels[i] for i in grid.best_chain(templates, weights, remember)]
            assert tagger.probability(found) > 0.9 * best  # Stored weights are rounded.


@pytest.mark.parametrize(
    ("corpus_lemma", "form", "lemma", "other_form", "other_lemma", "expected"),
    [
        ("खडा", "खड़े", "खड़ा", "बड़े", "बड़ा", "बड़ा"),
        ("के", "के", "का", "की", "का", "की"),
        ("शान्ति", "शांति", "शांति", "क्रांति", "क्रांति", "क्रान्ति"),
        ("வா", "வந்தான்", "வாத்", "x", "போத்", "போ"),
    ],
)
def test_lemma_edits_carry_over(corpus_lemma, form, lemma, other_form, other_lemma, expected):
    edit = edit_for(corpus_lemma, form, lemma, grammar(detect(form)))
    assert apply_edit(edit, other_form, other_lemma) == expected


@pytest.mark.parametrize(
    ("model", "corpus", "floors"),
    [
        ("default", "hi/hdtb-dev", {"xpos": 96.4, "lemma": 98.8, "feats": 91.3, "NG": 94.5}),
        ("default", "hi/hdtb-dev", {"upos": 97.1, "VG": 98.5}),
        ("default", "hi/hdtb-fiction", {"upos": 94.8, "NG": 86, "VG": 94}),
        ("default", "ta/ttb-dev", {"upos": 88.5, "lemma": 93.5}),
        ("default", "ta/mwtt-dev", {"upos": 91.5, "lemma": 91}),
        ("open", "hi/hdtb-dev", {"upos": 95.2, "lemma": 98.8, "NG": 89.8, "VG": 97.5}),
        ("open", "hi/hdtb-fiction", {"upos": 94.8, "NG": 85, "VG": 94}),
        ("open", "ta/ttb-dev", {"upos": 85.8, "lemma": 93}),
        ("open", "ta/mwtt-dev", {"upos": 91.5, "lemma": 91}),
    ],
)
def test_the_shipped_models_keep_their_accuracy(run, data, model, corpus, floors):
    report = scores(run, data / f"{corpus}.conllu", "--model", model)
    found = report["accuracy"]["all"] | {kind: one["f"] for kind, one in report["groups"].items()}
    assert {name: found[name] for name in floors if found[name] < floors[name]} == {}


@pytest.mark.parametrize(
    ("text", "at", "upos", "feature"),
    [
        ("கதவைத் திற.", 1, "VERB", ("Mood", "Imp")),
        ("ஐயோ, மழை!", 0, "INTJ", None),
        ("अरे, गिलास उठाओ।", 0, "INTJ", None),
        ("अरे, गिलास उठाओ।", 3, "VERB", ("Mood", "Imp")),
        ("वह मछली तैर रही है।", 0, "DET", None),
    ],
)
def test_the_shipped_models_know_what_news_lacks(text, at, upos, feature):
    word = padam.load()(text)[0].words[at]
    assert word.upos == upos
    assert feature is None or feature in word.feats.items()
