"""Syllables and stress, for any inventory."""

from collections.abc import Sequence

import pynini

from padam_grammars.phonology.phones import STRESS, SYLLABLE, Phones
from padam_grammars.strings import union


def syllabify(phones: Phones, clusters: pynini.Fst | None = None) -> pynini.Fst:
    """Every syllable takes the consonant before its vowel, or one of `clusters` after a coda."""
    vowel, consonant = phones.having("vowel"), phones.having("consonant")
    mark = phones.change(f"> {SYLLABLE}")
    rest = phones.any_of(" ".join(n for n, own in phones.features.items() if "vowel" not in own))
    between = pynini.Fst()
    # From the longest onset to none; each reading takes only what those before it left.
    left = rest.star.optimize()
    readings = [(rest.star, consonant), (rest.star, phones(""))]
    if clusters is not None:
        readings.insert(0, (rest.star + consonant, clusters))
    for coda, onset in readings:
        between |= left @ (coda + mark + onset)
        left = (left - (coda + onset).optimize()).optimize()
    return (rest.star + (vowel + (between + vowel).star + rest.star).ques).optimize()


def stress_first(phones: Phones) -> pynini.Fst:
    """Stresses the first syllable, if the word has one."""
    return phones.rule(
        phones.change(f"> {STRESS}"),
        phones.start,
        phones.having("consonant").star + phones.having("vowel"),
    )


def stress_heaviest(phones: Phones, weights: Sequence[pynini.Fst]) -> pynini.Fst:
    """Stresses the last of the heaviest syllables before the final one: क.ˈरें.गे, ˈक.वि.

    `weights` are the kinds of syllable, lightest first. The final syllable takes the stress only
    if it stands alone, or is the word's only one of the last kind: कि.ˈताब.
    """
    stress, dot = phones.change(f"> {STRESS}"), phones(SYLLABLE)
    ordinary = union(weights[:-1])
    patterns = [stress + ordinary, (ordinary + dot).star + stress + weights[-1]]
    for rank, heaviest in enumerate(weights):
        lighter, no_heavier = union(weights[:rank]), union(weights[: rank + 1])
        ending = (dot + lighter).star + dot + (ordinary | heaviest)
        patterns.append((no_heavier + dot).star + stress + heaviest + ending)
    stressed = union(patterns).optimize()
    others = phones.anything - pynini.project(stressed, "input").rmepsilon().optimize()
    return (stressed | others).optimize()
