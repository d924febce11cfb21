"""The spaCy component, through spaCy itself, which finds it by the installed entry point."""

import doctest
import gc
import json
import pickle
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc, DocBin

import padam
from padam.tagging.names import BUILT_IN

HINDI = "छोटे लड़कों ने किताबें पढ़ीं। वे सो रहे हैं।"
TAMIL = "அவர் 2010-ல் சென்னைக்கு வந்தார். அவன் புதிய புத்தகத்தைப் படித்தான்."
OWN_WORD = "झुमरियों को देखो।"


def make(lang="hi", /, **config):
    nlp = spacy.blank(lang)
    nlp.add_pipe("padam", config=config)
    return nlp


@pytest.fixture(scope="module")
def nlp():
    return make("xx")


def texts(spans):
    return [span.text for span in spans]


def labels(doc):
    return [(token.text, token.lemma_, token.pos_, token.tag_, str(token.morph)) for token in doc]


def groups(doc):
    spans = doc.spans["groups"]
    return [(one.label_, one.text, one._.padam_head.text, one._.padam_features) for one in spans]


def everything(doc):
    return labels(doc), groups(doc), texts(doc.sents), texts(doc.noun_chunks)


def test_the_manual():
    page = Path(__file__).parents[1] / "docs" / "spacy.md"
    failed, tried = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, tried > 0) == (0, True)


@pytest.mark.parametrize(
    ("lang", "text", "config"),
    [
        ("hi", HINDI, {}),
        ("ta", TAMIL, {}),
        ("xx", f"{HINDI} {TAMIL}", {}),
        ("hi", "राम की किताब खो गई।", {"model": "rules", "grouping": "phrases"}),
        ("ta", TAMIL, {"model": "rules", "tagset": "pandian"}),
        ("en", "rAma ghara gayA", {"lang": "hi", "script": "itrans"}),
    ],
)
def test_where_the_tokens_agree_all_is_as_padam_gives_it(lang, text, config):
    doc = make(lang, **config)(text)
    sentences = padam.load(**{"lang": None if lang == "xx" else lang, **config})(text)
    assert texts(doc.sents) == texts(sentences)
    assert [(t.text, t.lemma_, t.pos_, t.tag_ or "_", t.morph.to_dict()) for t in doc] == [
        (w.text, w.lemma, w.upos, w.xpos, w.feats) for one in sentences for w in one.words
    ]
    assert groups(doc) == [
        (g.kind, g.text, g.head.text, g.features) for one in sentences for g in one.groups
    ]


@pytest.mark.parametrize(
    ("text", "chunks"),
    [
        ("उस काले घोड़े को राम ने ही देखा।", [("उस काले घोड़े", "घोड़े"), ("राम", "राम")]),
        ("वह बी.ए. में है।", [("वह", "वह"), ("बी.ए.", "ए")]),
        ("माता-पिता\nने देखा।", [("माता-पिता", "पिता")]),
        ("அவன் பெரிய வீட்டுக்கு அருகில் நின்றான்.", [("அவன்", "அவன்"), ("பெரிய வீட்டுக்கு", "வீட்டுக்கு")]),
    ],
)
def test_noun_chunks(nlp, text, chunks):
    assert [(chunk.text, chunk._.padam_head.text) for chunk in nlp(text).noun_chunks] == chunks


def test_spans_that_are_no_groups(nlp):
    doc = nlp(HINDI)
    assert [texts(one.noun_chunks) for one in doc.sents] == [["छोटे लड़कों", "किताबें"], ["वे"]]
    for span in (doc[:], doc[5:6], nlp.make_doc(HINDI)[:1]):
        assert (span._.padam_head, span._.padam_features) == (None, None)
    with pytest.raises(padam.PadamError, match="has not run"):
        list(nlp.make_doc(HINDI).noun_chunks)


@pytest.mark.parametrize(
    ("text", "token", "lemma", "pos"),
    [
        ("डॉ. शर्मा आए।", "डॉ", "डॉ.", "NOUN"),
        ("डॉ. शर्मा आए।", ".", ".", "PUNCT"),
        ("माता-पिता आए।", "माता", "माता", "NOUN"),
        ("माता-पिता आए।", "-", "-", "PUNCT"),
        ("वे सो गए॥", "गए॥", "जाना", "AUX"),
        ("किताबें पढ़ीं।वे सो गए।", "पढ़ीं।वे", "पढ़ना।वह", "VERB"),
        ("तापमान -7 है।", "-7", "-7", "NUM"),
        ("वह  घर गया।", " ", " ", "SPACE"),
        ("அவர் ரூ.500 கொடுத்தார்.", "ரூ.500", "ரூ.500", "NUM"),
    ],
)
def test_tokens_that_are_not_padams_words(nlp, text, token, lemma, pos):
    assert [(one.lemma_, one.pos_) for one in nlp(text) if one.text == token] == [(lemma, pos)]


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("डॉ. शर्मा आए। वे गए।", ["डॉ. शर्मा आए।", "वे गए।"]),
        ("\n वह घर\nगया\n\nवे सो गए॥ हम आए", ["\n वह घर\nगया\n\n", "वे सो गए॥", "हम आए"]),
        ("किताबें पढ़ीं।वे सो गए।", ["किताबें पढ़ीं।वे", "सो गए।"]),
        ("https://example.org/a.b?c=1 देखो।", ["https://example.org/a.b?c=1 देखो।"]),
    ],
)
def test_sentences(nlp, text, sentences):
    assert texts(nlp(text).sents) == sentences


