"""The closed classes: pronouns, the copula, numerals, initials and the listed function words."""

from collections.abc import Iterator
from itertools import takewhile

import pynini

from padam_grammars.hindi.morphology.letters import DIGITS
from padam_grammars.hindi.morphology.paradigms import FOLDER, inflected, paradigms
from padam_grammars.records import compact, features, marked, tags
from padam_grammars.strings import any_of, cost, delete, insert, mapping, replace, union
from padam_grammars.tables import read_cells

TABLES = FOLDER / "closed"

# The postpositions that are written as one word with a pronoun, besides ने and the genitive.
FUSED = ("को", "से", "में", "पर", "पे", "तक")
# Those that also join an emphatic oblique: उसीने, इन्हींको.
STRESSED = ("ने", "को", "से")
# The cases that generation gives by name. To the analyser, these forms are all oblique.
NAMED_CASES = {"Dat": ("को",), "Ins": ("से",), "Abl": ("से",), "Loc": ("में", "पर")}
# Each further form of such a case comes this much later: मुझे, then मुझको.
NEXT_FORM = 0.1
# A form that serves both cases is more often direct: हम, आप.
OBLIQUE = 0.1
# हम लोग and आप सब are rarer than the bare pronouns.
PERSONAL_DETERMINER = 1.5
# A letter's name without a full stop is more often another word: के, जी, सी.
BARE_INITIAL = 5.0
# के is far more often a postposition than a verb.
SHORT_CONJUNCTIVE = 2.5
NAME = "Case=Nom|Gender=Masc|Number=Sing|Person=3"
# The UPOS, FEATS, class and source of a token that is known only by the kind of its characters.
SHAPES = {
    "number": ("NUM", "_", "number.digits", "lexicon"),
    "punctuation": ("PUNCT", "_", "punctuation", "lexicon"),
    "symbol": ("SYM", "_", "symbol", "lexicon"),
    "foreign": ("X", "Foreign=Yes", "foreign", "guess"),
}


def word(morphemes: str, lemma: str, upos: str, feats: str, kind: str, weight: float) -> pynini.Fst:
    """One form, which may be cut at +, to its record."""
    shared = "".join(
        a
        for a, _ in takewhile(lambda pair: pair[0] == pair[1], zip(lemma, morphemes, strict=False))
    )
    stem = shared + marked(lemma.removeprefix(shared), morphemes.removeprefix(shared))
    return delete(morphemes.replace("+", "")) + insert(stem + tags(upos, feats, kind), weight)


def function_words() -> Iterator[pynini.Fst]:
    for kind, upos, feats, weight, words in read_cells(TABLES / "words.tsv", 5):
        if feats in paradigms():
            yield inflected(any_of(words.split()), feats, kind, upos) + cost(float(weight))
            continue
        for form, _, lemma in (entry.partition("=") for entry in words.split()):
            yield word(form, lemma or form.replace("+", ""), upos, feats, kind, float(weight))


def copula() -> Iterator[pynini.Fst]:
    for form, lemma, tense, feats, weight in read_cells(TABLES / "copula.tsv", 5, optional=1):
        finite = f"Mood=Ind|Tense={tense.title()[:4]}|VerbForm=Fin"
        yield word(
            form, lemma, "AUX", features(feats, finite), f"copula.{tense}", float(weight or 0)
        )


def pronouns() -> Iterator[pynini.Fst]:
    for row in read_cells(TABLES / "pronouns.tsv", 11):
        lemma, kind, feats, weight = row[:4]
        for form, upos, more, word_class, extra in _pronoun_forms(kind, feats, row[4:]):
            yield word(form, lemma, upos, features(feats, more), word_class, float(weight) + extra)


def _pronoun_forms(
    kind: str, feats: str, columns: tuple[str, ...]
) -> Iterator[tuple[str, str, str, str, float]]:
    direct, oblique, dative, ergative, possessive, stressed, stressed_oblique = (
        column.replace("-", "").split() for column in columns
    )
    cases = (
        ("Case=Nom", direct + stressed, 0.0),
        ("Case=Acc", oblique + stressed_oblique, OBLIQUE),
    )
    for case, forms, weight in cases:
        for form in forms:
            yield form, "PRON", case, f"pronoun.{kind}", weight
            if kind in ("near", "far", "relative") and "Polite" not in feats:
                yield form, "DET", case, f"demonstrative.{kind}", weight
            elif kind in ("first", "second") and direct == oblique:
                yield form, "DET", case, f"demonstrative.{kind}", weight + PERSONAL_DETERMINER
    fused = [f"{stem}+{postposition}" for stem in oblique for postposition in FUSED]
    fused += [f"{stem}+{postposition}" for stem in stressed_oblique for postposition in STRESSED]
    for form in dative + [f"{stem}+ने" for stem in ergative] + fused:
        yield form, "PRON", "Case=Acc", f"fused.{kind}", 0
    # A possessive has its owner's number and person. Its class has the ending, which agrees.
    for stem in possessive:
        yield f"{stem}+ा", "PRON", "Case=Acc|Gender=Masc", f"possessive.{kind}.direct", 0
        yield f"{stem}+े", "PRON", "Case=Acc|Gender=Masc", f"possessive.{kind}.oblique", 0
        yield f"{stem}+ी", "PRON", "Case=Acc|Gender=Fem", f"possessive.{kind}.feminine", 0


