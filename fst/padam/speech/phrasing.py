"""Where a speaker pauses in a tagged sentence, and how long.

Word groups are never parted (Ray et al. 2003). Between them, UD tags and features and the Unicode
properties of punctuation decide, so no rule here knows a language.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import regex

from padam.base.caching import Cache
from padam.base.features import FEATURES
from padam.document import Sentence, group_spans, parts

Strength = Literal["x-weak", "weak", "medium", "strong"]  # As SSML names them.
GROUP: Strength = "x-weak"
CLAUSE: Strength = "weak"
PUNCTUATION: Strength = "medium"
SENTENCE: Strength = "strong"

_PAUSING = r"\p{Terminal_Punctuation}…|\p{Ps}\p{Pe}"  # The bar is typed for a danda.
# Punctuation that is heard as a pause or not at all. Such signs as & and * are words.
SILENT = rf"{_PAUSING}\p{{Pd}}\p{{Quotation_Mark}}\ufeff"
_IS_SILENT: Cache[str, object] = Cache(regex.compile(rf"[{SILENT}]+").fullmatch)
# A hyphen within a word joins it, but any other dash is a pause.
_PAUSE = regex.compile(rf"[{_PAUSING}—―]|--|\s\p{{Pd}}|\p{{Pd}}\s").search
# The marks that belong with the next word: those that open, and quotes that touch only it.
_OPENING = regex.compile(r"(?r)(?:[\p{Ps}\p{Pi}]\s*|(?<=\s)[\"']+)*").match

_CONJUNCTIONS = ("CCONJ", "SCONJ")
_NOUNS = ("NOUN", "PROPN")
_LEAN_BACK = ("ADP", "AUX", "PART")
_LEAN_FORWARD = ("ADJ", "DET", "NUM", *_CONJUNCTIONS)


class Group(NamedTuple):
    kind: str
    tags: list[str]


class Word(NamedTuple):
    """The little that phrasing needs of a word: `Sentence.groups` takes longer than tagging."""

    text: str
    start: int
    end: int
    upos: str
    feats: Mapping[str, str]
    group: Group | None


def said_words(sentence: Sentence) -> list[Word]:
    """The words of a sentence, less its silent punctuation."""
    segment, tagging = parts(sentence)
    groups: list[Group | None] = [None] * len(segment.forms)
    for kind, first, end in group_spans(tagging.groups):
        tags = [reading.upos for reading in tagging.readings[first:end]]
        groups[first:end] = [Group(kind, tags)] * len(tags)
    words = zip(segment.forms, segment.spans(), tagging.readings, groups, strict=True)
    return [
        Word(form, start, end, reading.upos, FEATURES[reading.feats], group)
        for form, (start, end), reading, group in words
        if not _IS_SILENT[form]
    ]


def breaks(sentence: Sentence, words: Sequence[Word]) -> Iterator[tuple[int, Strength]]:
    """The offset at which each phrase but the first begins, and the break before it."""
    last_verb = max((word.start for word in words if word.upos in ("VERB", "AUX")), default=0)
    text, origin = sentence.text, sentence.start
    for word, following in pairwise(words):
        if word.group is not None and word.group is following.group:
            continue
        between = text[word.end - origin : following.start - origin]
        strength: Strength | None = None
        if _PAUSE(between):
            strength = PUNCTUATION
        elif any(map(str.isspace, between)):
            strength = _between(word, following)
            if strength == CLAUSE and following.start > last_verb and following.group:
                strength = GROUP  # No clause is left: आज आएँगे कपिल.
        if strength:
            opening = _OPENING(between)
            yield word.end + (opening.start() if opening else len(between)), strength


def _kind(word: Word) -> str | None:
    return word.group.kind if word.group else None


def _between(word: Word, following: Word) -> Strength | None:
    """The break between two words that no punctuation parts, and that share no group."""
    if following.upos == "ADP" or (following.upos in _LEAN_BACK and not following.group):
        return None
    if not word.group:  # Such words, those of another language for one, run on together.
        begins = following.upos in _CONJUNCTIONS or _kind(following) not in (None, "VG")
        return GROUP if begins and word.upos not in _LEAN_FORWARD else None
    if word.group.kind == "VG":
        return _after_verb(word, following)
    if following.upos == "SCONJ":
        return CLAUSE
    return None if _leans_on(word, word.group, following) else GROUP


def _after_verb(word: Word, following: Word) -> Strength | None:
    form = word.feats.get("VerbForm")
    if following.upos in _CONJUNCTIONS:
        return CLAUSE
    if _kind(following) == "VG":  # One verb governs the other: जाना चाहता है.
        return GROUP if word.upos == "ADP" else None
    if _is_possessor(word) or (form == "Part" and following.upos in (*_NOUNS, "ADJ")):
        return None  # It qualifies the noun: आने वाला कल, வந்த பையன்.
    return GROUP if form in ("Inf", "Ger") or word.upos == "ADP" else CLAUSE


def _leans_on(word: Word, group: Group, following: Word) -> bool:
    """Whether a group is said in one breath with what follows it."""
    alone = len(group.tags) == 1
    if following.upos == "CCONJ":
        return alone  # राम और श्याम
    if following.group and following.group.kind == "VG":
        # One word is no phrase of its own, and a bare noun may be part of the verb: काम किया.
        short = alone or len(following.group.tags) == 1
        return short or group.kind == "JG" or set(group.tags) == {"NOUN"}
    if _is_possessor(word) or word.upos == "NUM":
        return True
    if word.upos in _NOUNS and word.feats.get("Case", "Nom") == "Nom":
        # With no marker between them, the two may be a compound or a date: अगस्त 1947.
        return following.upos == "NUM" or (alone and following.upos in _NOUNS)
    return alone and word.upos in ("PRON", *_LEAN_FORWARD)


def _is_possessor(word: Word) -> bool:
    """A genitive, or an adposition that agrees with the next noun and has no person of its own."""
    feats = word.feats
    if feats.get("Poss") == "Yes" or "Gen" in feats.get("Case", ""):
        return True
    return word.upos == "ADP" and "Number" in feats and "Person" not in feats
