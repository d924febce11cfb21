"""The weights of the one-archive tagger, from counts. A weight is minus a natural logarithm.

Together they are a trigram hidden Markov model. Its states are *classes*: a tag, or a tag and one
very common word (`PSP ने`), since such a word says more of its neighbours than its tag does.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from padam.base.records import Analysis
from padam.tables.morphemes import shares
from padam.tables.tengram.tables import NO_TAG

ANY = "*"
# What finer tags most often spell out. A key keeps these when it gives up the other features.
CHIEF_FEATURES = ("Case=", "VerbForm=")
EDGE = ""  # The class before and after a sentence.

# Each was chosen on held-back parts of the Hindi and Tamil training files.
_OWN_CLASS_COUNT = 20  # A word this common has classes of its own,
_MOST_OWN_CLASSES = 300  # unless this many are commoner: more would add size and little else.
_ANALYSIS_TRUST = 0.5  # What the analyser says of a word is worth half an occurrence of it.
_KEY_SMOOTHING = 1  # A wider key is worth one word beside a narrower key's own.
_LEAST_SHARE = 0.003  # A rarer tag is not offered for an analysis.
_DISCOUNT = 0.8  # Off each count, for the sequences that were not seen.
_NOVELTY = 4  # More for them with each kind of class that did follow, as in Witten and Bell.
_LEAST_TRIGRAM = 2  # A trigram seen once is dropped, which halves the table.
_TRUSTED_DIGITS = 5.5  # Sequences weigh in full from 10 ** 5.5 words, and at 0.7 from 7,000.

Weights = dict[str, float]


@dataclass(eq=False, slots=True)
class Word:
    """A word with its tags. Its occurrences share one object, by which they are counted."""

    spelled: str
    analyses: tuple[Analysis, ...]
    tag: str
    other: str  # The tag of the other column.


class History(NamedTuple):
    """What may follow up to two classes, as weights beside those of a class with no history."""

    backoff: float
    following: Weights


def own_classes(words: Counter[Word]) -> set[str]:
    counts: Counter[str] = Counter()
    for word, times in words.items():
        counts[word.spelled] += times
    commonest = counts.most_common(_MOST_OWN_CLASSES)
    return {word for word, n in commonest if n >= _OWN_CLASS_COUNT and word.split() == [word]}


def class_of(word: Word, own: set[str]) -> str:
    return f"{word.tag} {word.spelled}" if word.spelled in own else word.tag


def after(history: tuple[str, ...], name: str) -> tuple[str, ...]:
    """The history that follows a class. Of the word before that, only its tag is remembered."""
    return (*(before.partition(" ")[0] for before in history[-1:]), name)


def word_weights(words: Counter[Word], own: set[str]) -> dict[str, Weights]:
    """A class's count beside the trust in the analyser, whose weights they will compete with."""
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, times in words.items():
        counts[word.spelled][class_of(word, own)] += times
    return {
        spelled: {name: -math.log(n / _ANALYSIS_TRUST) for name, n in classes.most_common()}
        for spelled, classes in sorted(counts.items())
    }


def keys_of(analysis: Analysis) -> list[str]:
    """What the weights know of an analysis, from the most that they can to nothing."""
    upos, feats, kind, source = analysis.upos, analysis.feats, analysis.word_class, analysis.source
    chief = [feature for feature in feats.split("|") if feature.startswith(CHIEF_FEATURES)]
    levels = (
        (upos, feats, kind, source),
        (upos, "|".join([*chief, ANY]), kind, source),
        (upos, ANY, kind, source),
        (upos, ANY, ANY, source),
        (upos, ANY, ANY, ANY),
        (ANY, ANY, ANY, ANY),
    )
    return ["\t".join(level) for level in dict.fromkeys(levels)]


def _likelihoods(word: Word) -> Iterator[tuple[Analysis, float]]:
    least = min(analysis.weight for analysis in word.analyses)
    likelihoods = [math.exp(least - analysis.weight) for analysis in word.analyses]
    return zip(word.analyses, (share / sum(likelihoods) for share in likelihoods), strict=True)


