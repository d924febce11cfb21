"""Written words as the Tamil Treebank cuts them: வந்துள்ளதாகவும் is வந்த் உள்ளத் ஆகவ் உம்.

`points` reads an analysis and names the beginning of each piece. `piece` then takes one such piece
off the end of the word. `joins` accepts the tokens that the treebank keeps together.
"""

import string
from collections import defaultdict
from functools import cache
from typing import NamedTuple

import pynini
from pynini.lib import byte, pynutil

from padam_grammars.records import any_but, compact
from padam_grammars.strings import any_of, any_text, cost, delete, insert, literal, replace, union
from padam_grammars.tables import read_cells
from padam_grammars.tamil.morphology import roots
from padam_grammars.tamil.morphology.letters import (
    CONSONANTS,
    LETTERS,
    PULLI,
    SIGN_OF,
    SIGNS,
    VOWELS,
)
from padam_grammars.tamil.morphology.readings import tagged
from padam_grammars.tamil.tagging.tokens import readings, table

END = "$"
PASSIVE = "படு"
WORD_FINAL = "மனரளலய"
# A row costs less than a morpheme that is passed over, so the longest row that fits is the best.
PASSED, ROW = 1.0, 0.5
SPOKEN = "Style=Coll"  # The treebank has no spoken Tamil, whose joints are worn away: வந்துட்டான்.


class Cut(NamedTuple):
    before: tuple[str, ...]
    morphemes: str
    onsets: tuple[str, ...]  # One for each piece, with commas between its spellings.
    tags: str


@cache
def cuts() -> list[Cut]:
    found = []
    for before, pieces, tags in table("cuts", 3):
        contexts = tuple(f"+{morpheme}" for morpheme in before.split() if morpheme != "-")
        for morphemes, _, written in (piece.partition("=") for piece in pieces.split()):
            onsets = () if written == "-" else tuple((written or morphemes).split("+"))
            found.append(Cut(contexts, morphemes, onsets, tags))
    return found


def quality() -> pynini.Fst:
    """An adverb of manner or an adjective that is made of an abstract noun: வேகமாக, அழகான."""
    abstract = any_of(entry.lemma for entry in roots.lexicon() if entry.meaning == "abstract")
    return pynutil.delete(abstract + literal("+") + any_of(["ஆக", "ஆய்", "ஆன"]))


def _walk(rows: tuple[Cut, ...]) -> pynini.Fst:
    """Morphemes to the onsets of their pieces, each closed by a space."""
    morpheme = pynutil.delete(any_but("+").plus)
    by_context = defaultdict(list)
    for row in rows:
        onsets = "".join(f"{onset} " for onset in row.onsets)
        by_context[row.before].append(delete(f"+{row.morphemes}") + insert(onsets, ROW))
    steps = [
        pynutil.delete(any_of(before or [""])) + union(each) for before, each in by_context.items()
    ]
    return morpheme + compact(union([*steps, delete("+", PASSED) + morpheme])).star


def points() -> pynini.Fst:
    """UPOS, FEATS, class and morphemes to the onset of each piece but the first."""
    by_rows = defaultdict(list)
    for reading in readings():
        if not reading.has(SPOKEN):
            rows = tuple(row for row in cuts() if tagged(reading, row.tags))
            by_rows[rows].append("\t".join([*reading, ""]))
    words = union(pynutil.delete(any_of(tags)) + _walk(rows) for rows, tags in by_rows.items())
    whole = pynutil.delete(any_of(["ADJ", "ADV"]) + literal("\t_\tnoun\t")) + quality()
    return compact(words | whole)


def _onset(written: str) -> pynini.Fst:
    """A space before a piece. A consonant whose vowel goes with the piece takes a dot."""
    text = written.removesuffix(END)
    if text[0] in VOWELS:
        joint = any_of(CONSONANTS) + replace(SIGN_OF[text[0]], f"{PULLI} {text[0]}")
        joint |= any_of(string.digits) + insert(" ") + literal(text[0])
    else:
        joint = any_of(LETTERS) + insert(" ") + literal(text[0])
    if written.endswith(END):
        return joint + literal(text[1:])
    # A last உ or dot gives way to the next vowel. Of two such places, the later one is the cut.
    shortened = text[1:-1] if text.endswith(("ு", PULLI)) and len(text) > 3 else text[1:]
    return joint + literal(shortened) + (byte.BYTE + cost(PASSED)).star


def passive() -> pynini.Fst:
    """The passive takes its doubled stop along, unless it is cut again: எழுத ப்பட, எழுதப் பட்ட்."""
    stop, rest = literal("ப்"), (any_of(LETTERS) + cost(PASSED)).star
    last = any_of(LETTERS.replace(PULLI, "")) | any_of(WORD_FINAL) + literal(PULLI)
    whole = any_of(CONSONANTS) + insert(" ") + stop + literal("பட") + (rest + last).ques
    return whole | any_of(LETTERS) + insert(" ", PASSED) + literal("பட") + (rest + cost(PASSED))


def piece() -> pynini.Fst:
    """An onset, a tab and a word to the word with a space before its last piece."""
    names = sorted({onset for row in cuts() for onset in row.onsets})
    ends = {name: union(map(_onset, name.split(","))) for name in names} | {PASSIVE: passive()}
    return compact(union(delete(f"{name}\t") + any_text() + end for name, end in ends.items()))


def joins() -> pynini.Fst:
    """Tokens, with spaces between them, that are one word where they touch.

    They are initials and a name (கே.எஸ்.ரவி), a score or a range (21-13), and a letter with what it
    names (இ-மெயில், ஜி-20).
    """
    latin = any_of(read_cells(roots.CLOSED / "letters.tsv", 1)[0][0].split())
    native = any_of(CONSONANTS) + any_of(SIGNS).ques | any_of(VOWELS)
    stop, hyphen = literal("."), literal(" - ")
    word, number = any_of(LETTERS).closure(2), any_of(string.digits).plus
    initials = (latin + stop).closure(1, 3) | ((latin | native) + stop).closure(1, 2)
    named = (initials.optimize() - any_of(["ரூ.", "ஐ.நா."])) + literal(" ") + word
    return (named | number + hyphen + number | latin + hyphen + (word | number)).optimize()
