"""Training on several corpora, and what binds a model whatever its corpus says."""

import shutil
from pathlib import Path

import padam
from padam.grammar import grammar
from padam.learners.crf.after import upheld_objections
from padam.learners.crf.samples import Sample
from padam.morphology.analysis import Analyser
from padam.tagging.model import open_model, save_model
from padam.tagging.rules import RuleTagger
from padam.tagging.stages import Tags

RULES = padam.load("hi", "rules")
TEXT = Path(__file__).with_name("sentences.txt").read_text(encoding="utf-8")
CORPUS = "".join(sentence.to_conllu() for sentence in RULES(TEXT))


def labelled(sentences, word, upos, xpos):
    """The sentences as the rules tag them, but for one word."""
    text = "".join(sentence.to_conllu() for sentence in RULES(sentences))
    rows = [line.split("\t") for line in text.split("\n")]
    for row in (row for row in rows if row[1:2] == [word]):
        row[3:5] = upos, xpos
    return "\n".join(map("\t".join, rows))


def train(folder, main, also=None):
    (folder / "main.conllu").write_text(main, encoding="utf-8")
    (folder / "also.conllu").write_text(also or "", encoding="utf-8")
    others = [folder / "also.conllu"] if also else []
    padam.train(folder / "main.conllu", folder / "model", also=others)
    return padam.load("hi", folder / "model")


def tags(pipeline, text):
    return {word.text: word.upos for sentence in pipeline(text) for word in sentence.words}


def test_another_corpus_fills_gaps_but_does_not_change_conventions(tmp_path):
    when = "परसों बारिश हुई। हम परसों चलेंगे। दुकान परसों खुलेगी।"
    thanks = "कृपया बैठिए। कृपया पानी दीजिए।"
    main = CORPUS + labelled(when, "परसों", "ADV", "RB") * 10
    also = labelled(when, "परसों", "ADJ", "JJ") * 12 + labelled(thanks, "कृपया", "INTJ", "INJ") * 5
    found = tags(train(tmp_path, main, also), "हम परसों चलेंगे। कृपया बैठिए।")
    assert (found["परसों"], found["कृपया"]) == ("ADV", "INTJ")


def test_shape_binds_a_model_that_was_taught_otherwise(tmp_path):
    wrong = labelled("वह सो रहा 😴", "😴", "AUX", "VAUX") + labelled(
        "घर ok है।", "ok", "PUNCT", "SYM"
    )
    hindi = train(tmp_path, CORPUS + wrong * 10)
    (sentence,) = hindi("वह सो रहा 😴")
    assert sentence.words[-1].upos == "SYM"
    assert sentence.groups[-1].text == "सो रहा"
    assert tags(hindi, "घर ok है।")["ok"] not in ("PUNCT", "ADP")


def test_a_tag_that_the_corpus_lacks_comes_from_the_analyser(tmp_path):
    without = "".join(f"{one}\n\n" for one in CORPUS.split("\n\n") if "\tINTJ\t" not in one)
    assert tags(train(tmp_path, without), "अरे, घर चलो।")["अरे"] == "INTJ"


def objections(truth, times):
    """The rough tagger made a verb of the word between a determiner and a postposition."""
    names = Tags(["ADP PSP", "DET DEM", "NOUN NN", "VERB VM"])
    entries = RuleTagger(Analyser(grammar("hi"))).entries(["इस", "खेल", "में"])
    right, rough = (["DET DEM", tag, "ADP PSP"] for tag in (truth, "VERB VM"))
    sample = Sample([], entries, [], [], False, right, rough)
    return upheld_objections(grammar("hi"), names, [sample] * times)


def test_noun_groups_after_the_crf_are_kept_only_where_they_help():
    assert objections("NOUN NN", 20) == {"VERB VM\tNOUN": "NOUN NN"}
    assert objections("VERB VM", 20) == {}
    assert objections("NOUN NN", 2) == {}


def test_a_kept_correction_overrules_the_crf(tmp_path):
    text = "इस खेल में हम जीते।"
    assert (
        tags(train(tmp_path, CORPUS + labelled(text, "खेल", "VERB", "VM") * 9), text)["खेल"] == "VERB"
    )
    model = open_model(str(tmp_path / "model"))
    corrected = shutil.copytree(model.folder, tmp_path / "corrected")
    save_model(model._replace(folder=str(corrected), after={"VERB VM\tNOUN": "NOUN NN"}))
    assert tags(padam.load("hi", corrected), text)["खेल"] == "NOUN"
