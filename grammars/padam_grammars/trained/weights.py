"""The weights of words, of analyses and of sequences of tags."""

from collections.abc import Mapping

import pynini
from pynini.lib import pynutil

from padam.tables.weights import ANY, CHIEF_FEATURES, EDGE, History, Weights, after
from padam_grammars.records import any_but, cell, compact
from padam_grammars.strings import any_of, cost, delete, insert, literal, union
from padam_grammars.trained.lookup import Builder, lookup

# For each step to a wider key, so that a wider one decides only where no narrower one is listed.
BACKOFF = 4


def table(weights: Mapping[str, Weights], lift: float = 0) -> pynini.Fst:
    return lookup(
        (key, [(name, max(weight + lift, 0)) for name, weight in choices.items()])
        for key, choices in weights.items()
    )


def chief_features() -> pynini.Fst:
    """`Case=Nom|Gender=Masc` to `Case=Nom|*`."""
    feature = any_but("\t|").star.optimize()
    chief = (any_of(CHIEF_FEATURES) + feature).optimize()
    one = chief + insert("|") | pynutil.delete(feature - chief)
    return one + (delete("|") + one).star + insert(ANY)


def analysis_keys() -> pynini.Fst:
    """A record to `UPOS⇥FEATS⇥class⇥source`, and to the same with more and more left open."""
    kept, tab = cell(), literal("\t")
    left_open = pynutil.delete(cell()) + insert(ANY)
    levels = {
        0: (kept, kept, kept, kept),
        0.5: (kept, chief_features(), kept, kept),
        1: (kept, left_open, kept, kept),
        2: (kept, left_open, left_open, kept),
        3: (kept, left_open, left_open, left_open),
        4: (left_open, left_open, left_open, left_open),
    }
    keys = union(
        cost(BACKOFF * step) + upos + tab + feats + tab + word_class + tab + source
        for step, (upos, feats, word_class, source) in levels.items()
    )
    return compact(pynutil.delete(cell()) + delete("\t") + keys)


def sequences(histories: Mapping[tuple[str, ...], History]) -> pynini.Fst:
    """Reads classes, each closed by a tab, and writes them. A state is a history of up to two."""
    # Each word, and the end, is raised alike until no weight is negative.
    lift = -min(min(history.following.values()) for history in histories.values())
    builder = Builder()
    states = {history: builder.state() for history in histories}

    def state_after(history: tuple[str, ...]) -> int:
        return states[history] if history in states else state_after(history[1:])

    for history, (backoff, following) in histories.items():
        if history:
            builder.arc(states[history], 0, 0, backoff, state_after(history[1:]))
        if EDGE in following:
            builder.fst.set_final(states[history], following[EDGE] + lift)
        ways = [
            (f"{name}\t".encode(), weight + lift, state_after(after(history, name)))
            for name, weight in following.items()
            if name != EDGE
        ]
        builder.branch(states[history], sorted(ways))
    return builder.fst.set_start(state_after((EDGE,)))
