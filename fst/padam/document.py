"""Sentences, words and groups, as light views with offsets into the untouched text."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

from padam.base.features import parse_features
from padam.grammar import grammar
from padam.tagging.lattice import HEAD, Tagging
from padam.text.segments import Segment

_MARKERS = ("ADP", "PART", "PUNCT")
_HEADS = {"NG": ("NOUN", "PROPN", "PRON"), "VG": ("VERB",)}


class Word(NamedTuple):
    """`text` is the input from `start` to `end`, or a piece of that if the word was split."""

    text: str
    start: int
    end: int
    lemma: str
    upos: str
    xpos: str
    feats: dict[str, str]
    morphemes: str  # Joined by +.
    source: str  # lexicon, learned or guess.
    native: str | None = None  # Its spelling in the language's script, if it was typed as readable.


class Group(NamedTuple):
    kind: str  # NG, VG, JG or RG.
    words: list[Word]
    head: Word
    features: dict[str, str]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


def group_spans(labels: Sequence[str]) -> list[tuple[str, int, int]]:
    """The kind, first place and end of each group in a row of B-, I- and O labels."""
    spans: list[tuple[str, int, int]] = []
    for i, label in enumerate(labels):
        edge, _, kind = label.partition("-")
        if edge == "I" and spans and spans[-1][::2] == (kind, i):
            spans[-1] = (kind, spans[-1][1], i + 1)
        elif kind:
            spans.append((kind, i, i + 1))
    return spans


class Sentence:
    """A tagged sentence. `text` is the input from `start` to `end`."""

    def __init__(self, lang: str, segment: Segment, tagging: Tagging, number: int = 1) -> None:
        self.lang = lang
        self._segment, self._tagging, self._number = segment, tagging, number

    @property
    def text(self) -> str:
        return self._segment.text

    @property
    def start(self) -> int:
        return self._segment.start

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @cached_property
    def words(self) -> list[Word]:
        words = zip(self._segment.forms, self._segment.spans(), self._tagging.readings, strict=True)
        found = [
            Word(form, *span, *word[:3], parse_features(word.feats), *word.analysis[3:5])
            for form, span, word in words
        ]
        for i, native in self._segment.respelled():
            found[i] = found[i]._replace(native=native)
        return found

    @cached_property
    def groups(self) -> list[Group]:
        groups = []
        for kind, first, end in group_spans(self._tagging.groups):
            head = self.words[self._head(kind, range(first, end))]
            tokens = "".join(word.token for word in self._tagging.readings[first:end])
            features = parse_features(
                grammar(self.lang)["group_features"].best(f"{kind} {tokens}") or ""
            )
            if kind != "VG":  # The tagger may know the head better than its token says.
                features |= head.feats
            groups.append(Group(kind, self.words[first:end], head, dict(sorted(features.items()))))
        return groups

    def _head(self, kind: str, places: range) -> int:
        """The grammar's choice; else the first verb of a verb group, the last noun of another."""
        roles, words = self._tagging.roles, self.words
        candidates = (
            [i for i in places if roles and roles[i].partition(".")[0] == HEAD]
            or [i for i in places if words[i].upos in _HEADS.get(kind, ())]
            or [i for i in places if words[i].upos not in _MARKERS]
            or places
        )
        return candidates[0 if kind == "VG" else -1]

    def to_conllu(self, sent_id: str | int | None = None) -> str:
        """As `padam tag` writes it. Its ID is by default its own, or else its place in its text."""
        from padam.formats import conllu

        written = conllu.write(self)
        if sent_id is None:
            return conllu.numbered(self._number, written).decode()
        return conllu.named(str(sent_id), written).decode()

    def to_dict(self) -> dict[str, Any]:
        """As `padam tag --format json` writes it."""
        from padam.formats.json import record

        return record(self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Sentence):
            return NotImplemented
        names = ("lang", "text", "start", "words", "groups")
        return all(getattr(self, name) == getattr(other, name) for name in names)

    def __hash__(self) -> int:
        return hash((self.lang, self.text, self.start))

    def __repr__(self) -> str:
        from padam.formats.plain import bracketed

        return f"<Sentence {bracketed(self)}>"

    def _repr_html_(self) -> str:
        from padam.formats.html import fragment

        return fragment(self)


def parts(sentence: Sentence) -> tuple[Segment, Tagging]:
    """What a sentence is a view of, for the writers and for speech. It is no public name."""
    return sentence._segment, sentence._tagging  # noqa: SLF001
