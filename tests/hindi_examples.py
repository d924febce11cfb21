"""Reads the tables of examples in the tests of Hindi tagging."""

import re

from padam.formats.plain import bracketed


def lines(text):
    return [line for line in text.strip().splitlines() if not line.startswith("#")]


def words_of(example):
    """An example is its groups in brackets, with `/UPOS` on the words whose tag matters."""
    return re.sub(r"\[\w+ |]|/[A-Z]+", "", example).split()


def check(pipeline, example):
    sentence = pipeline.tag(words_of(example))
    assert bracketed(sentence) == re.sub(r"/[A-Z]+", "", example)
    tags = [word.partition("/")[2] for word in re.sub(r"\[\w+ |]", "", example).split()]
    assert [tag and word.upos for word, tag in zip(sentence.words, tags, strict=True)] == tags
