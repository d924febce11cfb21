"""Marks with + the boundaries inside a Hindi word that decide which schwas are said.

Each member of a compound keeps the sounds that it has alone: राज+सभा is rājsabhā, where the rule
for a simple word would give rājasbhā. A + at the end of a word closes it to further cuts.
"""

from pathlib import Path

import pynini

from padam_grammars.hindi.morphology.letters import (
    CONSONANTS,
    LETTERS,
    NASALS,
    NUKTA,
    SIGNS,
    VIRAMA,
    VISARGA,
    VOWELS,
    consonant,
    letters,
)
from padam_grammars.lexicon import read_lexicon
from padam_grammars.records import compact
from padam_grammars.strings import (
    any_of,
    any_text,
    cost,
    delete,
    in_order,
    insert,
    literal,
    rewrite,
    union,
)
from padam_grammars.tables import read_table

FOLDER = Path(__file__).parent
KINDS = ("prefix", "sanskrit", "bound", "weak", "suffix")
ENGLISH_CODAS = ("स्ट", "र्ट", "क्स", "त्स", "र्क", "र्ल", "र्ड")

# The evidence for a cut, from the surest to none.
LISTED = 1
NEARLY_LISTED = 1.5
HALF_LISTED = 2
BY_SHAPE = 3
BY_AFFIXES = 4
BY_PREFIX = 5
BY_SUFFIX = 6
UNCUT = 7
# Where a plural has two lemmas, the one in -आ is mostly meant: कमरों is of कमरा rather than कमर.
PLURAL_OF_BARE_STEM = 2


def in_doubt() -> pynini.Fst:
    """The words worth looking up: those with a schwa inside, or with what may be a flap (लडका)."""
    inner_schwa = any_of(LETTERS) + consonant() + any_of(CONSONANTS + VOWELS)
    flap = any_of(LETTERS) + any_of("डढ")
    return (any_text() + (inner_schwa | flap) + any_text()).optimize()


def from_analysis() -> pynini.Fst:
    """An analyser's record to the word, cut where a morpheme boundary is heard."""
    lemma_own = literal("{").ques
    short_stem = pynini.accep("[BOS]") + pynini.closure(akshara(), 1, 3)
    stem = in_order(
        (any_of(LETTERS) | any_of("{}()+-")).star,
        rewrite(insert("+"), after=literal("}(+ों)")),  # मुक़ाबलों only looks like मुक़ाबल+ों.
        # An ending that replaces the lemma's own makes one word with the stem: कमरे from कमरा,
        # निकला from निकलना, उसका. One that is only added leaves the stem as it was: अदालत+ों.
        rewrite(delete("+"), after=literal("}(") | any_of(LETTERS), before=any_of(SIGNS)),
        # So does a vowel that makes a new word: समझाना, सामाजिक.
        rewrite(delete("(+)"), before=lemma_own + any_of(SIGNS.replace("ी", ""))),
        # With -ई that holds for a short stem: नौकरी, but अदालत+ी.
        rewrite(delete("(+)"), after=short_stem, before=lemma_own + "ी"),
        rewrite(pynini.cross("{" + (letters() | "-").star + "}", "")),
        rewrite(pynini.cross(any_of("()"), "")),
        # The lexicon restores the dot of a flap (लडका), but a speaker who writes जरूर may say j.
        rewrite(delete(NUKTA), after=any_of("कखगजफ")),
        rewrite(literal("+", PLURAL_OF_BARE_STEM), before=any_of(["ों", "ें"])),
    )
    open_class = any_of(["NOUN", "PROPN", "ADJ", "ADV"]) + "\t" + any_text()
    other = any_text() - open_class.optimize()
    rest = pynini.cross("\t" + open_class, "") | pynini.cross("\t" + other, "+")
    return compact(stem + rest)


def by_affixes() -> pynini.Fst:
    """Cuts off the affixes that need no lexicon: महा+नगर, टीका+करण."""
    cut, stem = insert("+"), aksharas(2)
    prefix, suffix = affixes("prefix") + cut, cut + affixes("suffix")
    ways = [
        (prefix + stem + suffix, BY_AFFIXES),
        (prefix + stem, BY_PREFIX),
        (stem + suffix, BY_SUFFIX),
        (any_text(), UNCUT),
    ]
    # A word takes only the first way that fits, so that no later weight can choose another.
    cuts, left = [], any_text()
    for way, weight in ways:
        cuts.append(left @ way + cost(weight))
        left = compact(left - compact(pynini.project(way, "input")))
    return compact(union(cuts))


