"""A corpus's habits with lemmas, as small edits to the analyser's lemma or to the word as typed."""

import unicodedata
from functools import partial

from padam.engine.edits import Editor, Evidence
from padam.engine.weights import Weights
from padam.grammar import Grammar

ANALYSED, TYPED = "lemma", "form"
_INVISIBLE = str.maketrans("", "", "\u200b\u200c\u200d\ufeff\u00ad")

# Stored models depend on these, and on their order. engine/edits.pyx explains the names.
EVIDENCE = Evidence(
    (
        *("kind", "kind word_class", "kind word1 lemma1", "kind word2 lemma2", "same word3"),
        *("lemma same", "lemma tag", "form tag bare", "same_spelled same tag"),
    )
)


def editor(edits: list[str], weights: Weights) -> Editor:
    applied = [None if edit == ANALYSED else partial(apply_edit, edit) for edit in edits]
    return Editor(EVIDENCE, weights, applied)


def apply_edit(edit: str, form: str, lemma: str) -> str:
    """An edit is `base`, or `base⇥old⇥new⇥where`: at the `end`, or the `first` place."""
    if edit == ANALYSED:
        return lemma
    base, _, change = edit.partition("\t")
    text = lemma if base == ANALYSED else form.translate(_INVISIBLE) or form
    if not change:
        return text
    old, new, where = change.split("\t")
    if where == "first" and old in text:
        return text.replace(old, new, 1) or lemma
    return (text.removesuffix(old) + new or lemma) if text.endswith(old) else lemma


def edit_for(wanted: str, form: str, lemma: str, grammar: Grammar) -> str:
    """The simplest edit that gives a corpus's lemma, but for marks that corpora often leave out."""
    bases = {ANALYSED: lemma, TYPED: apply_edit(TYPED, form, lemma)}
    for base, text in bases.items():
        if plain(text, grammar) == plain(wanted, grammar):
            return base
    changes = {base: _change(text, wanted) for base, text in bases.items()}
    base = min(changes, key=lambda base: len(changes[base][0] + changes[base][1]))
    return "\t".join([base, *changes[base]])


def _change(text: str, wanted: str) -> tuple[str, str, str]:
    start = _shared(text, wanted)
    end = _shared(text[start:][::-1], wanted[start:][::-1])
    old, new = text[start : len(text) - end], wanted[start : len(wanted) - end]
    if end and old and text.replace(old, new, 1) == wanted:
        return old, new, "first"
    return text[start:], wanted[start:], "end"


def _shared(one: str, other: str) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((i for i, (a, b) in pairs if a != b), min(len(one), len(other)))


def plain(lemma: str, grammar: Grammar) -> str:
    """In NFC, and without the differences that corpora do not keep up: खड़ा is खडा."""
    lemma = unicodedata.normalize("NFC", lemma)
    folded = grammar.look_up("lemma_fold", lemma)
    return lemma if folded is None else folded
