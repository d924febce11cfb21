"""Scores a tagger's output against a corpus."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import chain
from statistics import fmean
from typing import Any

from padam.base.features import FEATURES
from padam.document import group_spans
from padam.files.conllu import Annotated, Token
from padam.grammar import grammar
from padam.tables.morphemes import LEAST_PROBABILITY
from padam.tagging.cascade import CascadeTagger
from padam.tagging.lattice import Reading, Tagging
from padam.tagging.lemmas import plain

_CONFUSIONS_SHOWN = 10
_COLUMNS = ("upos", "xpos", "lemma", "feats")


def percent(part: float, whole: float) -> float:
    return round(100 * part / whole, 2) if whole else 0.0


def f_measure(right: int, found: int, gold: int) -> dict[str, float]:
    return {
        "count": gold,
        "precision": percent(right, found),
        "recall": percent(right, gold),
        "f": percent(2 * right, found + gold),
    }


def _is_right(column: str, used: set[str], gold: Token, found: Reading, code: str) -> bool:
    """A feature that is not among those `used` by the corpus is ignored."""
    one, other = getattr(gold, column), getattr(found, column)
    if one == other:
        return True
    if column == "lemma":
        return plain(one, grammar(code)) == plain(other, grammar(code))
    if column != "feats":
        return False
    return FEATURES[one] == {name: value for name, value in FEATURES[other].items() if name in used}


def scores_by_tag(pairs: Sequence[tuple[str, str]]) -> dict[str, dict[str, float]]:
    """For (gold, predicted) pairs; the commonest tags first."""
    gold, found = Counter(tag for tag, _ in pairs), Counter(tag for _, tag in pairs)
    right = Counter(tag for tag, other in pairs if tag == other)
    tags = sorted(gold | found, key=lambda tag: (-gold[tag], tag))
    return {tag: f_measure(right[tag], found[tag], gold[tag]) for tag in tags}


def score(
    corpus: Sequence[Annotated],
    taggings: Sequence[Tagging],
    known: Sequence[bool],
    codes: Sequence[str],
) -> dict[str, Any]:
    """Percentages, over the corpus's columns. `known` is by word, and `codes` by sentence."""
    gold = [token for sentence in corpus for token in sentence.tokens]
    readings = (word for tagging in taggings for word in tagging.readings)
    languages = (code for code, one in zip(codes, corpus, strict=True) for _ in one.tokens)
    words = list(zip(gold, readings, languages, strict=True))
    columns = [name for name in _COLUMNS if any(getattr(token, name) != "_" for token in gold)]
    used = {name for feats in {token.feats for token in gold} for name in FEATURES[feats]}
    report: dict[str, Any] = {"accuracy": {}, "tags": {}, "confusions": {}}
    for name, wanted in (("all", (True, False)), ("known", (True,)), ("unknown", (False,))):
        part = [word for word, is_known in zip(words, known, strict=True) if is_known in wanted]
        report["accuracy"][name] = {"words": len(part)} | {
            column: percent(sum(_is_right(column, used, *word) for word in part), len(part))
            for column in columns
        }
    for column in (name for name in ("upos", "xpos") if name in columns):
        pairs = [(getattr(token, column), getattr(word, column)) for token, word, _ in words]
        report["tags"][column] = scores_by_tag(pairs)
        report["confusions"][column] = _confusions(pairs, [token.form for token in gold])
    report["groups"] = _group_scores(corpus, taggings)
    return report


def _confusions(pairs: Sequence[tuple[str, str]], forms: Sequence[str]) -> list[dict[str, Any]]:
    wrong: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for pair, form in zip(pairs, forms, strict=True):
        if pair[0] != pair[1]:
            wrong[pair][form] += 1
    ranked = sorted(wrong.items(), key=lambda item: -item[1].total())[:_CONFUSIONS_SHOWN]
    return [
        {
            "gold": gold,
            "predicted": predicted,
            "count": examples.total(),
            "examples": [form for form, _ in examples.most_common(3)],
        }
        for (gold, predicted), examples in ranked
    ]


def _group_scores(
    corpus: Sequence[Annotated], taggings: Sequence[Tagging]
) -> dict[str, dict[str, float]]:
    """A group is right only if its kind and both its ends are."""
    gold, found, right = Counter[str](), Counter[str](), Counter[str]()
    for sentence, tagging in zip(corpus, taggings, strict=True):
        wanted = set(group_spans([token.group for token in sentence.tokens]))
        given = set(group_spans(tagging.groups))
        for counts, spans in ((gold, wanted), (found, given), (right, wanted & given)):
            counts.update(kind for kind, _, _ in spans)
    return {kind: f_measure(right[kind], found[kind], count) for kind, count in gold.most_common()}


def morpheme_scores(corpus: Sequence[Annotated], tagger: CascadeTagger) -> dict[str, Any]:
    """Precision, recall, F and perplexity of each tag under the morpheme model alone."""
    pairs, surprises = [], defaultdict(list)
    for sentence in corpus:
        pieces = sentence.pieces
        for at, token in enumerate(sentence.tokens):
            gold, odds = (
                getattr(token, tagger.column),
                tagger.probabilities(token.form, at in pieces),
            )
            pairs.append((gold, next(iter(odds))))
            surprises[gold].append(-math.log2(odds.get(gold, LEAST_PROBABILITY)))
    tags = scores_by_tag(pairs)
    for tag, bits in surprises.items():
        tags[tag]["perplexity"] = round(2 ** fmean(bits), 2)
    return {
        "column": tagger.column,
        "accuracy": percent(sum(gold == found for gold, found in pairs), len(pairs)),
        "perplexity": round(2 ** fmean(chain(*surprises.values())), 2),
        "tags": tags,
    }