def by_lexicon() -> pynini.Fst:
    """Cuts compounds of listed words too, in a word that may already have the analyser's cuts."""
    stem = union([compounds(), by_shape() + cost(BY_SHAPE), letters() @ by_affixes()])
    endings = ("+" + letters() + any_of(LETTERS)).star.optimize()
    closed = any_text() + "+"
    return (stem + endings | closed).rmepsilon()


def compounds() -> pynini.Fst:
    """Two members, of which both are listed, or one is too long to be there by chance."""
    roots = listed("nouns*.tsv", "adjectives*.tsv", "adverbs*.tsv")
    verb_stems = compact(listed("verbs*.tsv") @ (aksharas(2) + delete("ना"))).project("output")
    long = compact(roots @ aksharas(3))
    # Before a short word अ is mostly chance: असमय is अ+समय, but अगला is not अ+गला.
    heads = compact(roots | affixes("bound", "sanskrit", "prefix") - "अ")
    vocative = literal("ो")  # मानव+ो is said like मानव+ों.
    both = heads + insert("+", LISTED) + (roots | vocative)
    sure_heads = compact(long | roots @ (letters() + VIRAMA + consonant()))  # रक्त+पात
    first_listed = sure_heads + insert("+", HALF_LISTED) + unlisted_member()
    last_listed = (aksharas(2) | "अ") + insert("+", HALF_LISTED) + long
    long_stem = compact(aksharas(3) @ (consonant() + letters()))
    prefixed = affixes("sanskrit") + insert("+", BY_PREFIX) + long_stem  # प्र+चलित
    nearly = insert("+", NEARLY_LISTED)
    derived = [
        heads + nearly + verb_stems,  # तख़्ता+पलट
        roots + nearly + roots + "ी",  # धोखा+धड़ी
        affixes("weak") + nearly + long,  # दो+पहर
    ]
    return union([both, first_listed, last_listed, prefixed, *map(compact, derived)])


def by_shape() -> pynini.Fst:
    """Cuts that the shape of an unlisted word gives away."""
    plural = aksharas(4) + insert("+") + any_of(["ों", "ें"])  # No verb's stem is so long.
    english = letters() + any_of(ENGLISH_CODAS) + insert("+") + unlisted_member()  # पोस्ट+मैन
    return compact(union([plural, english, reduplicated()]))


def unlisted_member() -> pynini.Fst:
    return compact(aksharas(2) @ (consonant() + letters()))


def reduplicated() -> pynini.Fst:
    """A rhyming pair of syllables is a compound of its own: खल+बली, लड़+खड़ाना."""
    rhymes = (
        literal(second) + insert("+") + consonant() + second
        for second in consonant().paths().istrings()
    )
    return compact(consonant() + union(rhymes) + any_of(SIGNS) + letters())


def affixes(*kinds: str) -> pynini.Fst:
    rows = list(read_table(FOLDER / "affixes.tsv", 2))
    for row in rows:
        if row.cells[1] not in KINDS:
            raise row.error(f"the kind of an affix is one of {', '.join(KINDS)}")
    return any_of(row.cells[0] for row in rows if row.cells[1] in kinds)


def listed(*tables: str) -> pynini.Fst:
    """The lemmas of two syllables or more, with or without their nuktas."""
    rows = (row for table in tables for row in read_lexicon(FOLDER.parent / "lexicon", table))
    lemmas = any_of(row.cells[0] for row in rows) @ aksharas(2)
    return compact((lemmas @ rewrite(delete(NUKTA), optional=True)).project("output"))


def akshara() -> pynini.Fst:
    """A written syllable."""
    onset = (consonant() + VIRAMA).star + consonant()
    return (onset + any_of(SIGNS).ques | any_of(VOWELS)) + any_of(NASALS + VISARGA).ques


def aksharas(fewest: int) -> pynini.Fst:
    return pynini.closure(akshara(), fewest).optimize()
