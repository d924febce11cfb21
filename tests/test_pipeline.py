"""The Python API."""

import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import padam

HORSE = "वह काला घोड़ा सो रहा है।"
TEXT = Path(__file__).with_name("sentences.txt").read_text(encoding="utf-8")
MODELS = pytest.mark.parametrize("model", ["rules", "default", "open"])


def described(sentences):
    return [(sentence.words, sentence.groups) for sentence in sentences]


@MODELS
def test_words_and_groups(model):
    (sentence,) = padam.load("hi", model)(f"  {HORSE}")
    nouns, verbs = sentence.groups
    assert nouns.head == sentence.words[2]
    assert nouns.head[:6] == ("घोड़ा", 10, 15, "घोड़ा", "NOUN", "NN")
    assert nouns.features["Gender"] == nouns.head.feats["Gender"] == "Masc"
    assert (verbs.kind, verbs.text, verbs.head.lemma) == ("VG", "सो रहा है", "सोना")
    assert verbs.features.items() >= {"Aspect": "Prog", "Tense": "Pres", "Polarity": "Pos"}.items()
    assert "सो" in sentence._repr_html_()


@MODELS
def test_phrases_join_possessives(model):
    chunks, phrases = (
        [group.text for group in padam.load("hi", model, grouping=how)("राम का बेटा आया।")[0].groups]
        for how in ("chunks", "phrases")
    )
    assert (chunks, phrases) == (["राम का", "बेटा", "आया"], ["राम का बेटा", "आया"])


@MODELS
def test_spellings_get_the_same_tags(model):
    one, other = (
        [word[4:7] for word in padam.load("hi", model)(text)[0].words]
        for text in ("ल\u095cकी हिन्दी स्\u200dकूल गयी।", "लड़की हिंदी स्कूल गई।")
    )
    assert one == other


@MODELS
@pytest.mark.parametrize(
    ("script", "text", "lemmas"),
    [
        ("itrans", "la.DakA ghara jA rahA thA.", "la.DakA ghara jAnA rahanA thA ."),
        ("wx", "ladZakoM ne KAyA", "ladZakA ne KAnA"),
    ],
)
def test_roman_text_is_tagged_as_typed(model, script, text, lemmas):
    (sentence,) = padam.load("hi", model, script=script)(text)
    assert " ".join(word.lemma for word in sentence.words) == lemmas
    assert all(text[word.start : word.end] == word.text for word in sentence.words)


@MODELS
def test_another_tag_set(model):
    assert padam.load("hi", model, tagset="hindi")(HORSE)[0].words[2].xpos == "jv_sG"
    assert padam.load("ta", model, tagset="pandian")("அவன் வந்தான்.")[0].words[1].xpos == "FV"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"lang": "te"}, "padam knows hi, ta"),
        ({"lang": "ta", "tagset": "hindi"}, "it has ud, pandian"),
        ({"grouping": "trees"}, "chunks or phrases"),
        ({"model": "rulez"}, "no such model"),
        ({"lexicon": "nowhere"}, "no such folder"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(padam.PadamError, match=message):
        padam.load(**options)


@MODELS
def test_pickles(model):
    hindi = padam.load("hi", model, grouping="phrases")
    expected = described(hindi(TEXT))
    assert described(pickle.loads(pickle.dumps(hindi))(TEXT)) == expected
    assert described(pickle.loads(pickle.dumps(hindi(TEXT)))) == expected


@MODELS
@pytest.mark.parametrize("cache", ["0", "7"])
def test_threads_share_one_model_whatever_its_cache(model, cache, monkeypatch):
    lines = [*TEXT.splitlines(), "அவன் வீட்டுக்கு வந்தான்."] * 15
    expected = list(map(described, map(padam.load(model=model), lines)))
    monkeypatch.setenv("PADAM_CACHE", cache)
    shared, interval = padam.load(model=model), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(map(described, pool.map(shared, lines))) == expected
    finally:
        sys.setswitchinterval(interval)


def test_the_dask_recipe_on_two_workers(run, tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.txt").write_text(TEXT, encoding="utf-8")
    recipe = Path(__file__).parents[1] / "docs" / "examples" / "tag_with_dask.py"
    command = [sys.executable, recipe, tmp_path / "*.txt", tmp_path / "out"]
    subprocess.run(command, check=True, timeout=300)
    parts = [path.read_text(encoding="utf-8") for path in sorted((tmp_path / "out").iterdir())]
    words = (word for sentence in padam.load()(TEXT, lines=True) for word in sentence.words)
    expected = [f"{word.text}/{word.upos}" for word in words]
    assert [part.split() for part in parts] == [expected, expected]
