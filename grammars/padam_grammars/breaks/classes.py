"""The class of a tagged word, which is all that the rules know of it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from string import ascii_letters, digits
from typing import NamedTuple

import pynini

from padam.base.errors import unknown
from padam_grammars.breaks.tokens import CLASSES
from padam_grammars.records import cell
from padam_grammars.strings import any_character, any_of, insert, literal, union
from padam_grammars.tables import read_cells, read_table

TAB = literal("\t")
ANY = cell()
MARKED = "Case=Acc Case=Dat Case=Loc Case=Ins Case=Abl Case=Com Case=Ben Case=Erg Case=Voc"


class Class(NamedTuple):
    name: str
    words: pynini.Fst  # Each as word⇥UPOS⇥FEATS.


def tagged(tags: str = "", features: str = "", form: pynini.Fst = ANY) -> pynini.Fst:
    """Words that have one of the tags, and one of the features or the start of one."""
    upos = any_of(tags.split()) if tags else ANY
    feats = (ANY + literal("|")).ques + any_of(features.split()) + ANY if features else ANY
    return (form + TAB + upos + TAB + feats).optimize()


def listed(table: Path, spellings: pynini.Fst) -> Iterator[Class]:
    """Words whose class a table gives, whatever their tag or only under the tags that it names."""
    for row in read_table(table, 3, optional=1):
        name, words, tags = row.cells
        if name not in CLASSES:
            raise row.error(unknown("class", name, CLASSES))
        yield Class(name, tagged(tags, form=(any_of(words.split()) @ spellings).project("output")))


def _between(first: int, last: int) -> pynini.Fst:
    return any_of(map(chr, range(first, last + 1)))


def _by_shape() -> list[Class]:
    """A tagger that never saw Latin letters or signs may call them anything."""
    latin = any_of(ascii_letters) | _between(0xC0, 0x24F)
    digit = any_of(digits)
    indic = _between(0x900, 0xDFF)
    rows = read_cells(Path(__file__).with_name("english.tsv"), 1)
    links = [word for (words,) in rows for word in words.split()]
    sign = (any_character() - indic.optimize()) @ ANY
    return [
        Class("foreign.link", tagged(form=any_of(links))),
        Class("possessor", tagged(features="Case=Gen", form=(latin | digit) + ANY + indic)),
        Class("foreign.marked", tagged(form=ANY + latin + ANY + indic)),  # iPhone-ஐ
        Class("foreign.bare", tagged(form=ANY + latin + ANY)),
        Class("number.price", tagged(form=any_of("₹$€£¥"))),
        Class("number.marked", tagged(features=MARKED, form=digit + ANY + indic)),  # 2010-ல்
        Class("number.bare", tagged(form=digit + ANY) | tagged("SYM PUNCT", form=sign.plus)),
    ]


def _by_tag() -> list[Class]:
    # का agrees with the next noun. बाद has a number too, but its own, and a person with it.
    agreeing = tagged("ADP", "Number=") - tagged(features="Person=")
    genitive = tagged(features="Poss=Yes Case=Gen Case=Acc,Gen")
    return [
        Class("postposition.genitive", agreeing | tagged("ADP") @ genitive),
        Class("postposition.plain", tagged("ADP")),
        Class("possessor", genitive),
        Class("verb.participle", tagged("VERB AUX ADJ", "VerbForm=Part")),  # வந்த is an ADJ.
        Class("verb.infinitive", tagged("VERB AUX NOUN", "VerbForm=Inf VerbForm=Ger")),
        Class("verb.finite", tagged("VERB AUX")),  # Converbs too: each ends a clause.
        Class("noun.marked", tagged("NOUN", MARKED)),
        Class("noun.bare", tagged("NOUN")),
        Class("name.marked", tagged("PROPN", MARKED)),
        Class("name.bare", tagged("PROPN")),
        Class("number.bare", tagged("NUM")),
        Class("pronoun", tagged("PRON")),
        Class("adjective", tagged("ADJ")),
        Class("determiner", tagged("DET")),
        Class("adverb", tagged("ADV")),
        Class("coordinator", tagged("CCONJ")),
        Class("subordinator", tagged("SCONJ")),
        Class("particle.plain", tagged("PART")),
        Class("other", tagged()),
    ]


def classifier(own: Sequence[Class]) -> pynini.Fst:
    """From word⇥UPOS⇥FEATS to a class. The first that fits weighs least."""
    ranked = enumerate([*_by_shape(), *own, *_by_tag()])
    return union(
        (pynini.cross(words, "") + insert(name, rank)).rmepsilon() for rank, (name, words) in ranked
    ).rmepsilon()
