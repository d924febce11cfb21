"""What every shipped tagger must get right in everyday text."""

import pytest

import padam
from hindi_examples import check, lines

HINDI = """
[NG बैटरी] [VG नहीं चलती] 😡/SYM
[NG ₹/SYM 500/NUM में] [VG मिला]
[NG आज] [NG meeting/NOUN] [JG cancel/ADJ] [VG हो गई]
[NG मुझे] [NG पानी] [VG दो/VERB] ।
[VG सो/VERB जा/AUX] [NG बेटा]
[NG कल] [VG मत आना/VERB] ।
[NG वह] [VG न आया] [VG न गया] ।
[NG मुझसे] [VG चला नहीं जाता] ।
[NG दवा] [NG दिन में] [VG लें]
[NG www.example.com/X पर] [VG देखो]
"""
TAMIL = """
[NG நான்] [NG உனக்கு] [NG call/NOUN] [VG பண்றேன்/VERB]
[NG நீ] [RG எங்க/ADV] [VG இருக்க/VERB] ?
[RG கண்டிப்பா/ADV] [VG வாடா/VERB] 😀/SYM
[NG வீட்ல/NOUN] [VG இருந்துச்சு/VERB]
[NG கார்த்திகா/PROPN] [VG வந்தாள்] .
[NG உச்ச நீதிமன்றம்] [NG வியாழக்கிழமை] [VG கூறியது] .
[NG 2009 ஜனவரி முதல்] [VG நடக்கிறது] .
[NG கடந்த 20 ஆண்டுகளாக] [VG நடக்கிறது] .
[NG வேலை] [VG செய்ததாக] [VG கூறினார்] .
[NG குண்டை] [VG செயலிழக்கச் செய்துள்ளனர்] .
"""


@pytest.fixture(scope="module", params=["rules", "open", "default"])
def tagger(request):
    return padam.load(model=request.param)


@pytest.mark.parametrize("example", lines(HINDI) + lines(TAMIL))
def test_tags_and_groups(tagger, example):
    check(tagger, example)


@pytest.mark.parametrize(
    ("text", "lemma", "features"),
    [
        ("நான் பண்றேன்", "பண்ணு", {"Person": "1", "Tense": "Pres"}),
        ("நீ சாப்பிட்டியா", "சாப்பிடு", {"Person": "2", "Tense": "Past"}),
        ("தண்ணி குடுங்க", "கொடு", {"Mood": "Imp"}),
        ("இதை வாங்காதீங்க", "வாங்கு", {"Mood": "Imp", "Polarity": "Neg"}),
        ("வேலை முடிஞ்சுதா", "முடி", {"Tense": "Past"}),
        ("எனக்கு வேணாம்", "வேண்டு", {"Polarity": "Neg"}),
        ("எல்லாம் என்னால", "நான்", {"Case": "Ins"}),
    ],
)
def test_a_spoken_word_has_its_written_lemma(tagger, text, lemma, features):
    word = tagger(text)[0].words[-1]
    assert word.lemma == lemma
    assert word.feats.items() >= {**features, "Style": "Coll"}.items()
