"""English words, emoji and signs, which every language reads alike."""

import pytest

import padam
from padam.base.features import parse_features

RULES = padam.load(model="rules")


def word_in(text, form):
    [sentence] = RULES(text)
    return sentence, next(word for word in sentence.words if word.text == form)


@pytest.mark.parametrize("code", ["hi", "ta"])
@pytest.mark.parametrize(
    ("form", "upos", "feats"),
    [
        ("meeting", "NOUN", "Foreign=Yes"),
        ("batteries", "NOUN", "Foreign=Yes|Number=Plur"),
        ("cancel", "ADJ", "Foreign=Yes"),
        ("hopelessly", "ADV", "Foreign=Yes"),
        ("Thanks", "INTJ", "Foreign=Yes"),
        ("Amazon", "PROPN", "Foreign=Yes"),
        ("iPhone", "PROPN", "Foreign=Yes"),
        ("RBI", "PROPN", "Abbr=Yes|Foreign=Yes"),
        ("OTP", "NOUN", "Abbr=Yes|Foreign=Yes"),
        ("of", "X", "Foreign=Yes"),
        ("xyzzy", "X", "Foreign=Yes"),
        ("www.example.com", "X", "_"),
        *((sign, "SYM", "_") for sign in ["%", "₹", "$", "°", "😡", "❤️", "👍🏽", "🇮🇳", "1️⃣"]),
    ],
)
def test_the_best_analysis(code, form, upos, feats):
    best = padam.load(code, "rules").analyze(form)[0]
    assert (best.lemma, best.upos, parse_features(best.feats)) == (
        form,
        upos,
        parse_features(feats),
    )


@pytest.mark.parametrize("text", ["बैटरी नहीं चलती 😡", "यह 😡 फ़ोन है", "இது 😡 பெரிய வீடு"])
def test_an_emoji_is_in_no_group(text):
    sentence, emoji = word_in(text, "😡")
    assert emoji.upos == "SYM"
    assert not any(emoji in group.words for group in sentence.groups)


@pytest.mark.parametrize(
    ("text", "sign", "group"),
    [
        ("यह ₹500 में मिला", "₹", "₹ 500 में"),
        ("मैंने ₹2000 दिए", "₹", "₹ 2000"),
        ("इस पर 8% की छूट है", "%", "8 % की"),
        ("அவன் ₹500 கொடுத்தான்", "₹", "₹ 500"),
        ("அது 8% உயர்ந்தது", "%", "8 %"),
    ],
)
def test_a_sign_is_grouped_with_its_number(text, sign, group):
    sentence, word = word_in(text, sign)
    [found] = [found for found in sentence.groups if word in found.words]
    assert found.text == group
    assert {"SYM", "NUM"} <= {word.upos for word in found.words}


@pytest.mark.parametrize(
    ("text", "form", "upos"),
    [
        ("आज meeting cancel हो गई", "meeting", "NOUN"),
        ("आज meeting cancel हो गई", "cancel", "ADJ"),
        ("मेरी file upload कर दो", "upload", "NOUN"),
        ("मैंने new phone लिया", "new", "ADJ"),
        ("Bank of India में खाता है", "of", "X"),
        ("நான் உனக்கு call செய்கிறேன்", "call", "NOUN"),
    ],
)
def test_an_english_word_has_its_own_class(text, form, upos):
    _, word = word_in(text, form)
    assert (word.upos, word.feats["Foreign"]) == (upos, "Yes")
