"""Sentences and tokens."""

from itertools import pairwise

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import padam
from padam.text.sentences import LONGEST_SENTENCE
from seeded import seeded

RULES = padam.load(model="rules")
PIPELINES = {"rules": RULES, "default": padam.load()}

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
    ("“कौन है?” वह बोला। (ठीक।) चलो", "“ कौन है ? ” वह बोला । ¶ ( ठीक । ) ¶ चलो"),
    ("' चलो । ' वह गया", "' चलो । ' ¶ वह गया"),
    ("अरे... रुको?! हाँ", "अरे ... रुको ?! ¶ हाँ"),
    ("1. पहला नियम", "1 . पहला नियम"),
    (
        "देखें [1] 🙂 👩‍👩‍👧 https://example.org/a_b?x=1।",
        "देखें [ 1 ] 🙂 👩‍👩‍👧 https://example.org/a_b?x=1 ।",
    ),
    ("लिखें a.b@example.org, Dr. Rao's e-mail.", "लिखें a.b@example.org , Dr. Rao's e-mail ."),
    ("Mrs. J. Rao आईं. Mx. राव", "Mrs. J. Rao आईं . ¶ Mx . ¶ राव"),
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
PIECES += ["Dr", "दु", "ல்", "2010", "…", "\u00a0", "\x1c"]
SCRIPTS = st.characters(min_codepoint=0x900, max_codepoint=0xBFF)
TEXTS = st.lists(st.sampled_from(PIECES) | SCRIPTS | st.characters(), max_size=60).map("".join)
TEXTS |= st.lists(st.sampled_from(PIECES), min_size=10, max_size=60).map("".join)


@pytest.mark.parametrize(("text", "expected"), SPLITS)
def test_splits(text, expected):
    assert " ¶ ".join(" ".join(word.text for word in s.words) for s in RULES(text)) == expected


@pytest.mark.parametrize("model", PIPELINES)
@seeded(150)
@given(text=TEXTS)
@example(text="\n".join(text for text, _ in SPLITS))
def test_no_character_is_lost_and_offsets_are_into_the_input(model, text):
    sentences = PIPELINES[model](text)
    words = [word for sentence in sentences for word in sentence.words]
    assert "".join(word.text for word in words) == "".join(text.split())
    assert all(text[view.start : view.end] == view.text for view in [*words, *sentences])
    assert all(word.end <= following.start for word, following in pairwise(words))
    assert all(word.lemma and word.upos for word in words)


@seeded(150)
@given(text=TEXTS, places=st.lists(st.integers(0, 200), max_size=8))
def test_blocks_do_not_change_the_sentences(text, places):
    cuts = sorted(place % (len(text) + 1) for place in places)
    blocks = [text[start:end] for start, end in pairwise([0, *cuts, len(text)])]
    whole, cut = (
        [span for spans in RULES._annotator.spans(parts) for span in spans]
        for parts in ([text], blocks)
    )
    assert cut == whole


@seeded(150)
@given(word=st.text(SCRIPTS, min_size=1, max_size=6), mark=st.sampled_from(",.;?!)।॥。؟"))
def test_the_quick_way_with_a_word_and_a_mark_gives_the_same_tokens(word, mark):
    tokenizer = RULES._annotator.new_tokenizer()
    assert tokenizer.chunks[word + mark] == tuple(tokenizer.scan(word + mark))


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
