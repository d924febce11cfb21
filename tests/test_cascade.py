import math
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from padam.base.errors import PadamError
from padam.base.progress import Progress
from padam.engine import Archive, Cascade
from padam.files.conllu import Annotated, Token
from padam.files.sttable import write_far
from padam.grammar import grammar
from padam.learners.cascade import train
from padam.morphology.analysis import Analyser
from padam.tables import morphemes
from padam.tagging.cascade import BEST_STEPS, CascadeTagger
from padam_grammars import trained
from padam_grammars.compiler import write_archive

SCRIPT = Path(__file__).parents[1] / "docs" / "examples" / "tag_with_pynini.py"

# Words are form/UPOS/XPOS. The Tamil corpus has no XPOS.
CORPORA = {
    "hi": [
        "वह/DET/DEM घोड़ा/NOUN/NN काला/ADJ/JJ है/AUX/VM ।/PUNCT/SYM",
        "वह/PRON/PRP सो/VERB/VM रहा/AUX/VAUX है/AUX/VAUX ।/PUNCT/SYM",
        "राम/PROPN/NNP ने/ADP/PSP 2/NUM/QC किताबें/NOUN/NN पढ़ीं/VERB/VM ।/PUNCT/SYM",
        "लड़का/NOUN/NN और/CCONJ/CC लड़की/NOUN/NN जाते/VERB/VM हैं/AUX/VAUX ।/PUNCT/SYM",
        "उसने/PRON/PRP कहा/VERB/VM कि/SCONJ/CC कमरा/NOUN/NN बड़ा/ADJ/JJ है/AUX/VM ।/PUNCT/SYM",
    ],
    "ta": [
        "அவன்/PRON/_ வீட்டுக்கு/NOUN/_ வந்தான்/VERB/_ ./PUNCT/_",
        "நல்ல/ADJ/_ பையன்கள்/NOUN/_ புத்தகங்களை/NOUN/_ படித்தார்கள்/VERB/_ ./PUNCT/_",
        "அவள்/PRON/_ 2/NUM/_ மரங்களை/NOUN/_ பார்த்தாள்/VERB/_ ./PUNCT/_",
    ],
}
# Sentences that the corpora do not have, with words that they do not have.
NEW = {
    "hi": "वह/DET/DEM कुत्ता/NOUN/NN छोटा/ADJ/JJ है/AUX/VM ।/PUNCT/SYM",
    "ta": "அவர்கள்/PRON/_ பள்ளிக்கு/NOUN/_ ஓடினார்கள்/VERB/_ ./PUNCT/_",
}
ODD = "[1] C:\\नया 🙂 C++ (a) {b} * 12,000"


def sentence(line):
    words = (word.split("/") for word in line.split())
    return Annotated([], [Token(w, "_", upos, xpos, "_", "_", 1) for w, upos, xpos in words], [])


def build(folder, code, lines):
    train(list(map(sentence, lines)), Analyser(grammar(code)), folder, Progress(shown=False))
    write_archive(folder / "tagger.far", trained.members(folder))
    return folder


def tagger(folder, code, steps=BEST_STEPS):
    return CascadeTagger(Analyser(grammar(code)), Archive(folder / "tagger.far"), steps)


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    return {
        code: build(tmp_path_factory.mktemp(code), code, lines * 18)
        for code, lines in CORPORA.items()
    }


@pytest.mark.parametrize("code", CORPORA)
def test_it_tags_seen_and_new_sentences(models, code):
    cascade = tagger(models[code], code)
    for tokens in (sentence(line).tokens for line in [*CORPORA[code], NEW[code]]):
        assert cascade.tag([t.form for t in tokens]) == [(t.upos, t.xpos) for t in tokens]
    assert cascade.tag([]) == []


@pytest.mark.parametrize("code", CORPORA)
def test_the_script_needs_only_pynini_and_tags_as_the_engine_does(models, code, tmp_path):
    own = grammar(code)
    write_far(
        tmp_path / "g.far",
        ("spell", "parse", "guess", "shape", "foreign_word", "shape_token"),
        own.stored,
    )
    forms = [token.form for token in sentence(NEW[code]).tokens]
    without_padam = (
        "import runpy, sys; sys.modules.update(padam=None, padam_grammars=None); "
        "sys.argv.pop(0); runpy.run_path(sys.argv[0])"
    )
    for words in (forms, ODD.split()):
        arguments = [SCRIPT, tmp_path / "g.far", models[code] / "tagger.far", " ".join(words)]
        command = [sys.executable, "-X", "utf8", "-c", without_padam, *arguments]
        output = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
        rows = [tuple(line.split("\t")) for line in output.splitlines()]
        assert [row[0] for row in rows] == words
        assert [row[1:] for row in rows] == tagger(models[code], code).tag(words)


def test_context_is_needed_and_either_step_gives_it(models):
    forms = ["वह", "सो", "रहा", "है", "।"]
    right = ["PRP", "VM", "VAUX", "VAUX", "SYM"]
    assert tagger(models["hi"], "hi", ("words", "analyses")).tags(forms) != right
    for step in ("sequence", "tengram"):
        assert tagger(models["hi"], "hi", ("words", "analyses", step)).tags(forms) == right


def test_the_rules_correct_any_first_pass(models):
    forms, first = ["घोड़ा", "काला", "है", "।"], ["NN", "JJ", "VAUX", "SYM"]
    assert tagger(models["hi"], "hi").retag(forms, first) == ["NN", "JJ", "VM", "SYM"]


