"""Samples of each stored format, as first released. Every later release must open them whole.

Never remake a sample. A new format version gets a new one beside it.
"""

import json

import padam


def test_model(stored, run, tmp_path):
    folder = stored("model-1")
    (sentence,) = padam.load(model=folder)("लड़कों ने नई किताबें पढ़ीं।")
    assert [word.xpos for word in sentence.words] == ["nn", "psp", "jj", "nn", "vm", "sym"]
    assert [word.lemma for word in sentence.words] == ["लड़का", "ने", "नया", "किताब", "पढ़ना", "।"]
    assert [group.text for group in sentence.groups] == ["लड़कों ने", "नई किताबें", "पढ़ीं"]
    gold = run("tag", "--model", folder, "-t", sentence.text)[1]
    (tmp_path / "gold.conllu").write_text(gold, encoding="utf-8")
    report = run("evaluate", "--format", "json", "--model", folder, tmp_path / "gold.conllu")[1]
    assert json.loads(report)["morpheme_model"]["accuracy"] > 60


def test_model_with_noun_groups_after_it(stored):
    """Its CRF alone makes a verb of खेल."""
    (sentence,) = padam.load(model=stored("model-2"))("इस खेल में हम जीते।")
    assert [word.xpos for word in sentence.words] == ["DEM", "NN", "PSP", "PRP", "VM", "SYM"]


def test_lexicon(stored):
    hindi = padam.load("hi", lexicon=stored("lexicon-1"))
    best = hindi.analyze("झुमरियों")[0]
    assert (best.lemma, best.source) == ("झुमरी", "lexicon")
    assert hindi.generate("झुमरी", "Case=Nom|Number=Plur") == ["झुमरियाँ"]
    assert hindi("झुमरियों को देखो।")[0].words[0].feats["Gender"] == "Fem"


def test_learned_lexicon_opens_and_takes_more(stored, run):
    folder = stored("learned-1")
    assert run("learn", "suffixes", "--out", folder, "-t", "टरकुली टरकुलियाँ टरकुलियों")[0] == 0
    for word, lemma in (("झुमरियाँ", "झुमरी"), ("टरकुलियों", "टरकुली")):
        best = padam.load("hi", lexicon=folder).analyze(word)[0]
        assert (best.lemma, best.source) == (lemma, "learned")
