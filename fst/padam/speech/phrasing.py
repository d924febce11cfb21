"""Where a speaker pauses in a tagged sentence, and how long.

The language's part `phrasing` decides. This turns a sentence into its tokens, and reads the answer.
"""

import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple, cast

import regex

from padam.base.caching import Cache
from padam.document import Sentence, parts
from padam.grammar import detect, grammar
from padam.speech.changes import Change

Strength = Literal["x-weak", "weak", "medium", "strong"]  # As SSML names them.
SENTENCE: Strength = "strong"
STAGES = ("break_fixed", "break_joints", "break_lengths")
_NO_BREAK = "_"
_BEGINNINGS = {kind: f"B-{kind}" for kind in ("NG", "VG", "JG", "RG")}

_PAUSING = r"\p{Terminal_Punctuation}…|\p{Ps}\p{Pe}"  # The bar is typed for a danda.
# Punctuation that is heard as a pause or not at all. Such signs as & and * are words.
SILENT = rf"{_PAUSING}\p{{Pd}}\p{{Quotation_Mark}}\ufeff"
_IS_SILENT: Cache[str, object] = Cache(regex.compile(rf"[{SILENT}]+").fullmatch)
# An emoji is no word, even one that Unicode counts as a letter, such as ℹ.
_LETTER = r"(?V1)[[\p{L}\p{N}]--\p{Extended_Pictographic}]"
_HAS_LETTER: Cache[str, object] = Cache(regex.compile(_LETTER).search)
_WORDS_IN = regex.compile(rf"{_LETTER}\S*").findall
_UNSEEN = regex.compile(r"[\p{Cf}\p{Cc}\p{Cs}]")

# A hyphen within a word joins it, and /- closes a price, but any other dash is a pause.
_PAUSE = regex.compile(rf"[{_PAUSING}—―]|--|\s\p{{Pd}}|(?<!/)\p{{Pd}}\s").search
_CLOSING = regex.compile(r"[\s\p{Quotation_Mark}]*\p{Pe}[\s\p{Pe}\p{Quotation_Mark}-]*").fullmatch
# The marks that belong with the next word: those that open, and signs that touch only it.
_OPENING = regex.compile(
    rf"(?r)(?:[\p{{Ps}}\p{{Pi}}]\s*|(?<=\s)[^\s{_PAUSING}\p{{Pd}}]+|(?<=\s)[&+]\s+)*"
).match


class Word(NamedTuple):
    text: str
    start: int
    end: int


def said_words(sentence: Sentence) -> list[Word]:
    """The words of a sentence, less its silent punctuation."""
    segment = parts(sentence)[0]
    words = zip(segment.forms, segment.spans(), strict=True)
    return [Word(form, start, end) for form, (start, end) in words if not _IS_SILENT[form]]


def breaks(sentence: Sentence, changes: Sequence[Change]) -> list[tuple[int, Strength]]:
    """The offset at which each phrase but the first begins, and the break before it."""
    text, starts = tokens(sentence, changes)
    members = grammar(_phrased_as(sentence.lang))
    for key in STAGES:
        text = members[key].best(text) or ""
    answers = zip(starts, text.split(), strict=True)
    return [(start, cast(Strength, answer)) for start, answer in answers if answer != _NO_BREAK]


def tokens(sentence: Sentence, changes: Sequence[Change]) -> tuple[str, list[int]]:
    """What `break_fixed` reads, and where a phrase would begin at each token.

    What has nothing to say, as an emoji has not, is no token but part of the gap between two.
    """
    segment, tagging = parts(sentence)
    text, origin, classes = sentence.text, sentence.start, _classes(_phrased_as(sentence.lang))
    held = {offset for change in changes for offset in range(change.start + 1, change.end)}
    waiting = list(reversed(changes))
    written, starts = [], []
    done, last_form, last_lemma, last_label, group = origin, "", "", "O", "O"
    words = zip(segment.forms, segment.spans(), tagging.readings, tagging.groups, strict=True)
    for i, (form, (start, end), reading, label) in enumerate(words):
        if label[0] != "I" or label[1:] != last_label[1:]:
            group = _BEGINNINGS.get(label[2:], "O")
        last_label = label
        if waiting and waiting[-1].start < end:
            length = _length(form, start, waiting)
        else:
            length = 1 if _HAS_LETTER[form] else None
        if length is None:
            continue
        gap, reach = _GAPS[text[done - origin : start - origin]]
        cut = done + reach
        if cut in held:
            gap = "+"
        elif gap == "_" and (form == last_form or reading.lemma == last_lemma):
            gap = "="
        kind = classes[segment.native[i] if segment.native else form, reading.upos, reading.feats]
        written.append(f"{gap}/{kind}/{group}/{'.' * length} ")
        starts.append(cut)
        done, last_form, last_lemma = end, form, reading.lemma
        if group[0] == "B":
            group = f"I{group[1:]}"
    return "".join(written), starts


def _length(form: str, start: int, waiting: list[Change]) -> int | None:
    """The words that are said for a token, if anything is. Uses up the changes that end in it.

    The words of a change count for the token in which it begins.
    """
    end, count, is_said, left = start + len(form), 0, False, form
    while waiting and waiting[-1].start < end:
        change = waiting[-1]
        if change.end > start:
            words = len(_WORDS_IN(change.spoken))
            count += words if change.start >= start else 0
            is_said |= words > 0
            first, last = max(change.start - start, 0), min(change.end - start, len(form))
            left = left[:first] + " " * (last - first) + left[last:]
        if change.end > end:
            break
        waiting.pop()
    count += len(_WORDS_IN(left))
    return count if count or is_said else None


def _gap(between: str) -> tuple[str, int]:
    """The kind of what stands between two words, and how much of it goes with the first."""
    opening = _OPENING(between)
    reach = opening.start() if opening else len(between)
    spaced = any(map(str.isspace, between))
    if _CLOSING(between):  # A suffix may follow it: (WHO)இன்.
        return ")" if spaced else "+", reach
    return "," if _PAUSE(between) else "_" if spaced else "+", reach


_GAPS: Cache[str, tuple[str, int]] = Cache(_gap)


@cache
def _phrased_as(code: str) -> str:
    """A language without rules of its own borrows some, which go by its UD tags and groups."""
    return code if "phrasing" in grammar(code).parts else detect("")


@cache
def _classes(code: str) -> Cache[tuple[str, str, str], str]:
    members = grammar(code)

    def classify(word: tuple[str, str, str]) -> str:
        form, *tags = (unicodedata.normalize("NFC", _UNSEEN.sub("", field)) for field in word)
        kind = members["break_class"].best("\t".join([form, *tags]))
        return f"{members['break_word'].best(form)}/{kind}"

    return Cache(classify)