def analysis_weights(words: Counter[Word]) -> dict[str, Weights]:
    """Each spelling counts once however common it is, since unseen words are like rare ones."""
    totals: Counter[str] = Counter()
    for word, times in words.items():
        totals[word.spelled] += times
    counts: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    wider: dict[str, str | None] = {}
    for word, times in words.items():
        for analysis, likelihood in _likelihoods(word):
            keys = keys_of(analysis)
            for key, above in reversed(list(zip(keys, [*keys[1:], None], strict=True))):
                counts[key][word.tag] += likelihood * times / totals[word.spelled]
                wider.setdefault(key, above)
    smoothed: dict[str, dict[str, float]] = {}
    for key, above in wider.items():  # A key comes after the one that it falls back on.
        prior = smoothed[above].items() if above else shares(counts[key]).items()
        smoothed[key] = shares({tag: counts[key][tag] + _KEY_SMOOTHING * p for tag, p in prior})
    # Many treebanks have no symbols, and a symbol is more like a mark than like any word.
    symbol, mark = ("\t".join([upos, ANY, ANY, ANY]) for upos in ("SYM", "PUNCT"))
    if mark in smoothed:
        smoothed.setdefault(symbol, smoothed[mark])
    return {
        key: {
            tag: -math.log(share)
            for tag, share in sorted(tags.items(), key=lambda pair: -pair[1])
            if share >= min(_LEAST_SHARE, max(tags.values()))
        }
        for key, tags in sorted(smoothed.items())
    }


def sequence_weights(
    sentences: Sequence[Sequence[Word]], own: set[str], tags: Sequence[str]
) -> dict[tuple[str, ...], History]:
    """Absolute discounting, as ratios to each class's own probability.

    The weights of words are of a class given the word, and the ratio turns them about.
    """
    counts: defaultdict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
    counts[()].update(tags)  # A tag that only very common words took may still be guessed.
    for sentence in sentences:
        history: tuple[str, ...] = (EDGE,)
        for name in [
            *(class_of(word, own) if word.tag != NO_TAG else None for word in sentence),
            EDGE,
        ]:
            if name is None:
                history = ()
                continue
            for start in range(len(history) + 1):
                counts[history[start:]][name] += 1
            history = after(history, name)
    trust = min(math.log10(counts[()].total()) / _TRUSTED_DIGITS, 1)
    alone = shares(dict(counts.pop(())))
    chances: dict[tuple[str, ...], dict[str, float]] = {(): alone}
    weights: dict[tuple[str, ...], History] = {(): History(0, dict.fromkeys(alone, 0.0))}
    for history in sorted(counts, key=lambda history: (len(history), history)):
        least = _LEAST_TRIGRAM if len(history) > 1 else 1
        kept = {name: n - _DISCOUNT for name, n in counts[history].most_common() if n >= least}
        if kept:
            total = counts[history].total() + _NOVELTY * len(counts[history])
            shorter = chances[history[1:]]
            spare = 1 - sum(kept.values()) / total
            chances[history] = {c: n / total + spare * shorter[c] for c, n in kept.items()}
            ratios = {c: trust * math.log(alone[c] / p) for c, p in chances[history].items()}
            weights[history] = History(-trust * math.log(spare), ratios)
    return weights


def other_tags(words: Counter[Word]) -> dict[str, Weights]:
    """The tag of the other column, by `tag⇥word`, or else by `tag⇥` and an analysis's key."""
    counts: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    by_word: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, times in words.items():
        if word.other != NO_TAG:
            by_word[f"{word.tag}\t{word.spelled}"][word.other] += times
            for analysis, likelihood in _likelihoods(word):
                for key in keys_of(analysis):
                    counts[f"{word.tag}\t{key}"][word.other] += likelihood
    nothing = "\t".join([ANY] * 4)
    table: dict[str, Weights] = {}
    for key, others in sorted(counts.items()):
        tag = key.partition("\t")[0]
        if key == f"{tag}\t{nothing}" or len(counts[f"{tag}\t{nothing}"]) > 1:
            other = max(others, key=others.__getitem__)
            table[key] = {other: 1 - math.log(others[other] / (sum(others.values()) + 1))}
    for key, seen in sorted(by_word.items()):
        tag = key.partition("\t")[0]
        if len(counts[f"{tag}\t{nothing}"]) > 1:
            table[key] = {seen.most_common(1)[0][0]: 0}
    return table
