"""Carries the labels of padam's words over to spaCy's tokens.

padam tags its own words, which its grammars and models know. These are cut into pieces wherever a
token begins, and each token takes the labels of its main piece.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import regex
from spacy.tokens import Span

import padam

# Marks that are no part of a lemma when they stick to a word: the ॥ of गए॥, but not the - of -7.
_STUCK = regex.compile(r"[\p{Terminal_Punctuation}\p{Quotation_Mark}\p{Ps}\p{Pe}|…]+")


class Reading(NamedTuple):
    """The labels of a word, of a piece of one, or of a token."""

    word: "padam.Word"
    sentence: int
    group: "padam.Group | None"
    is_head: bool


def read_tokens(
    pipeline: "padam.Pipeline", tokens: Span, *, one_sentence: bool
) -> list[Reading | None]:
    """A reading for each token, or None for white space."""
    text, starts = _written(tokens)
    sentences = pipeline(text.replace("\n", " "), lines=True) if one_sentence else pipeline(text)
    pieces: list[list[Reading]] = [[] for _ in starts]
    for sentence in sentences:
        for piece in _pieces(pipeline, sentence, starts):
            pieces[bisect_right(starts, piece.word.start) - 1].append(piece)
    return [_joined(own, text) if own else None for own in pieces]


def _written(tokens: Span) -> tuple[str, list[int]]:
    """The text, and where each token starts in it.

    A Doc made from a list of words has a space before each full stop. That space is left out, or
    डॉ . would end a sentence.
    """
    parts, starts, length = [], [], 0
    before = space = ""
    for token in tokens:
        if token.text == "." and _is_word(before):
            space = ""
        parts += [space, token.text]
        starts.append(length + len(space))
        length = starts[-1] + len(token)
        before, space = token.text, token.whitespace_
    return "".join(parts), starts


def _is_word(text: str) -> bool:
    return any(map(str.isalnum, text))


def _pieces(
    pipeline: "padam.Pipeline", sentence: "padam.Sentence", starts: list[int]
) -> Iterator[Reading]:
    """If any word is cut, the sentence is tagged again in pieces, to label those."""
    cut = [_cut(word, starts) for word in sentence.words]
    forms = [piece.text for pieces in cut for piece in pieces]
    retagged = iter(pipeline.tag(forms).words if len(forms) > len(cut) else sentence.words)
    group_at = {word.start: group for group in sentence.groups for word in group.words}
    for word, pieces in zip(sentence.words, cut, strict=True):
        labels = [next(retagged) for _ in pieces]
        main = 0
        if len(pieces) == 1:
            labels = [word]
        else:
            lettered = [i for i, piece in enumerate(pieces) if _is_word(piece.text)]
            if len(lettered) == 1:  # डॉ is the word डॉ. in all but its full stop.
                labels[lettered[0]] = word
            # The last piece of the word's own class: पिता in माता-पिता, उस in उसने.
            main = max(lettered or [0], key=lambda i: (labels[i].upos == word.upos, i))
        group = group_at.get(word.start)
        is_head = group is not None and group.head.start == word.start
        for i, (piece, label) in enumerate(zip(pieces, labels, strict=True)):
            if label is not piece:
                label = label._replace(text=piece.text, start=piece.start, end=piece.end)
            yield Reading(label, sentence.start, group, is_head and i == main)


def _cut(word: "padam.Word", starts: list[int]) -> list["padam.Word"]:
    inside = starts[bisect_right(starts, word.start) : bisect_left(starts, word.end)]
    if not inside:
        return [word]
    return [
        word._replace(text=word.text[start - word.start : end - word.start], start=start, end=end)
        for start, end in pairwise([word.start, *inside, word.end])
    ]


def _rank(piece: Reading) -> tuple[bool, ...]:
    """A word outranks a mark and an abbreviation (ரூ.500), and a group's head another word."""
    text, upos = piece.word.text, piece.word.upos
    return _is_word(text), upos != "PUNCT", not text.endswith("."), piece.is_head


def _joined(pieces: list[Reading], text: str) -> Reading:
    """The main piece, with the lemmas of all."""
    if len(pieces) == 1:
        return pieces[0]
    main = max(pieces, key=_rank)
    words = [piece.word for piece in pieces]
    if _is_word(main.word.text):
        kept = [i for i, word in enumerate(words) if not _STUCK.fullmatch(word.text)]
        first = 0 if words[0].text == "." else kept[0]  # As in .5.
        words = words[first : kept[-1] + 1]
    rest = (text[before.end : word.start] + word.lemma for before, word in pairwise(words))
    return main._replace(word=main.word._replace(lemma=words[0].lemma + "".join(rest)))
