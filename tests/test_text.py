"""Sentences and tokens."""

import random
from itertools import pairwise

import pytest

import padam
from padam.text.sentences import LONGEST_SENTENCE

RULES = padam.load(model="rules")

# Tokens are separated by spaces, and sentences by ¶.
SPLITS = [
    ("पता: दिल्ली", "पता : दिल्ली"),
    ("पता:दिल्ली", "पता : दिल्ली"),
    ("वह दु:खी है", "वह दु:खी है"),
    ("अत: वह गया", "अत: वह गया"),
    ("बारिश हुई| हम रुके|", "बारिश हुई | ¶ हम रुके |"),
    ("बारिश हुई।हम रुके॥", "बारिश हुई । ¶ हम रुके ॥"),
    ("काम पूरा हुआ. सब घर गए.", "काम पूरा हुआ . ¶ सब घर गए ."),
    ("वह घर आई. सब खुश थे.", "वह घर आई . ¶ सब खुश थे ."),
    ("डॉ. ए. के. वर्मा आए।", "डॉ. ए. के. वर्मा आए ।"),
    ("डॉ.ए.के.वर्मा आए।", "डॉ.ए.के. वर्मा आए ।"),
    ("मंत्री पी. आर. सिंह बोले।", "मंत्री पी. आर. सिंह बोले ।"),
    ("५,२१,००० और 5,21,000, फिर 2.50.", "५,२१,००० और 5,21,000 , फिर 2.50 ."),
    ("07:45 बजे 12/03/2020 को 5वीं बार", "07:45 बजे 12/03/2020 को 5वीं बार"),
    ("स्\u200dथिति ठीक", "स्\u200dथिति ठीक"),
    ("माता-पिता 10-15 दिन", "माता-पिता 10 - 15 दिन"),
    ("“कौन है?” वह बोला। (ठीक।) चलो", "“ कौन है ? ” ¶ वह बोला । ¶ ( ठीक । ) ¶ चलो"),
    ("' चलो । ' वह गया", "' चलो । ' ¶ वह गया"),
    ("अरे... रुको?! हाँ", "अरे ... रुको ?! ¶ हाँ"),
    ("1. पहला नियम", "1 . पहला नियम"),
    (
        "देखें [1] 🙂 👩‍👩‍👧 https://example.org/a_b?x=1।",
        "देखें [ 1 ] 🙂 👩‍👩‍👧 https://example.org/a_b?x=1 ।",
    ),
    ("लिखें a.b@example.org, Dr. Rao's e-mail.", "लिखें a.b@example.org , Dr. Rao's e-mail ."),
    ("एक पंक्ति\nदूसरी\n\nनया अनुच्छेद", "एक पंक्ति दूसरी ¶ नया अनुच्छेद"),
    ("திரு. மு.க. ராமன் 2010-ல் வந்தார். இங்கே வா.", "திரு. மு.க. ராமன் 2010-ல் வந்தார் . ¶ இங்கே வா ."),
    ("शीर्षक\nஅவன் வந்தான்.", "शीर्षक ¶ அவன் வந்தான் ."),
]
PIECES = [
    *"।.?|:-'\"()[]{}\\,\n\t  \u200d\u093c\u094d\0🙂a1",
    "डॉ",
    "आई",
    "घर",
    "வா",
    "www.x.in",
    "\r\n",
]


def noise(seed):
    rng = random.Random(seed)
    return "".join(rng.choices(PIECES, k=rng.randrange(60)))


@pytest.mark.parametrize(("text", "expected"), SPLITS)
def test_splits(text, expected):
    assert " ¶ ".join(" ".join(word.text for word in s.words) for s in RULES(text)) == expected


@pytest.mark.parametrize("model", ["rules", "default"])
def test_no_character_is_lost_and_offsets_are_into_the_input(model):
    pipeline = padam.load(model=model)
    for text in [*map(noise, range(300)), *(text for text, _ in SPLITS)]:
        sentences = pipeline(text)
        words = [word for sentence in sentences for word in sentence.words]
        assert "".join(word.text for word in words) == "".join(text.split())
        assert all(text[view.start : view.end] == view.text for view in [*words, *sentences])
        assert all(word.lemma and word.upos for word in words)


def test_blocks_do_not_change_the_sentences():
    for seed in range(300):
        text = noise(seed)
        cuts = sorted(random.Random(seed).choices(range(len(text) + 1), k=8))
        blocks = [text[start:end] for start, end in pairwise([0, *cuts, len(text)])]
        whole, cut = (
            [span for spans in RULES._annotator.spans(parts) for span in spans]
            for parts in ([text], blocks)
        )
        assert cut == whole


def test_a_sentence_in_neither_script_follows_the_one_before():
    sentences = RULES("Hello!\nவீடு.\n2010\nघर।\nOK", lines=True)
    assert [sentence.lang for sentence in sentences] == ["hi", "ta", "ta", "hi", "hi"]


def test_a_line_is_a_sentence_on_request():
    assert [s.text for s in RULES("आओ। बैठो\nचलो\n\n", lines=True)] == ["आओ। बैठो", "चलो"]


@pytest.mark.parametrize("text", ["घर " * 5000, "क" * 10_000, "क-" * 5000, "." * 10_000])
def test_long_unpunctuated_text_is_split(text):
    sentences = RULES(text)
    assert max(len(sentence.text) for sentence in sentences) <= LONGEST_SENTENCE
    assert "".join(w.text for s in sentences for w in s.words) == text.replace(" ", "")


def test_empty_text_has_no_sentence():
    assert RULES("") == RULES(" \n\n") == []


def test_each_sentence_goes_to_its_own_language():
    assert [sentence.lang for sentence in RULES("वह आया। அவன் வந்தான்.")] == ["hi", "ta"]
