"""Weighs the evidence for a spelling, on words and sentences that the models have not seen."""

import random
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from math import inf

import numpy as np

from padam.engine import Archive
from padam.grammar import grammar
from padam.speech.sounds import readable
from padam.tables.typed import Weights
from padam.transliteration.typed.context import Context
from padam.transliteration.typed.english import EnglishWords
from padam.transliteration.typed.evidence import EVIDENCE, Breadth, Search, symbols
from typed_pairs import Row
from typed_speech import hurried
from typed_words import Sentence, is_word

NAMES = (*EVIDENCE, "context")
MOST_WORDS, NEAR = 25_000, 2
COMMON_WORDS = 1000  # A word that is asked for alone is at times an everyday one.
HURRY = 0.6  # The share of the words of a sentence that are typed in a hurry.
ROUNDS, SHRINKING = 10, 2.0

Case = tuple[list[tuple[float, ...]], int | None]  # Each spelling's evidence, and the right one.


def learn_weights(
    code: str,
    models: Archive,
    words: Sequence[Row],
    sentences: Sequence[Sentence],
    rows: Iterable[Row],
) -> Weights:
    """The sentences are typed as `rows` have their words, or else as padam would."""
    english = EnglishWords(grammar(code), models)
    search = Search(grammar(code), models, english)
    context = Context(models["typed_context"], symbols(models, "context"), 1)

    @cache
    def spellings(typed: str) -> dict[str, tuple[float, ...]]:
        outputs, (weight, loan, *_) = search.outputs(typed, Breadth()), english.read(typed)
        is_guessed = weight < inf and not loan and (not outputs or outputs[0][2] == inf)
        return search.evidence(typed, outputs, loan, english.guess(typed) if is_guessed else "")

    def case(word: str, typed: str, before: Sequence[int] = (), after: Sequence[int] = ()) -> Case:
        found, fits = spellings(typed), []
        for one in found:
            labels = [*before, context.label(search.spell(one)), *after]
            fits.append(context.weigh(labels) if before or after else 0.0)
        right = next((i for i, one in enumerate(found) if one == word), None)
        return [(*one, fit) for one, fit in zip(found.values(), fits, strict=True)], right

    among: list[Case] = []
    running: dict[tuple[str, str], None] = {}
    for sentence, typed in _typed(code, sentences, rows):
        labels = [context.label(search.spell(word)) for word in sentence]
        among += [
            case(word, one, labels[:at][-2 * NEAR :], labels[at + 1 :][: 2 * NEAR])
            for at, (word, one) in enumerate(zip(sentence, typed, strict=True))
            if one and len(among) < MOST_WORDS
        ]
        running |= dict.fromkeys(pair for pair in zip(sentence, typed, strict=True) if pair[1])
    alone = [*((row.word, row.typed) for row in words), *list(running)[:COMMON_WORDS]]
    both = _fitted("alone", [case(*pair) for pair in alone]), _fitted("among", among)
    return dict(zip(NAMES, zip(*both, strict=True), strict=True))


def _typed(
    code: str, sentences: Iterable[Sentence], rows: Iterable[Row]
) -> Iterator[tuple[Sentence, list[str]]]:
    chance, given = random.Random(0), defaultdict[str, list[str]](list)
    for row in rows:
        given[row.word] += [row.typed] * row.weight

    def typed(word: str) -> str:
        if not is_word(code, word):
            return ""
        careful = chance.choice(given[word]) if word in given else readable(word, code)
        return hurried(code, careful, chance) if chance.random() < HURRY else careful

    return ((sentence, list(map(typed, sentence))) for sentence in sentences)


def _fitted(name: str, cases: Sequence[Case]) -> list[float]:
    """The weights of a log-linear model, by Newton's method. The least sum is the best."""
    solved = [(found, right) for found, right in cases if right is not None]
    evidence = np.zeros((len(solved), max(len(found) for found, _ in solved), len(NAMES)))
    absent = np.full(evidence.shape[:2], 1e9)
    for at, (found, right) in enumerate(solved):
        evidence[at, : len(found)] = np.subtract(found, found[right])
        absent[at, : len(found)] = 0
    weights = np.zeros(len(NAMES))
    for _ in range(ROUNDS):
        chances = np.exp(-evidence @ weights - absent)
        chances /= chances.sum(1, keepdims=True)
        expected = np.einsum("ij,ijk->ik", chances, evidence)
        spread = (evidence - expected[:, None]).reshape(-1, len(NAMES))
        curvature = (spread * chances.reshape(-1, 1)).T @ spread + SHRINKING * np.eye(len(NAMES))
        weights += np.linalg.solve(curvature, expected.sum(0) - SHRINKING * weights)
    best = (evidence @ weights + absent).argmin(1)
    right_ones = sum(found == right for found, (_, right) in zip(best, solved, strict=True))
    print(f"{name}: {right_ones / len(cases):.1%} of {len(cases)} held-back words", file=sys.stderr)
    return [float(weight) for weight in weights]
