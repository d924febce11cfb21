"""padam's own corpus, and the tools that join its labels to the public texts."""

import importlib.util
from pathlib import Path

import pytest

import padam
from padam.files.conllu import read_corpus
from padam.learners.crf.labels import group_labels
from padam.tagging.columns import UPOS

ROOT = Path(__file__).parents[1]
spec = importlib.util.spec_from_file_location("corpus", ROOT / "build" / "corpus.py")
corpus = importlib.util.module_from_spec(spec)
spec.loader.exec_module(corpus)

LABELLED = (
    "# source = hi/tale.txt:2\n# text = लड़के सोए।\n"
    "1\tलड़के\tलड़का\tNOUN\tNN\t_\t_\t_\t_\tGroup=B-NG\n"
    "2\tसोए\tसोना\tVERB\tVM\t_\t_\t_\t_\tGroup=B-VG\n"
    "3\t।\t।\tPUNCT\tSYM\t_\t_\t_\t_\t_\n\n"
)


def stored(code):
    paths = [path for path in corpus.files(code) if path.stem != corpus.SECOND_OPINION]
    return read_corpus(paths)


@pytest.fixture
def labels(tmp_path):
    (tmp_path / "hi").mkdir()
    (tmp_path / "hi" / "tale.txt").write_text("शीर्षक\nरात हुई। लड़के सोए।\n", encoding="utf-8")
    (tmp_path / "whole.conllu").write_text(LABELLED, encoding="utf-8")
    (sentence,) = read_corpus([tmp_path / "whole.conllu"])
    path = corpus.write(tmp_path / "tale.labels", [corpus.stripped(sentence, "", tmp_path)])
    corpus.lines_of.cache_clear()
    return path


def test_labels_are_stored_without_their_words_and_come_back_whole(labels):
    assert "लड़क" not in labels.read_text(encoding="utf-8")
    assert corpus.as_conllu(corpus.sentences(labels, labels.parent)) == LABELLED


@pytest.mark.parametrize("text", ["शीर्षक\nरात हुई। बच्चे सोए।\n", "रात हुई। लड़के सोए।\n", ""])
def test_labels_that_no_longer_fit_are_refused_with_their_place(labels, text):
    (labels.parent / "hi" / "tale.txt").write_text(text, encoding="utf-8")
    with pytest.raises(padam.PadamError, match=r"tale.labels:3: .* no longer fit .*hi/tale.txt:2"):
        corpus.sentences(labels, labels.parent)


@pytest.mark.parametrize(("code", "least"), [("hi", 60_000), ("ta", 30_000)])
def test_every_word_has_every_label_and_a_tenth_is_held_back(code, least):
    sentences = stored(code)
    words = sum(len(one.tokens) for one in sentences)
    held = sum(len(one.tokens) for one in sentences if corpus.HELD_BACK in one.comments)
    assert words >= least
    assert 0.08 < held / words < 0.12
    for one in sentences:
        assert all(token.upos in UPOS and token.xpos != "_" for token in one.tokens)
        assert group_labels(one.tokens) == [token.group for token in one.tokens]


@pytest.mark.parametrize("code", ["hi", "ta"])
def test_nothing_that_measures_is_trained_on(data, code):
    def words(sentence):
        return tuple(token.form for token in sentence.tokens if token.form[0].isalpha())

    measuring = read_corpus(path for path in (data / code).glob("*.conllu"))
    for path in corpus.files(code):
        measuring += [s for s in corpus.sentences(path, data) if corpus.HELD_BACK in s.comments]
    training = set(map(words, corpus.for_training(code, data)))
    assert len(training) > 2000
    assert training.intersection(map(words, measuring)) == set()
