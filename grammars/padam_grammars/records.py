"""Records, `stem⇥UPOS⇥FEATS⇥class⇥source`, and the machines that follow from them.

In a stem, text in braces belongs to the lemma alone and text in parentheses to the morphemes alone:
`लड़क{ा}(+ों)`. Neither kind of bracket nests.
"""

from functools import cache

import pynini
from pynini.lib import byte, pynutil

from padam.base.features import format_features, parse_features
from padam_grammars.strings import any_of, any_text, delete, insert, literal, union


def features(*bundles: str) -> str:
    """Bundles of UD features as one, sorted. A later value of a feature replaces an earlier."""
    return format_features(parse_features("|".join(bundles)))


def marked(lemma: str = "", morphemes: str = "") -> str:
    """The part of a stem in which lemma and morphemes differ: `{ा}(+ों)`."""
    return (f"{{{lemma}}}" if lemma else "") + (f"({morphemes})" if morphemes else "")


def tags(upos: str, feats: str, word_class: str, source: str = "lexicon") -> str:
    """What follows the stem in a record, from its tab on."""
    return f"\t{upos}\t{features(feats)}\t{word_class}\t{source}"


def any_but(characters: str) -> pynini.Fst:
    """One byte that is none of these ASCII characters."""
    return (byte.BYTE - any_of(characters)).optimize()


@cache
def cell() -> pynini.Fst:
    """Any text without a tab."""
    return any_but("\t").star.optimize()


@cache
def lemma_of_stem() -> pynini.Fst:
    """लड़क{ा}(+ों) to लड़का."""
    plain = any_but("\t{}()")
    lemma_only = delete("{") + plain.star + delete("}")
    morphemes_only = pynutil.delete(literal("(") + plain.star + literal(")"))
    return union([plain, lemma_only, morphemes_only]).star.optimize()


def compact(machine: pynini.Fst) -> pynini.Fst:
    """Minimal as an automaton of (input, output, weight) arcs, which no machine can blow up."""
    machine = machine.copy().rmepsilon()
    codes = pynini.EncodeMapper(machine.arc_type(), encode_labels=True, encode_weights=True)
    machine = pynini.determinize(machine.encode(codes)).minimize()
    return machine.decode(codes).rmepsilon().arcsort("ilabel")


def analyze_from(parse: pynini.Fst) -> pynini.Fst:
    """A word to `lemma⇥UPOS⇥FEATS`."""
    kept = lemma_of_stem() + (literal("\t") + cell()) ** 2
    return compact(parse @ (kept + pynutil.delete(literal("\t") + any_text())).optimize())


def generate_from(parse: pynini.Fst) -> pynini.Fst:
    """`lemma⇥UPOS⇥FEATS` to a word."""
    return analyze_from(parse).invert().arcsort("ilabel")


def inflect_from(parse: pynini.Fst) -> pynini.Fst:
    """A lemma to `form⇥UPOS⇥FEATS`, for each of its forms."""
    return inflect_by(generate_from(parse))


def inflect_by(generate: pynini.Fst) -> pynini.Fst:
    """The same, for a caller that already has `generate`."""
    after_lemma = pynini.project(generate, "input") @ (
        pynutil.delete(cell()) + literal("\t") + any_text()
    )
    bundles = compact(pynini.arcmap(after_lemma.project("output"), map_type="rmweight"))
    # Each bundle is written twice: `generate` reads the first, and the second passes through.
    twice = union(insert(f"{bundle}\n{bundle}") for bundle in bundles.paths().ostrings())
    return compact((cell() + compact(twice)) @ (generate + delete("\n") + any_text()))
