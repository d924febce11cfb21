"""Sentences, words and groups, as light views with offsets into the untouched text."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from padam.base.features import parse_features
from padam.files.conllu import Annotated, Multiword
from padam.grammar import grammar
from padam.tagging.base import Explanation
from padam.tagging.lattice import HEAD, Tagging

_MARKERS = ("ADP", "PART", "PUNCT")
_HEADS = {"NG": ("NOUN", "PROPN", "PRON"), "VG": ("VERB",)}


class Word(NamedTuple):
    """`text` is the input from `start` to `end`."""

    text: str
    start: int
    end: int
    lemma: str
    upos: str
    xpos: str
    feats: dict[str, str]
    morphemes: str  # Joined by +.
    source: str  # lexicon, learned or guess.


class Group(NamedTuple):
    kind: str  # NG, VG, JG or RG.
    words: list[Word]
    head: Word
    features: dict[str, str]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


class Segment(NamedTuple):
    """A sentence that is split into words and not yet tagged."""

    text: str
    start: int
    forms: list[str]
    unspaced: Collection[int]  # The places of the words that no space follows.
    comments: Sequence[str] = ()
    multiwords: Sequence[Multiword] = ()
    pieces: Collection[int] = ()
    lang: str | None = None

    @classmethod
    def of(cls, sentence: Annotated) -> "Segment":
        """The words of a CoNLL-U sentence. Its offsets count from its own start."""
        pieces = sentence.pieces
        written = {i: (t.form, t.misc) for i, t in enumerate(sentence.tokens) if i not in pieces}
        written |= {word.last: (word.form, word.misc) for word in sentence.multiwords}
        unspaced = {i for i, (_, misc) in written.items() if "SpaceAfter=No" in misc.split("|")}
        text = "".join(written[i][0] + " " * (i not in unspaced) for i in sorted(written))
        forms = [token.form for token in sentence.tokens]
        return cls(
            text.removesuffix(" "),
            0,
            forms,
            unspaced,
            sentence.comments,
            sentence.multiwords,
            pieces,
        )

    def spans(self) -> Iterator[tuple[int, int]]:
        """Where each word stands. The pieces of a written word share its span."""
        multiwords = {word.first: word.form for word in self.multiwords}
        start = end = 0
        for i, form in enumerate(self.forms):
            if i in multiwords or i not in self.pieces:
                written = multiwords.get(i, form)
                start = self.text.find(written, end)
                end = start + len(written)
            yield self.start + start, self.start + end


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

    def __init__(self, lang: str, segment: Segment, tagging: Tagging) -> None:
        self.lang = lang
        self._segment, self._tagging = segment, tagging
        self._explanations: list[Explanation] | None = None
        self._survivors: list[list[str]] | None = None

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
        return [
            Word(form, *span, *word[:3], parse_features(word.feats), *word.analysis[3:5])
            for form, span, word in words
        ]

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

    def __repr__(self) -> str:
        from padam.formats.plain import bracketed

        return f"<Sentence {bracketed(self)}>"

    def _repr_html_(self) -> str:
        from padam.formats.html import fragment

        return fragment(self)