def pronoun_cases() -> pynini.Fst:
    """A pronoun's lemma to `form⇥UPOS⇥FEATS`, for each case that has a name: मैंने, मुझे, मेरा."""
    cells = []
    for lemma, _, feats, weight, *columns in read_cells(TABLES / "pronouns.tsv", 11):
        _, oblique, dative, ergative, possessive, _, _ = (
            column.replace("-", "").replace("+", "").split() for column in columns
        )
        cases = {
            f"Case={case}": [stem + marker for marker in markers for stem in oblique]
            for case, markers in NAMED_CASES.items()
        }
        cases["Case=Dat"][:0] = dative
        cases["Case=Erg"] = [f"{stem}ने" for stem in ergative]
        for gender, endings in (("Masc", "ाे"), ("Fem", "ी")):
            forms = [stem + ending for stem in possessive for ending in endings]
            cases[f"Case=Gen|Gender={gender}|Poss=Yes"] = forms
        cells += [
            replace(lemma, f"{form}\tPRON\t{features(feats, case)}", float(weight) + n * NEXT_FORM)
            for case, forms in cases.items()
            for n, form in enumerate(forms, 1)
        ]
    return compact(union(cells))


def numerals() -> pynini.Fst:
    """Cardinals, and the ordinals in -वाँ of all but the first four."""
    spoken = {name: int(value) for value, name in read_cells(FOLDER / "verbalize/numbers.tsv", 2)}
    # Beyond खरब, the names are commoner as nouns: नील, पद्म.
    names = {name for name, value in spoken.items() if value != 1 and value <= spoken["खरब"]}
    names.update(name for (row,) in read_cells(TABLES / "cardinals.tsv", 1) for name in row.split())
    regular = any_of(name for name in names if spoken.get(name) not in (2, 3, 4))
    ordinals = inflected(regular + "+वाँ", "बायाँ", "number.ordinal")
    return any_of(names) + insert(tags("NUM", "_", "number.cardinal")) | ordinals


def years() -> pynini.Fst:
    """Four digits from 1500 to 2099, in either script."""
    centuries = [str(century) for century in range(15, 21)]
    centuries += [text.translate(str.maketrans(DIGITS[:10], DIGITS[10:])) for text in centuries]
    return any_of(centuries) + any_of(DIGITS) ** 2 + insert(tags("NUM", "_", "number.year"))


def written_ordinals() -> pynini.Fst:
    """5वाँ, २०वीं."""
    return inflected((any_of(DIGITS).plus + "+वाँ").optimize(), "बायाँ", "number.ordinal")


def letter_names() -> pynini.Fst:
    return any_of(name for (row,) in read_cells(TABLES / "letters.tsv", 1) for name in row.split())


def initials() -> pynini.Fst:
    """के., ए.के., and एस without its full stop."""
    dotted = (letter_names() + ".").plus + letter_names().ques
    return (dotted | letter_names() + cost(BARE_INITIAL)) + insert(tags("PROPN", NAME, "initial"))


def closed_classes() -> pynini.Fst:
    """All that are finite in number."""
    return compact(union([*function_words(), *copula(), *pronouns(), numerals()]))


def misspellings() -> pynini.Fst:
    """नही to नहीं."""
    pairs = (pair for (row,) in read_cells(TABLES / "misspellings.tsv", 1) for pair in row.split())
    return mapping(tuple(pair.split("=")) for pair in pairs)


def short_conjunctive() -> pynini.Fst:
    """के after a stem is कर: पहन के. It is no cell of करना, since it never stands alone."""
    return word("के", "करना", "VERB", "VerbForm=Conv", "verb.do", SHORT_CONJUNCTIVE)


def written_forms() -> pynini.Fst:
    """Those that are spelled out in digits or initials, and so have no end."""
    return union([initials(), written_ordinals(), years()])