def test_a_doc_of_given_words(nlp):
    doc = nlp(Doc(nlp.vocab, words=["डॉ", ".", "शर्मा", "नई दिल्ली", "गए।"]))
    assert len(list(doc.sents)) == 1
    assert texts(doc.noun_chunks) == ["डॉ . शर्मा", "नई दिल्ली"]
    doc = nlp(Doc(nlp.vocab, words=["उस", "ने", "खाया"], spaces=[False, True, False]))
    assert [token.pos_ for token in doc] == ["PRON", "ADP", "VERB"]
    assert groups(doc)[0][:3] == ("NG", "उसने", "उस")


@pytest.mark.parametrize(
    ("starts", "sentences"),
    [
        ({}, ["राम आया ।", "वह सो रहा है"]),
        ({3: False}, ["राम आया । वह सो रहा है"]),
        ({5: True}, ["राम आया ।", "वह सो", "रहा है"]),
        ({i: i == 5 for i in range(1, 7)}, ["राम आया । वह सो", "रहा है"]),
    ],
)
def test_given_boundaries_stand_and_no_group_crosses_them(nlp, starts, sentences):
    doc = nlp.make_doc("राम आया । वह सो रहा है")
    for i, value in starts.items():
        doc[i].is_sent_start = value
    assert texts(nlp(doc).sents) == sentences
    lines = padam.load("hi")("\n".join(sentences), lines=True)
    assert texts(doc.spans["groups"]) == [group.text for one in lines for group in one.groups]


def test_after_a_sentencizer_or_a_parser(nlp):
    split = make()
    split.add_pipe("sentencizer", first=True)
    assert texts(split("डॉ. शर्मा\n\nआए।").sents) == ["डॉ.", "शर्मा\n\nआए।"]
    words, deps = ["आओ", "।", "बैठो"], ["ROOT", "punct", "conj"]
    doc = nlp(Doc(nlp.vocab, words=words, heads=[0, 0, 0], deps=deps))
    assert (len(list(doc.sents)), doc[2].lemma_, doc[2].head.i) == (1, "बैठना", 0)


def test_again_after_retokenizing(nlp):
    doc = nlp(HINDI)
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[:2])
    assert groups(nlp(doc))[0][:3] == ("NG", "छोटे लड़कों ने", "छोटे लड़कों")


@pytest.mark.parametrize("text", ["", " ", "\n\n\t"])
def test_blank_texts(nlp, text):
    doc = Doc(nlp.vocab).from_bytes(nlp(text).to_bytes())
    assert (doc.text, groups(doc), texts(doc.noun_chunks)) == (text, [], [])
    assert [token.pos_ for token in doc] == ["SPACE"] * bool(text)


BITS = [*HINDI.split(), *TAMIL.split(), *'.-।?"( \n\r\u200d\xa0\x1c😀ा', "डॉ", "7", "a.org", "\n\n"]
TOKENS = st.lists(st.sampled_from(BITS), min_size=1, max_size=3).map("".join)


@settings(derandomize=True, deadline=None, max_examples=150, database=None)
@given(st.lists(st.tuples(TOKENS, st.booleans(), st.sampled_from([0, 0, 1, -1])), max_size=12))
def test_any_tokens_and_boundaries(nlp, tokens):
    words, spaces, starts = ([token[i] for token in tokens] for i in range(3))
    doc = nlp(Doc(nlp.vocab, words=words, spaces=spaces, sent_starts=list(starts)))
    assert texts(doc) == words
    for token, start in zip(doc, starts, strict=True):
        assert token.lemma_ and token.pos_ and token.is_sent_start is not None
        assert (token.pos_ == "SPACE") == token.is_space
        assert token.i == 0 or start == 0 or token.is_sent_start == (start == 1)
    assert not doc.spans["groups"].has_overlap
    for group in doc.spans["groups"]:
        assert group.start <= group._.padam_head.i < group.end
        assert not any(token.is_sent_start for token in group[1:])


def test_docs_keep_everything_when_stored_or_joined(nlp):
    docs = [nlp(HINDI), nlp(TAMIL)]
    expected = list(map(everything, docs))
    stored = DocBin().from_bytes(DocBin(docs=docs).to_bytes())
    assert list(map(everything, stored.get_docs(make().vocab))) == expected
    assert everything(Doc(make().vocab).from_bytes(docs[1].to_bytes())) == expected[1]
    assert everything(pickle.loads(pickle.dumps(docs[0]))) == expected[0]
    assert groups(Doc.from_docs(docs)) == groups(docs[0]) + groups(docs[1])


