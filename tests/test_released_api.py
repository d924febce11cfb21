"""Every released Python name and archive key. These tests stay for good: only add to them."""

import inspect
import json
import pickle
from pathlib import Path

import pynini
import pytest

import padam
from padam.cli import main

RELEASED = Path(__file__).with_name("released")
HORSE = "वह काला घोड़ा सो रहा है।"
SOUNDS = "*, syllables=False, stress=False, symbols='ipa'"
SIGNATURES = {
    "load": "lang=None, model='default', *, grouping='chunks', tagset='ud', lexicon=(), "
    "script=None, qualifiers=None",
    "transliterate": "text, source, target, *, strict=False, lang=None",
    "Pipeline.__call__": "self, text, *, lines=False",
    "Pipeline.tag": "self, words",
    "Pipeline.survivors": "self, sentence, limit=100",
    "Pipeline.analyze": "self, word, *, guess=True",
    "Pipeline.generate": "self, lemma, features",
    "Pipeline.paradigm": "self, lemma, features=''",
    "Pipeline.normalize": "self, text",
    "Pipeline.verbalize": "self, text",
    "Pipeline.phonemize": f"self, text, {SOUNDS}",
    "Pipeline.speak": f"self, text, {SOUNDS}",
}
FIELDS = {
    "Word": "text start end lemma upos xpos feats morphemes source",
    "Group": "kind words head features",
    "Analysis": "lemma upos feats morphemes source word_class weight",
    "Form": "text upos feats",
    "Phrase": "text start end lang spoken words strength",
    "SpokenWord": "text start end phonemes",
}


def test_names():
    names = {*FIELDS, "PadamError", "Pipeline", "Sentence", "load", "transliterate"}
    imported = {}
    exec("from padam import *", imported)
    assert names <= imported.keys()
    assert issubclass(padam.PadamError, ValueError)


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_released_call_still_fits(name):
    """A later parameter must have a default, and come after the released positional ones."""
    owner, _, method = name.partition(".")
    function = getattr(getattr(padam, owner), method) if method else getattr(padam, owner)
    now = inspect.signature(function).parameters
    then = inspect.signature(eval(f"lambda {SIGNATURES[name]}: 0")).parameters
    for place, (key, parameter) in enumerate(then.items()):
        assert parameter.default in (now[key].default, parameter.empty)
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            assert (list(now)[place], now[key].kind) == (key, parameter.kind)
    assert all(now[key].default is not now[key].empty for key in now.keys() - then.keys())


@pytest.mark.parametrize("name", FIELDS)
def test_fields_keep_their_order(name):
    fields = tuple(FIELDS[name].split())
    assert getattr(padam, name)._fields[: len(fields)] == fields


def test_results():
    hindi = padam.load("hi", "rules")
    (sentence,) = hindi(f" {HORSE}")
    assert isinstance(hindi, padam.Pipeline)
    assert isinstance(sentence, padam.Sentence)
    assert (sentence.text, sentence.start, sentence.end, sentence.lang) == (HORSE, 1, 25, "hi")
    assert repr(sentence) == "<Sentence [NG वह काला घोड़ा] [VG सो रहा है] ।>"
    assert {sentence: 1}[sentence] == 1
    word, group = sentence.words[2], sentence.groups[0]
    assert (type(word), word.lemma, word.feats["Gender"]) == (padam.Word, "घोड़ा", "Masc")
    assert (type(group), group.text, group.head) == (padam.Group, "वह काला घोड़ा", word)
    assert hindi.tag(iter(["घर", "चलो"])).words[1][:4] == ("चलो", 3, 6, "चलना")
    assert ["DET", "ADJ", "NOUN"] in [tags[:3] for tags in hindi.survivors(sentence, limit=50)]
    analysis = hindi.analyze("घरों")[0]
    assert (type(analysis), analysis.feats[:9]) == (padam.Analysis, "Case=Acc|")
    assert hindi.generate("घर", "Case=Acc|Number=Plur") == ["घरों"]
    form = hindi.paradigm("घर")[0]
    assert (type(form), form.text, form.feats[:9]) == (padam.Form, "घर", "Case=Nom|")
    assert (hindi.normalize("हिन्दी"), hindi.verbalize("7")) == ("हिंदी", "सात")
    (phrase,) = hindi.speak("7")
    assert (type(phrase), phrase.spoken, phrase.strength) == (padam.Phrase, "सात", "strong")
    assert phrase.words[0][:4] == ("सात", 0, 1, hindi.phonemize("7"))
    assert phrase.phonemes == hindi.phonemize("7")


def test_a_pipeline_that_the_release_pickled():
    """It was `load("hi", "rules", grouping="phrases", tagset="hindi", script="itrans")`."""
    hindi = pickle.loads(
        b"cpadam.pipeline\n_unpickle\n(cpadam.pipeline\nSettings\n"
        b"(Vhi\nVrules\nVphrases\nVhindi\n(tVitrans\nNt\x81tR."
    )
    (sentence,) = hindi("rAma kA gho.DA AyA")
    assert [group.text for group in sentence.groups] == ["rAma kA gho.DA", "AyA"]
    assert sentence.words[2].xpos == "jv_sG"


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    assert main(["export", str(folder)]) == 0
    return folder


def keys_of(path):
    archive, keys = pynini.Far(str(path)), []
    while not archive.done():
        keys.append(archive.get_key())
        archive.next()
    return keys


def test_archive_keys(exported):
    manifest = json.loads((exported / "manifest.json").read_text("utf-8"))
    assert manifest["kind"] == "export"
    for line in (RELEASED / "keys.tsv").read_text("utf-8").splitlines():
        name, keys = line.split("\t")
        assert set(keys.split()) <= set(keys_of(exported / name))
        entry = manifest["archives"][name]
        assert entry.keys() >= {"language", "licence", "credit", "keys"}
        for key in keys.split():
            assert entry["keys"][key].keys() >= {"input", "output", "example", "licence"}


@pytest.mark.parametrize(
    ("code", "text", "spoken"),
    [("hi", "₹5.50 में", "पाँच रुपए पचास पैसे में"), ("ta", "21வது நாள்", "இருபத்தொன்றாவது நாள்")],
)
def test_a_tts_archive_is_applied_whole_in_key_order(exported, code, text, spoken):
    """The names of its members are not promised."""
    path = exported / f"{code}-tts.far"
    for key in sorted(keys_of(path)):
        text = pynini.shortestpath(pynini.escape(text) @ pynini.Far(str(path))[key]).string()
    assert text == spoken
