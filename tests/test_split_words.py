"""`--split-words`: Tamil written words, cut as the treebank cuts them."""

import json
import pickle

import pytest

import padam

TEXT = "மரங்களையும் வெட்டியுள்ளனர்."
PIECES = ["மரங்களைய்", "உம்", "வெட்டிய்", "உள்ளனர்", "."]


def pieces(text, model="rules", **options):
    (sentence,) = padam.load("ta", model, split_words=True, **options)(text)
    return [word.text for word in sentence.words]


def rows(conllu):
    return [line.split("\t") for line in conllu.splitlines() if line[:1].isdigit()]


@pytest.mark.parametrize(
    ("word", "cut"),
    [
        ("வீட்டில்தானா", "வீட்டில் தான் ஆ"),
        ("ஆசிரியராக", "ஆசிரியர் ஆக"),
        ("பள்ளிக்கான", "பள்ளிக்க் ஆன"),
        ("ஊரிலிருந்து", "ஊர் இலிருந்து"),
        ("மரத்தைப்பற்றி", "மரத்தைப் பற்றி"),
        ("பாடியபோது", "பாடிய போது"),
        ("எழுதப்பட்டுள்ளது", "எழுதப் பட்ட் உள்ளது"),
        ("பாடியுள்ளதாகவும்", "பாடிய் உள்ளத் ஆகவ் உம்"),
        ("தூங்கவில்லை", "தூங்கவ் இல்லை"),
        ("45ஆக", "45 ஆக"),
    ],
)
def test_where_a_word_is_cut(word, cut):
    assert pieces(word) == cut.split()


@pytest.mark.parametrize(
    "word", ["மரங்களுக்கு", "வேகமாக", "அழகான", "யாரும்", "இதற்காக", "hello", "😀", "க" * 300]
)
def test_a_word_that_stays_whole(word):
    assert pieces(word) == [word]


def test_the_ending_of_a_tense_is_no_clitic():
    assert pieces("ரயில் நாளை வரும்.") == ["ரயில்", "நாளை", "வரும்", "."]


def test_a_score_is_one_word_unless_spaces_part_it():
    assert pieces("21-13 என வென்றார்")[0] == "21-13"
    assert pieces("21 - 13 என வென்றார்")[:3] == ["21", "-", "13"]


@pytest.mark.parametrize("model", ["rules", "default"])
def test_multiword_tokens(run, model):
    found = rows(run("tag", "--model", model, "--split-words", "-t", TEXT)[1])
    assert [row[0] for row in found] == ["1-2", "1", "2", "3-4", "3", "4", "5"]
    assert [row[3] for row in found] == ["_", "NOUN", "PART", "_", "VERB", "AUX", "PUNCT"]
    assert [found[0][1], found[3][1]] == TEXT.rstrip(".").split()
    assert [row[0] for row in found if "SpaceAfter=No" in row[9]] == ["3-4"]


def test_the_output_is_read_back_as_it_was_written(run, tmp_path):
    written = run("tag", "--model", "rules", "--split-words", "-t", TEXT)[1]
    (tmp_path / "cut.conllu").write_text(written, encoding="utf-8")
    again = run("tag", "--model", "rules", "--input", "conllu", tmp_path / "cut.conllu")[1]
    assert again == written


@pytest.mark.parametrize("name", ["table", "groups", "html", "json"])
def test_every_format_shows_the_pieces(run, name):
    output = run("tag", "--split-words", "--explain", "--format", name, "-t", TEXT)[1]
    assert all(piece in output for piece in PIECES)


def test_pieces_have_the_span_of_their_word(run):
    output = run("tag", "--split-words", "--format", "json", "-t", TEXT)[1]
    spans = [TEXT[word["start"] : word["end"]] for word in json.loads(output)["words"]]
    assert spans == ["மரங்களையும்"] * 2 + ["வெட்டியுள்ளனர்"] * 2 + ["."]


def test_a_roman_scheme_is_cut_in_its_own_letters():
    assert pieces("maraṅkaḷaiyum", script="iso") == ["maraṅkaḷaiy", "um"]


def test_hindi_given_words_and_speech_are_not_cut():
    whole, split = (padam.load(None, "rules", split_words=cut) for cut in (False, True))
    assert split("वह घर गया। " + TEXT)[0] == whole("वह घर गया।")[0]
    assert split.tag(["மரங்களையும்"]) == whole.tag(["மரங்களையும்"])
    assert split.speak(TEXT) == whole.speak(TEXT)


def test_a_pickled_pipeline_still_cuts():
    tamil = pickle.loads(pickle.dumps(padam.load("ta", "rules", split_words=True)))
    assert [word.text for word in tamil(TEXT)[0].words] == PIECES


def test_conllu_input_keeps_its_own_words(run):
    status, _, errors = run("tag", "--split-words", "--input", "conllu", "-t", TEXT)
    assert status == 2
    assert "--input conllu keeps its own words" in errors


def test_spacy_says_why_it_cannot_cut():
    spacy = pytest.importorskip("spacy")
    with pytest.raises(padam.PadamError, match="cannot split words"):
        spacy.blank("ta").add_pipe("padam", config={"split_words": True})


def test_no_letter_of_real_text_is_lost(data):
    lines = (data / "ta" / "health.txt").read_text(encoding="utf-8").splitlines()[:200]
    for sentence in padam.load("ta", "rules", split_words=True)("\n".join(lines), lines=True):
        spans = dict.fromkeys((word.start, word.end) for word in sentence.words)
        written = (sentence.text[a - sentence.start : b - sentence.start] for a, b in spans)
        assert "".join(written) == "".join(sentence.text.split())
