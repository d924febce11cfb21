"""What a trained model can see of a sentence: the columns of its grid, and templates over them.

A template such as `word[-1] tag[next_verb+1]` joins the values of some columns, each at an offset
from the word or from an anchor. Stored models name these, so their meaning must not change.
"""

import re
from collections.abc import Iterable, Sequence

from padam.base.caching import Cache
from padam.base.features import FEATURES
from padam.base.records import Kind
from padam.engine.columns import OWN_COLUMNS, Row, Values, word_row
from padam.engine.entries import Entry, Pattern
from padam.engine.templates import Layout, Templates
from padam.engine.text import looked_up
from padam.morphology.analysis import shape

UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"),
    *("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)

# What the analyser allows, which many words share: Singh's ambiguity scheme, at several depths.
_OF_ITS_ANALYSES = ("parts", "classes", "best", "genders", "forms")
_OF_A_CHOICE = ("token", "upos", "class", "feats", "root")
_FIXED = (*OWN_COLUMNS, *_OF_ITS_ANALYSES)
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
GROUPED = _NOMINATIVE << 1  # The mark of a word in any group.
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


def _traits(kind: Kind) -> tuple[str, str, str, str]:
    """What an analysis adds to the columns `parts`, `classes`, `genders` and `forms`."""
    features = FEATURES[kind.feats]
    form = f"{features.get('Case')}{features.get('Number')}{features.get('VerbForm')}"
    return kind.upos, f"{kind.upos}.{kind.word_class}", features.get("Gender", ""), form


def _shared_columns(kinds: tuple[Kind, ...]) -> Values:
    traits = looked_up(_TRAITS, list(kinds))
    parts, classes, genders, forms = (" ".join(sorted(set(t))) for t in zip(*traits, strict=True))
    doubt = "?" * (kinds[0].source == "guess")
    return Values((parts + doubt, classes + doubt, traits[0][1] + doubt, genders + doubt, forms))


def _choice_columns(choice: tuple[str, Kind]) -> Values:
    """All but the root, which is the word's own."""
    token, kind = choice
    doubt = "?" * (kind.source == "guess")
    agrees = kind.upos in ("NOUN", "PROPN", "PRON") and "Case=Nom" in kind.feats
    return Values(
        (token, kind.upos + doubt, kind.word_class + doubt, kind.feats),
        (UPOS.index(kind.upos if kind.upos in UPOS else "X"), _NOMINATIVE * agrees),
    )


_TRAITS = Cache(_traits, size=20_000)
_CHOICES = Cache(_choice_columns, size=20_000)


def _barred(kinds: tuple[Kind, ...]) -> int:
    """The marks of the labels that a token's shape rules out, whatever a corpus says."""
    allowed = {kind.upos for kind in kinds}
    if allowed == {"SYM"}:
        return marks(*UPOS) & ~marks("SYM") | GROUPED * (kinds[0].word_class == "emoji")
    if allowed == {"PUNCT"}:
        return marks(*UPOS) & ~marks("PUNCT", "SYM")
    if kinds[0].word_class == "address":
        return marks(*UPOS) & ~marks("X")
    foreign = kinds[0].word_class.startswith("foreign")
    return marks("PUNCT", "SYM", "ADP" * foreign) & ~marks(*allowed)


def _pattern_columns(pattern: Pattern) -> tuple[Values, Values, int]:
    choices = zip(pattern.slot.texts, map(pattern.kinds.__getitem__, pattern.places), strict=True)
    joined = Values.joined(looked_up(_CHOICES, list(choices)))
    return _shared_columns(pattern.kinds), joined, _barred(pattern.kinds)


def row(entry: Entry, hidden: bool = False) -> Row:
    """A `hidden` word shows only what it would if the model had never seen it."""
    pattern = entry.pattern
    if pattern.model is None:
        pattern.model = _pattern_columns(pattern)
    shared, choices, barred = pattern.model
    made = word_row(entry, shared, choices, shape, hidden)
    made.barred = barred
    return made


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
