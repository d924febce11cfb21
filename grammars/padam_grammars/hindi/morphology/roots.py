"""The open classes: listed roots in all their forms."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

import pynini

from padam.files.rows import Row
from padam_grammars.hindi.morphology.paradigms import FOLDER, inflected, paradigms, requirements
from padam_grammars.lexicon import Entry, check_entries, read_lexicon
from padam_grammars.records import compact
from padam_grammars.strings import any_of, cost, union

# What a reading costs by its word class, beside 0 for a closed class: पर is seldom "wing".
CLASS_WEIGHTS = {"adverb": 0.8, "adjective": 0.9, "noun": 1.0, "verb": 1.0, "name": 1.1}
# The verbs that serve as auxiliaries are also the commonest: की, दी, गया.
AUXILIARY = 0.5
# A reading of this weight or more is too rare to count as a qualifier missed: श्याम, "dark".
RARE = 2.0


def entries(rows: Iterable[Row] | None = None) -> list[Entry]:
    """The checked rows of a table: by default, of the project's own lexicon."""
    return check_entries(read_lexicon(FOLDER / "lexicon") if rows is None else rows, requirements())


def class_weight(paradigm: str, meaning: str) -> float:
    word_class = paradigms()[paradigm].word_class
    return AUXILIARY if word_class == "verb" and meaning != "main" else CLASS_WEIGHTS[word_class]


def roots(
    listed: list[Entry], source: str = "lexicon", morphemes: Mapping[tuple[str, str], str] = {}
) -> pynini.Fst:
    """Each form to its records. `morphemes` has the cuts of derived words, by lemma and paradigm.

    The class of a noun or adverb that is also an adjective ends in `.adjectival`.
    """
    kind = {name: paradigm.word_class for name, paradigm in paradigms().items()}
    adjectives = {
        entry.lemma
        for entry in listed
        if kind[entry.paradigm] == "adjective" and entry.weight < RARE
    }
    lemmas = defaultdict(list)
    for lemma, paradigm, meaning, weight in listed:
        adjectival = kind[paradigm] in ("noun", "name", "adverb") and lemma in adjectives
        word_class = f"{kind[paradigm]}.{meaning}" + ".adjectival" * adjectival
        weight += class_weight(paradigm, meaning)
        lemmas[paradigm, word_class, weight].append(morphemes.get((lemma, paradigm), lemma))
    return compact(
        union(
            inflected(any_of(words), paradigm, word_class, source=source) + cost(weight)
            for (paradigm, word_class, weight), words in lemmas.items()
        )
    )
