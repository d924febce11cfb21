"""Words of two roots: compound nouns and verbs, அ- and இ- on a noun, and compound numerals.

A compound's lemma keeps the sandhi that its morphemes lack: ஆய்வுத்துறை is ஆய்வு+துறை.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import pynini

from padam_grammars.lexicon import Entry
from padam_grammars.records import compact, marked
from padam_grammars.strings import any_of, cost, literal, replace, union
from padam_grammars.tables import read_cells
from padam_grammars.tamil.morphology.letters import (
    HARD,
    NASAL_OF,
    PULLI,
    SIGN_OF,
    VOWELS,
    ends_in,
    shared_start,
)
from padam_grammars.tamil.morphology.network import Exit, Network
from padam_grammars.tamil.morphology.paradigms import SPEECH, stems, suffixes
from padam_grammars.tamil.morphology.readings import reading_of
from padam_grammars.tamil.morphology.roots import (
    CLOSED,
    closed_lexicon,
    inflecting,
    lexicon,
    reading,
)
from padam_grammars.tamil.morphology.sandhi import CUT, written

# Any reading with one root comes first.
COMPOUND = 4.0
DEMONSTRATIVE = 1.5
# Shorter roots turn up by chance in names and loans.
SHORTEST_MEMBER = 3
CLASS = "noun.compound"
FINAL_M = "ம்"

# The states of the stems that join a following root, and what each adds: மரம், மர, மரத்து, வீட்டு.
JOINING = {
    "singular": "",
    "nominative.singular": "",
    "modifier": "",
    "oblique.changed": "",
    "increment": "+அத்து",
    "link": "",
}


def joining_stems(entry: Entry) -> set[str]:
    return {
        stem.of(entry.lemma) + JOINING[state]
        for stem in stems(entry.paradigm, entry.lemma)
        for state in stem.states
        if state in JOINING
    }


def first_members(entries: Iterable[Entry], before_vowel: bool) -> pynini.Fst:
    """A root as it is written before another. Before a vowel, its last letter awaits a sign."""
    lemmas = defaultdict(set)
    for entry in entries:
        for stem in joining_stems(entry):
            lemmas[stem + f"+{CUT}" * before_vowel].add(entry.lemma)
    alike = defaultdict(list)
    for stem, word in written(list(lemmas)):
        surface = word.removesuffix(PULLI) if before_vowel else word
        for lemma in lemmas[stem]:
            shared = shared_start(surface, lemma)
            alike[surface[len(shared) :], lemma[len(shared) :]].append(shared)
    return compact(
        union(
            any_of(bodies) + replace(surface, marked(surface, lemma))
            for (surface, lemma), bodies in alike.items()
        )
    )


def after_consonant(letter: str) -> pynini.Fst | None:
    """A second root that begins with a vowel is written with its sign: தலைமையாசிரியர்."""
    if letter not in VOWELS:
        return None
    return replace(SIGN_OF[letter], marked(SIGN_OF[letter], f"+{letter}"))


def after_root(letter: str) -> pynini.Fst | None:
    """A second root may double its first stop: ஆய்வுத்துறை."""
    if letter in VOWELS:
        return None
    doubled = [letter + PULLI] if letter in HARD else []
    return union(replace(extra, marked(extra, "+")) for extra in ["", *doubled]) + literal(letter)


def after_final_m(letter: str) -> pynini.Fst | None:
    """A first root's ம் becomes the nasal of the stop after it: மரஞ்செடி, பெருங்கடல்."""
    if letter not in NASAL_OF:
        return None
    nasal = NASAL_OF[letter] + PULLI
    return replace(nasal, marked(nasal, f"{FINAL_M}+")) + literal(letter)


def after_demonstrative(letter: str) -> pynini.Fst:
    """இச்சட்டம், அந்நாடு, இவ்விடம். The lemma is the noun's."""
    if letter in VOWELS:
        return replace(f"வ்வ{SIGN_OF[letter]}", letter)
    return replace(letter + PULLI, "") + literal(letter)


def compounds(network: Network) -> Iterator[pynini.Fst]:
    """A noun or a short adjective, then a noun, a formative or a light verb."""
    nouns = [entry for entry in lexicon() if reading(entry).has("NOUN")]
    adjectives = [e for e in lexicon() if reading(e).has("ADJ") and not ends_in(e.lemma, "அ")]
    # மாணவர்களிடம் is no compound of கள் or இடம்.
    written_rows = (rows for state, rows in suffixes().items() if not state.startswith(SPEECH))
    bound = {row.spelling.strip("+!~") for rows in written_rows for row in rows if not row.spoken}
    members = [e for e in nouns if len(e.lemma) >= SHORTEST_MEMBER and e.lemma not in bound]
    heads = members + closed_lexicon("formatives")
    firsts = members + adjectives + closed_lexicon("prefixes")
    before_m = (e.lemma.removesuffix(FINAL_M) for e in firsts if e.lemma.endswith(FINAL_M))
    for first, onset in (
        (first_members(firsts, before_vowel=True), after_consonant),
        (first_members(firsts, before_vowel=False), after_root),
        (any_of(before_m), after_final_m),
    ):
        seconds = [
            *inflecting(network, heads, onset, CLASS),
            *inflecting(network, closed_lexicon("light-verbs"), onset),
        ]
        yield first + cost(COMPOUND) + compact(union(seconds))
    pointing = union(replace(vowel, marked("", f"{vowel}+")) for vowel in "அஇஎ")
    pointed = compact(union(inflecting(network, nouns, after_demonstrative)))
    yield pointing + cost(DEMONSTRATIVE) + pointed


def joined(word: str, morphemes: str) -> pynini.Fst:
    """A word that is its own lemma, and has these morphemes."""
    shared = shared_start(word, morphemes)
    return replace(word, shared + marked(word[len(shared) :], morphemes[len(shared) :]))


def numerals(network: Network) -> Iterator[pynini.Fst]:
    """இருபத்தைந்து, இரண்டாயிரம், இருபத்தைந்தாயிரம்."""
    units, teens, tens, joining_tens = (
        row[0].split() for row in read_cells(CLOSED / "number-parts.tsv", 1)
    )
    ones = [f"{ten}+{unit}" for ten in joining_tens for unit in units]
    ones += [f"{ten.removesuffix('ு')}ி+{unit}" for ten in joining_tens for unit in units]
    thousands = [f"{count}+ஆயிரம்" for count in (*units[1:], *teens, *tens, *ones)]
    number = reading_of("NUM numeral NumType=Card")
    for forms, state in ((ones, "numeral.oblique"), (thousands, "numeral.increment")):
        roots = (joined(word, form) for form, word in written(forms))
        yield compact(union(roots)) + network.exit(Exit(("numeral", state), number))
