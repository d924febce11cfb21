"""What a trained model can see of a sentence: the columns of its grid, and templates over them.

A template such as `word[-1] tag[next_verb+1]` joins the values of some columns, each at an offset
from the word or from an anchor. Stored models name these, so their meaning must not change.
"""

import re
from collections.abc import Iterable, Sequence
from operator import itemgetter

from padam.base.features import FEATURES
from padam.base.records import Analysis
from padam.engine.grid import Layout, Row, Templates, Values
from padam.morphology.analysis import shape
from padam.tagging.lattice import Entry

UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"),
    *("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)

_OF_THE_WORD = (
    *("word", "lemma", "shape", "prefix1", "prefix2", "prefix3"),
    *("suffix1", "suffix2", "suffix3", "suffix4", "last_morpheme", "morpheme_before"),
)
# What the analyser allows, which many words share: Singh's ambiguity scheme, at several depths.
_OF_ITS_ANALYSES = ("parts", "classes", "best", "genders", "forms")
_OF_A_CHOICE = ("token", "upos", "class", "feats", "root")
_FIXED = (*_OF_THE_WORD, *_OF_ITS_ANALYSES)
_COLUMNS = (
    *_FIXED,
    *(f"rule_{name}" for name in _OF_A_CHOICE),  # The choice of the grammars that run before.
    *(f"picked_{name}" for name in _OF_A_CHOICE),  # The choice that fits the predicted tag.
    *("rule_group", "tag", "group", "feats"),
)
COLUMN = {name: place for place, name in enumerate(_COLUMNS)}


def marks(*tags: str) -> int:
    return sum(1 << UPOS.index(tag) for tag in tags if tag in UPOS)


OPENS = 1 << len(UPOS)  # The mark of a word that continues no group.
_NOMINATIVE = OPENS << 1  # The mark of a noun or pronoun that a verb could agree with.
_NOUNS, _VERBS = marks("NOUN", "PROPN"), marks("VERB", "AUX")
_ANCHORS = {
    "next_noun": ("", 1, _NOUNS),
    "last_noun": ("", -1, _NOUNS | marks("PRON")),
    "last_pronoun": ("", -1, marks("PRON")),
    "next_verb": ("", 1, _VERBS),
    "last_verb": ("", -1, _VERBS),
    "next_adposition": ("", 1, marks("ADP")),
    "next_group": ("", 1, OPENS),
    "last_opening": ("", -1, OPENS),
    "group_noun": ("next_group", -1, _NOUNS),
    "second_group": ("next_group", 1, OPENS),
    "after_verbs": ("next_verb", 1, OPENS),
    "last_nominative": ("", -1, _NOMINATIVE),
    "last_clause": ("last_opening", -1, _VERBS | marks("SCONJ")),
    "subject": ("last_clause", 1, _NOMINATIVE),
}
_ANCHOR = {name: place for place, name in enumerate(["", *_ANCHORS])}
_PART = re.compile(r"(\w+)(?:\[([a-z_]*)([+-]\d)?\])?")

LAYOUT = Layout(
    len(_COLUMNS),
    len(_FIXED),
    len(_OF_A_CHOICE),
    [(_ANCHOR[origin], step, sought) for origin, step, sought in _ANCHORS.values()],
)


def _parts(template: str) -> list[tuple[int, int, int]]:
    found = _PART.findall(template)
    return [(COLUMN[name], _ANCHOR[anchor], int(offset or 0)) for name, anchor, offset in found]


def compile_templates(templates: Iterable[str]) -> Templates:
    return Templates(LAYOUT, [(template, _parts(template)) for template in templates])


def describe(template: str, forms: Sequence[str], at: int) -> str:
    """A template for people, with the near neighbours that it looked at."""
    near = {at + offset for _, anchor, offset in _parts(template) if not anchor and offset}
    words = " ".join(forms[i] if 0 <= i < len(forms) else "∅" for i in sorted(near))
    return f"{template or 'bias'} ({words})" if words else template or "bias"


def own_columns(entry: Entry) -> tuple[str, ...]:
    """A listed word is seen as its morphemes, so that its spellings are one word: गई and गयी."""
    best = entry.analyses[0]
    root, *others = best.morphemes.split("+")
    word = (best.source != "guess" and root + "".join(others)) or entry.spelled
    *_, before, last = "", "", *others
    if best.source == "guess":
        kind = f"guess{min(len(word) // 2, 6)}{'.' in word}{word.isascii()}"
    elif word[0].isdigit():
        kind = f"{shape(word)}{len(word) if word.isdigit() else 0}"
    else:
        kind = ""
    prefixes, suffixes = (
        (word[:1], word[:2], word[:3]),
        (word[-1:], word[-2:], word[-3:], word[-4:]),
    )
    return word, best.lemma, kind, *prefixes, *suffixes, last, before


def _shared_columns(analyses: Sequence[Analysis]) -> Values:
    def joined(values: Iterable[str]) -> str:
        return " ".join(sorted(set(values)))

    features = [FEATURES[found.feats] for found in analyses]
    best = analyses[0]
    doubt = "?" * (best.source == "guess")
    return Values(
        (
            joined(found.upos for found in analyses) + doubt,
            joined(f"{found.upos}.{found.word_class}" for found in analyses) + doubt,
            f"{best.upos}.{best.word_class}{doubt}",
            joined(found.get("Gender", "") for found in features) + doubt,
            joined(f"{f.get('Case')}{f.get('Number')}{f.get('VerbForm')}" for f in features),
        )
    )


_LEMMA = itemgetter(0)


def _choice_columns(entry: Entry) -> Values:
    """All but the root, which is the word's own."""
    texts: list[str] = []
    numbers: list[int] = []
    for token, found in zip(entry.slot.texts, entry.choices, strict=True):
        doubt = "?" * (found.source == "guess")
        texts += token, found.upos + doubt, found.word_class + doubt, found.feats
        agrees = found.upos in ("NOUN", "PROPN", "PRON") and "Case=Nom" in found.feats
        numbers += UPOS.index(found.upos if found.upos in UPOS else "X"), _NOMINATIVE * agrees, 0, 0
    return Values(texts, numbers)


def row(entry: Entry, hidden: bool = False) -> Row:
    """A `hidden` word shows only what it would if the model had never seen it."""
    pattern = entry.pattern
    if pattern.model is None:
        pattern.model = _shared_columns(entry.analyses), _choice_columns(entry)
    own, roots = own_columns(entry), list(map(_LEMMA, entry.choices))
    if hidden:
        own, roots = ("?", "?", *own[2:]), ["?"] * len(roots)
    shared, choices = pattern.model
    return Row(own, shared, choices, roots)


# Tags that one analysis may end up with, depending on the sentence.
_NEAR = (
    {"NOUN", "PROPN"},
    {"VERB", "AUX"},
    {"DET", "PRON"},
    {"ADP", "ADV"},
    {"CCONJ", "SCONJ", "PART"},
    {"PUNCT", "SYM"},
)


def distance(upos: str, other: str) -> int:
    return 0 if upos == other else 1 if any({upos, other} <= near for near in _NEAR) else 3
