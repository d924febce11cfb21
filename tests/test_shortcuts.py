"""The quick ways through new text give what the general patterns give."""

import random
import re
from itertools import chain

import padam
from padam.engine.characters import Characters
from padam.text import sentences
from padam.text.tokens import Tokenizer

HINDI = ["घर", "वह गया", "पिता ने कहा", "ऐसा", "कि", "डॉ", "ए"]
TAMIL = ["என்று", "அவன்", "டாக்டர்", "என்றான்", "வந்தான்"]
MARKS = [
    *" " * 12,
    *"\n\n\n।?!.\"”“‘’'(),;:-॥|…4१x॰०\ufeff\x1cाำ\u200d😀",
    *["? ", "!\n", "।\n", ". ", ".\n", "?”\n", '।"\n', "\n\n", "http://a", ":)"] * 2,
]


def texts():
    chance = random.Random(0)
    for _ in range(2000):
        pieces = 4 * chance.choice([HINDI, TAMIL, HINDI + TAMIL]) + MARKS
        text = "".join(chance.choices(pieces, k=chance.randint(1, 20)))
        cut = chance.randint(0, len(text))
        yield [text[:cut], text[cut:]]


def test_characters_are_asked_about_once():
    asked = []
    digits = Characters(lambda one: asked.append(one) or one.isdigit())
    assert [digits.only(text) for text in ("1१", "a😀", "a1", "")] == [True, False, None, None]
    assert digits.runs("1१a😀1") == [(True, "1१"), (False, "a😀"), (True, "1")]
    assert (digits.among("1१"), sorted(digits.among("a1a"))) == ([True], [False, True])
    assert asked == [*"1१a😀"]


def test_plain_sentences_end_where_any_other_would(monkeypatch):
    annotator = padam.load()._annotator
    quick = [list(annotator.spans(blocks)) for blocks in texts()]
    monkeypatch.setattr(sentences, "_plain_sentence", lambda: re.compile("(?!)"))
    for blocks, found in zip(texts(), quick, strict=True):
        assert [*chain(*found)] == [*chain(*annotator.spans(blocks))], blocks


def test_words_among_marks_are_cut_as_any_other_chunk(monkeypatch):
    tokenizer = padam.load()._annotator.new_tokenizer()
    chunks = sorted({chunk for blocks in texts() for chunk in "".join(blocks).split()})
    quick = [list(tokenizer.scan(chunk)) for chunk in chunks]
    monkeypatch.setattr(Tokenizer, "_scan_apart", lambda *_: None)
    assert quick == [list(tokenizer.scan(chunk)) for chunk in chunks]
