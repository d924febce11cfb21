"""Bajaj's three phases: words into bases and suffixes, by comparing the words alone."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

SHORTEST_BASE = 2  # One letter begins too many words to be a base.
# In a long text almost any ending follows some word by chance. So a suffix cuts new bases only if
# it has this share of the decompositions, which in a short text every suffix has.
LEAST_SHARE = 0.002


class Cut(NamedTuple):
    base: str
    suffix: str
    phase: int
    round: int


class Decomposition(NamedTuple):
    cuts: dict[str, Cut]  # By word.
    undecomposed: list[str]

    def base_counts(self) -> Counter[str]:
        return Counter(cut.base for cut in self.cuts.values())

    def suffix_counts(self) -> Counter[str]:
        return Counter(cut.suffix for cut in self.cuts.values())

    def characteristics(self) -> dict[str, list[str]]:
        """Phase 3: the suffixes that each base takes."""
        suffixes = defaultdict(list)
        for cut in sorted(self.cuts.values()):
            suffixes[cut.base].append(cut.suffix)
        return dict(suffixes)


def decompose(words: Iterable[str], known: Iterable[str] = ()) -> Decomposition:
    """Phases 1 and 2, until a round finds nothing. `known` words serve as bases and are not cut."""
    pending = sorted(set(words))
    bases = {*pending, *known}
    cuts: dict[str, Cut] = {}
    for number in range(1, len(pending) + 1):
        for word in pending:
            if base := longest_base(word, bases):
                cuts[word] = Cut(base, word[len(base) :], 1, number)
        suffixes = productive(Counter(cut.suffix for cut in cuts.values()))
        for word in pending:
            if word not in cuts and (suffix := best_suffix(word, suffixes)):
                cuts[word] = Cut(word[: -len(suffix)], suffix, 2, number)
        found = [cuts[word].base for word in pending if word in cuts]
        if not found:
            break
        bases.update(found)
        pending = [word for word in pending if word not in cuts]
    return Decomposition(cuts, pending)


def longest_base(word: str, bases: Collection[str]) -> str | None:
    """Phase 1: the longest other word with which this one begins."""
    starts = (word[:length] for length in range(len(word) - 1, SHORTEST_BASE - 1, -1))
    return next((start for start in starts if start in bases), None)


def productive(frequencies: Counter[str]) -> dict[str, int]:
    least = LEAST_SHARE * frequencies.total()
    return {suffix: count for suffix, count in frequencies.items() if count >= least}


def best_suffix(word: str, suffixes: Mapping[str, int]) -> str | None:
    """Phase 2: the longest suffix that is a sequence of suffixes, or else the most frequent."""
    endings = [word[at:] for at in range(SHORTEST_BASE, len(word)) if word[at:] in suffixes]
    sequences = (ending for ending in endings if _is_sequence(ending, suffixes))
    return next(sequences, None) or max(endings, key=suffixes.__getitem__, default=None)


def _is_sequence(ending: str, suffixes: Collection[str]) -> bool:
    return any(
        ending[:at] in suffixes and (ending[at:] in suffixes or _is_sequence(ending[at:], suffixes))
        for at in range(1, len(ending))
    )
