"""Word formation: affixes, causatives, borrowed plurals, hyphenated compounds and echo words."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

import pynini
from pynini.lib import pynutil

from padam_grammars.hindi.morphology.letters import (
    CONSONANTS,
    SIGNS,
    VIRAMA,
    VOWELS,
    as_letter,
    consonant,
    letters,
    pattern,
)
from padam_grammars.hindi.morphology.paradigms import (
    TABLES,
    Cell,
    ending,
    inflected,
    paradigms,
    without,
)
from padam_grammars.hindi.morphology.spelling import variants, words_of
from padam_grammars.lexicon import Entry
from padam_grammars.records import cell, compact, features, tags
from padam_grammars.strings import (
    any_of,
    any_text,
    cost,
    insert,
    literal,
    mapping,
    replace,
    union,
)
from padam_grammars.tables import read_cells

# A derived word is read only where no root is, so this ranks it against a user's words alone.
DERIVED = 1.5
# A borrowed plural is rarer than the native one.
BORROWED = 2.5
# An echo (चाय-वाय) is recognised by its shape, so a compound of two real words comes first.
ECHO = 2.5
# Just ahead of the same words as a compound, whose first member keeps its ending in the lemma.
BOTH_AGREE = 0.85
# Shorter bases would find an affix in almost any word: अ+सर, बे+टी.
SHORTEST_BASE = 2


class Bases:
    """The roots that words are formed from."""

    def __init__(self, listed: list[Entry]) -> None:
        lemmas = defaultdict(list)
        for entry in listed:
            if len(entry.lemma) >= SHORTEST_BASE:
                lemmas[entry.paradigm, entry.meaning].append(entry.lemma)
        self.by_kind = {kind: any_of(these) for kind, these in lemmas.items()}

    def kinds(self, names: str, meanings: str = "") -> list[tuple[str, str]]:
        """Each (paradigm, meaning) among these. No meanings stands for all."""
        return [
            (name, meaning)
            for name, meaning in self.by_kind
            if name in names.split() and (not meanings or meaning in meanings.split())
        ]

    def lemmas(self, names: str, meanings: str = "") -> pynini.Fst:
        return compact(union(self.by_kind[kind] for kind in self.kinds(names, meanings)))


@cache
def first_vowel(change: str) -> pynini.Fst:
    """A word with its first vowel changed, or as it is if that vowel does not change."""
    pairs = [
        (old, new) for name, old, new in read_cells(TABLES / "vowels.tsv", 3) if name == change
    ]
    onset = (consonant() + VIRAMA).star + consonant()
    initial = mapping((as_letter(old), as_letter(new)) for old, new in pairs) + letters()
    signs = mapping((old.strip("अ"), new.strip("अ")) for old, new in pairs)
    changed = compact(initial | onset + signs + any_of(CONSONANTS + VOWELS + "ंँ") + letters())
    return compact(changed | pynini.difference(letters(), words_of(changed)))


def negated(words: pynini.Fst) -> pynini.Fst:
    """अ- is अन- before a vowel: असफल, अनुचित."""
    vowel = mapping([("अ", ""), *zip(VOWELS, SIGNS, strict=False)])
    before_vowel = (words @ (insert("अन+") + vowel + letters())).project("output")
    return compact("अ+" + words @ (consonant() + letters()) | before_vowel)


def derived_words(bases: Bases) -> pynini.Fst:
    """Every form of every word that one affix makes of a root."""
    # Suffixes that follow the same stems share them, as the endings of a paradigm do.
    suffixes = defaultdict(list)
    words = []
    for row in read_cells(TABLES / "formation.tsv", 6, optional=1):
        names, meanings, affix, name, meaning, change = row
        word_class = f"{paradigms()[name].word_class}.{meaning}"
        if affix.endswith("+"):
            roots = bases.lemmas(names, meanings)
            lemmas = negated(roots) if affix == "अ+" else affix + roots
            words.append(inflected(lemmas, name, word_class))
        else:
            old, _, new = affix.partition("+")
            for base, sense in bases.kinds(names, meanings):
                suffixes[base, sense, old, change].append(suffix(new, name, word_class))
    for (base, sense, old, change), following in suffixes.items():
        stems = without(old, bases.by_kind[base, sense])
        if change:
            stems = compact((stems @ first_vowel(change)).project("output"))
        words.append(stems + compact(union(following)))
    return compact(union(words) + cost(DERIVED))


@cache
def suffix(morphemes: str, paradigm: str, word_class: str) -> pynini.Fst:
    return compact(inflected(literal(f"+{morphemes}"), paradigm, word_class))


def listed_morphemes(listed: list[Entry], derived: pynini.Fst) -> dict[tuple[str, str], str]:
    """The morphemes of the listed words that are also derived, by lemma and paradigm: सुंदर+ता."""
    cuts: dict[tuple[str, str], str] = {}
    for word, record, _ in sorted((any_of(e.lemma for e in listed) @ derived).paths().items()):
        stem, _, _, word_class, _ = record.split("\t")
        lemma = re.sub(r"\([^)]+\)|[{}]", "", stem.replace("(+)", "+"))
        if lemma.replace("+", "") == word:
            cuts.setdefault((word, word_class), lemma)
            cuts.setdefault((word, word_class.partition(".")[0]), lemma)
    morphemes = {}
    for lemma, name, meaning, _ in listed:
        word_class = paradigms()[name].word_class
        # A noun's meaning guards against chance: बकरी is no abstract noun in -ई.
        kind = f"noun.{meaning}" if word_class == "noun" else word_class
        morphemes[lemma, name] = cuts.get((lemma, kind), lemma)
    return morphemes


def loan_plurals(bases: Bases) -> Iterator[pynini.Fst]:
    """सवालात, टीचर्स."""
    for names, meanings, old, new in read_cells(TABLES / "loan-plurals.tsv", 4):
        for name, meaning in bases.kinds(names, meanings):
            plurals = (
                features(_citation(name).feats, f"Case={case}|Number=Plur")
                for case in ("Nom", "Acc")
            )
            yield without(old, bases.by_kind[name, meaning]) + union(
                ending(old, Cell(old, new, feats, BORROWED), tags("NOUN", feats, f"noun.{meaning}"))
                for feats in plurals
            )


def adjectives_as_nouns(bases: Bases) -> Iterator[pynini.Fst]:
    """An adjective that stands for people takes a noun's endings: बड़ों, वंचितों."""
    oblique_plural = (letters() + "ों").optimize()
    for adjective, noun in (("अच्छा", "लड़का"), ("सुंदर", "घर"), ("सुंदर", "आदमी")):
        lemmas = bases.lemmas(adjective) @ paradigms()[noun].lemmas()
        yield (oblique_plural @ inflected(lemmas, noun, "noun.person")) + cost(DERIVED)