def test_the_morpheme_model_gives_every_tag_a_probability(models):
    probabilities = tagger(models["ta"], "ta").probabilities("ஓடினார்கள்")
    assert next(iter(probabilities)) == "VERB"
    assert set(probabilities) == {"PRON", "NOUN", "VERB", "PUNCT", "ADJ", "NUM"}
    assert min(probabilities.values()) > 0 and sum(probabilities.values()) == pytest.approx(1)


def test_a_symbol_is_tagged_like_a_mark_if_the_corpus_has_none(models):
    assert tagger(models["hi"], "hi").tags(["वह", "🙂", "है"])[1] == "SYM"


def test_unseen_features_fall_back_on_the_case(tmp_path):
    lines = ["அவர்/PRON/nominative", "அவரை/PRON/accusative அதை/PRON/accusative"]
    fine = [f"{n}/NUM/n{n}" for n in range(70)]  # So many tags that XPOS follows from UPOS.
    build(tmp_path, "ta", [*lines, " ".join(fine)])
    found = tagger(tmp_path, "ta").tag(["அவன்", "அவனை"])
    assert found == [("PRON", "nominative"), ("PRON", "accusative")]


def test_compiling_needs_no_engine():
    code = "import sys; sys.modules['padam.engine'] = None; import padam_grammars.trained"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_one_sentence_with_gaps_and_odd_words_trains(tmp_path):
    build(tmp_path, "hi", ['#/_/SYM घर/_/NN में/_/_ "/_/SYM */_/SYM'])
    assert tagger(tmp_path, "hi").tag(["घर", "#"]) == [("_", "NN"), ("_", "SYM")]


def test_a_corpus_without_tags_is_refused(tmp_path):
    with pytest.raises(PadamError, match="lacks XPOS and UPOS"):
        build(tmp_path, "hi", ["घर/_/_"])


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("about.tsv", "format\t2\n", "upgrade padam"),
        ("about.tsv", "format\t1\n", "no row 'column'"),
        ("words.tsv", "घर\t1 heavy\n", "words.tsv:1: damaged"),
        ("words.tsv", "घर\t999 1\n", "no class '999'"),
        ("sequences.tsv", "", "sequences.tsv: damaged"),
        ("morphemes.tsv", "", "morphemes.tsv: damaged"),
    ],
)
def test_damaged_or_newer_tables_are_refused(models, tmp_path, name, text, message):
    shutil.copytree(models["hi"] / "cascade", tmp_path / "cascade")
    (tmp_path / "cascade" / name).write_text(text, encoding="utf-8")
    with pytest.raises(PadamError, match=message):
        trained.members(tmp_path)


def examples(*rows):
    return Counter({(((tuple(parts.split()), 1.0),), tag): n for parts, tag, n in rows})


EXAMPLES = examples(
    ("verb த் ஆன்", "FV", 6), ("verb த் அல்", "VN", 2), ("noun கள் அல்", "N", 2), ("noun ஐ", "NP", 2)
)
MODEL = morphemes.MorphemeModel(
    morphemes.count(EXAMPLES), {1: (1,), 2: (0.8, 0.2), 3: (0.31, 0.21, 0.48)}
)


def test_equations_5_2_and_5_5():
    assert MODEL.probabilities(("verb",)) == {"FV": 0.75, "VN": 0.25}
    assert MODEL.probabilities(("verb", "ஐ")) == pytest.approx({"FV": 0.6, "VN": 0.2, "NP": 0.2})
    assert MODEL.probabilities(("verb", "த்", "அல்")) == pytest.approx(
        {"FV": (0.31 + 0.21) * 0.75, "VN": (0.31 + 0.21) * 0.25 + 0.48 / 2, "N": 0.48 / 2}
    )


@pytest.mark.parametrize("peak", [(0.32, 0.22, 0.46), (0.27, 0.18, 0.55), (0.8, 0.2), (0, 0, 1)])
def test_the_search_finds_a_peak_to_a_hundredth(peak):
    assert morphemes.coarse_and_fine(len(peak), lambda f: (-math.dist(f, peak),)) == peak


def test_the_held_back_words_choose_the_factors():
    rest = examples(("a x", "A", 5), ("b y", "B", 5))
    assert morphemes.fit(rest, examples(("a y", "A", 1))).factors[2] == (1, 0)
    assert morphemes.fit(rest, examples(("a y", "B", 1))).factors[2] == (0, 1)


@pytest.mark.parametrize(
    ("stem", "word_class", "parts"),
    [
        ("படி", "verb", "verb"),
        ("மர{ம்}(+ஐ)", "noun.thing.small", "noun ஐ"),
        ("படி(+இரு+த்+அல்)", "verb.strong", "verb த் அல்"),
        ("{a+b}c(+த்த்+ஆன்)", "adverb", "adverb த்த் ஆன்"),
        ("", "symbol", "symbol"),
    ],
)
def test_the_transducer_is_the_model(tmp_path, stem, word_class, parts):
    members = trained.morphemes.members(MODEL, 0)
    write_archive(tmp_path / "m.far", members)
    cascade = Cascade([Archive(tmp_path / "m.far")[key] for key in members])
    paths = cascade.paths(f"{stem}\tX\t_\t{word_class}\tlexicon")
    expected = dict.fromkeys(["FV", "VN", "N", "NP"], morphemes.LEAST_PROBABILITY)
    expected |= MODEL.probabilities(tuple(parts.split()))
    assert {tag: math.exp(-weight) for tag, weight in paths} == pytest.approx(expected, rel=1e-3)