def test_two_processes(nlp):
    many = [HINDI, "", TAMIL, "डॉ. शर्मा आए।"]
    docs = make("xx").pipe(many, n_process=2, batch_size=1)
    assert list(map(everything, docs)) == [everything(nlp(text)) for text in many]


@pytest.fixture
def own(stored):
    """A pipeline with a user's model and lexicon, and their folders."""
    folders = stored("model-1"), stored("lexicon-1")
    return make(model=str(folders[0]), lexicon=str(folders[1])), folders


def test_a_fresh_process_loads_the_saved_copies_without_importing_padam(own, tmp_path):
    nlp, folders = own
    nlp.to_disk(tmp_path / "saved")
    (tmp_path / "saved").rename(tmp_path / "moved")
    for folder in folders:
        shutil.rmtree(folder)
    script = (
        f"import json, spacy; doc = spacy.load('moved')({OWN_WORD!a})\n"
        "print(json.dumps([doc[0].lemma_, doc[1].tag_, [one.text for one in doc.noun_chunks]]))"
    )
    out = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path)
    assert json.loads(out) == ["झुमरी", "psp", ["झुमरियों"]]


def test_bytes_and_pickles_carry_the_folders(own, tmp_path, monkeypatch):
    nlp, folders = own
    expected, packed, pickled = everything(nlp(OWN_WORD)), nlp.to_bytes(), pickle.dumps(nlp)
    for folder in folders:
        shutil.rmtree(folder)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    copies = [make().from_bytes(packed), pickle.loads(pickled)]
    assert [everything(copy(OWN_WORD)) for copy in copies] == [expected] * 2
    assert [everything(doc) for doc in copies[0].pipe([OWN_WORD], n_process=2)] == [expected]
    assert copies[0].from_bytes(make().to_bytes())(OWN_WORD)[1].tag_ == "PSP"
    assert len(list(tmp_path.iterdir())) == 3
    del copies
    gc.collect()
    assert list(tmp_path.iterdir()) == []


def test_saving_over_itself_and_replacing_an_option(own, tmp_path):
    nlp, folders = own
    (folders[1] / ".secret").touch()
    saved = tmp_path / "saved"
    nlp.to_disk(saved)
    loaded = spacy.load(saved)
    loaded.to_disk(saved)
    for again in (loaded, spacy.load(saved)):
        assert everything(again(OWN_WORD)) == everything(nlp(OWN_WORD))
    assert list(saved.rglob(".*")) == []
    doc = spacy.load(saved, config={"components.padam.model": "rules"})(OWN_WORD)
    assert (doc[0].lemma_, doc[1].tag_) == ("झुमरी", "PSP")


def test_a_table_of_qualifiers_travels(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pairs.csv").write_text("श्याम,खाना,yes\n", encoding="utf-8")
    make(model="rules", qualifiers="pairs.csv").to_disk("saved")
    Path("pairs.csv").unlink()
    assert spacy.load("saved")("श्याम खाना खाएगा")[0].pos_ == "ADJ"


@pytest.mark.parametrize("model", BUILT_IN)
def test_built_in_models_are_not_copied(model, tmp_path):
    make(model=model).to_disk(tmp_path)
    assert [path.name for path in (tmp_path / "padam").iterdir()] == ["options.json"]
    assert spacy.load(tmp_path)(HINDI)[1].lemma_ == "लड़का"


@pytest.mark.parametrize(
    ("lang", "config", "message"),
    [
        ("mr", {}, "unknown language 'mr'"),
        ("hi", {"grouping": "words"}, "unknown grouping 'words'"),
        ("hi", {"tagset": "penn"}, "penn"),
    ],
)
def test_bad_options(lang, config, message):
    with pytest.raises(padam.PadamError, match=message):
        make(lang, **config)


def test_a_missing_folder_is_named_at_first_use(tmp_path):
    nlp = make(model=str(tmp_path / "absent"))
    for use in (lambda: nlp(HINDI), nlp.to_bytes):
        with pytest.raises(padam.PadamError, match="absent: no such model"):
            use()


@pytest.mark.parametrize(
    ("content", "message"),
    [("{", "damaged"), ("[]", "damaged"), ('{"format": 2}', "upgrade padam")],
)
def test_a_damaged_save_leaves_the_component_as_it_was(nlp, tmp_path, content, message):
    (tmp_path / "options.json").write_text(content)
    with pytest.raises(padam.PadamError, match=message):
        nlp.get_pipe("padam").from_disk(tmp_path)
    with pytest.raises(padam.PadamError, match="not a saved padam component"):
        nlp.get_pipe("padam").from_bytes(content.encode())
    assert nlp(HINDI)[1].lemma_ == "लड़का"