def _citation(paradigm: str) -> Cell:
    """The cell that is the lemma itself."""
    cells = next(iter(paradigms()[paradigm].cells.values()))
    return next(cell for cell in cells if cell.form_ending.replace("+", "") == cell.lemma_ending)


def echoes(bases: Bases) -> Iterator[pynini.Fst]:
    """A lemma and its rhyme in व, which adds "and the like": चाय-वाय, खाना-वाना.

    No finite machine copies a word, so the echo need only have the paradigm's ending.
    """
    for (name, meaning), lemmas in bases.by_kind.items():
        paradigm = paradigms()[name]
        if paradigm.word_class in ("noun", "adjective", "verb"):
            rhyme = compact("व" + letters() + union(map(pattern, paradigm.lemma_endings)))
            tail = tags(paradigm.upos, _citation(name).feats, f"{paradigm.word_class}.{meaning}")
            yield (
                (pynini.invert(variants()) @ lemmas)
                + replace("-", "(+")
                + rhyme
                + insert(f"){tail}", ECHO)
            )


def first_members(bases: Bases) -> pynini.Fst:
    """What may precede any word in a compound: माता-पिता, छोटे-बड़े, धीरे-धीरे."""
    classes = ("noun", "adjective", "adverb")
    names = " ".join(name for name in paradigms() if paradigms()[name].word_class in classes)
    return (bases.lemmas(names) | _agreeing(bases)) + _hyphen()


def pairs(bases: Bases) -> pynini.Fst:
    """The other compounds: छोटी-सी, and आना-जाना. In कहा-सरकार the hyphen is a dash."""
    like = _agreeing(bases) + _hyphen() + inflected(literal("सा"), "अच्छा", "adjective.quality")
    names = [name for name in paradigms() if paradigms()[name].word_class == "verb"]
    verbs = compact(union(inflected(bases.lemmas(name), name, "verb.main") for name in names))
    adjectives = compact(inflected(bases.lemmas("अच्छा"), "अच्छा", "adjective.quality"))
    both_verbs = _stem_alone(verbs) + _hyphen() + verbs + cost(DERIVED)
    return like | both_verbs | _stem_alone(adjectives) + _hyphen() + adjectives + cost(BOTH_AGREE)


def _stem_alone(words: pynini.Fst) -> pynini.Fst:
    """A word to the stem of its record, which holds its lemma: आती-जाती is a form of आना-जाना."""
    stems = words @ (cell() + pynutil.delete(literal("\t") + any_text())).optimize()
    return compact(pynini.arcmap(stems, map_type="rmweight"))


def _agreeing(bases: Bases) -> pynini.Fst:
    return words_of(inflected(bases.lemmas("अच्छा"), "अच्छा", "adjective"))


def _hyphen() -> pynini.Fst:
    return literal("-") + insert("(+)")
