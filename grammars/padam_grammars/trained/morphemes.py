"""The morpheme language model as three transducers, applied one after another.

Tropical weights cannot add probabilities along a path, so the last of them lists the interpolated
probabilities of every root type with every two morphemes.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import product

import pynini
from pynini.lib import pynutil

from padam.tables.morphemes import (
    LEAST_PROBABILITY,
    OTHER,
    MorphemeModel,
    interpolate,
    places_of,
    shares,
)
from padam_grammars.records import any_but, cell, compact
from padam_grammars.strings import (
    any_character,
    any_of,
    cost,
    delete,
    insert,
    literal,
    mapping,
    union,
)
from padam_grammars.trained.lookup import Builder


def parts() -> pynini.Fst:
    """A record to its last two morphemes and its root type: `लड़क{ा}(+ों)⇥…` to `+ों⇥noun`."""
    plain, field = any_but("\t{}()"), delete("\t") + pynutil.delete(cell())
    lemma_only = pynutil.delete(literal("{") + plain.star + literal("}"))
    morphemes = union([plain, lemma_only, delete("("), delete(")")]).star
    letters = any_but("\t+").star
    suffix = literal("+") + letters
    last_two = pynutil.delete(letters) + (
        suffix.ques | pynutil.delete(suffix.star) + suffix + suffix
    )
    finer = pynutil.delete((literal(".") + cell()).ques)
    root_type = field + field + literal("\t") + any_but("\t.").star + finer + field
    return compact(compact(morphemes) @ compact(last_two) + root_type)


def _numbered(listed: Sequence[str]) -> pynini.Fst:
    """Each listed part to its place in the list, and any other to the place of `OTHER`."""
    letters = (any_character() - any_of("\t+")).optimize().star
    others = (letters - any_of(part for part in listed if part != OTHER)).optimize()
    own = mapping((part, f"{n} ") for n, part in enumerate(listed) if part != OTHER)
    return compact(own | pynutil.delete(others) + insert(f"{listed.index(OTHER)} "))


def numbers(model: MorphemeModel) -> pynini.Fst:
    root, prefinal, final = (_numbered(list(table)) for table in model.counts.values())
    suffixes = ((delete("+") + prefinal).ques + delete("+") + final).ques
    return suffixes + delete("\t") + root


def _probabilities(model: MorphemeModel) -> Iterator[tuple[str, dict[str, float]]]:
    terms = {place: list(map(shares, table.values())) for place, table in model.counts.items()}
    for factors in model.factors.values():
        for chosen in product(*(enumerate(terms[place]) for place in places_of(factors))):
            key = "".join(f"{number} " for number, _ in (*chosen[1:], chosen[0]))
            yield key, interpolate(factors, [term for _, term in chosen])


def weights(model: MorphemeModel) -> pynini.Fst:
    """The numbers of the parts to each tag, at minus the log of its probability."""
    builder = Builder()
    start, any_tag, end = builder.state(), builder.state(), builder.state()
    builder.fst.set_start(start).set_final(end)
    for tag in sorted({tag for tags in model.counts["root"].values() for tag in tags}):
        builder.arc(any_tag, 0, 0, 0, builder.writing(tag, end))
    for key, probabilities in _probabilities(model):
        state = builder.reading(start, key.encode())
        builder.arc(state, 0, 0, -math.log(LEAST_PROBABILITY), any_tag)
        for tag, share in probabilities.items():
            if share > LEAST_PROBABILITY:
                builder.arc(state, 0, 0, max(-math.log(share), 0), builder.writing(tag, end))
    return builder.fst


def members(model: MorphemeModel, lift: float) -> dict[str, pynini.Fst]:
    return {
        "morpheme_parts": parts(),
        "morpheme_numbers": compact(cost(lift) + numbers(model)),
        "morpheme_weights": weights(model),
    }
