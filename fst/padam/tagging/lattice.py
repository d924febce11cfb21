"""The analyses of a word as a slot of tokens, which is what the tagging grammars read."""

from itertools import accumulate, pairwise
from sys import intern
from typing import NamedTuple

from padam.base.caching import Cache
from padam.base.errors import PadamError
from padam.base.records import Analysis, Kind
from padam.engine import Decoder, Slot
from padam.engine.entries import Entry, Maker, Pattern
from padam.engine.readings import Readings
from padam.engine.text import looked_up
from padam.grammar import Grammar
from padam.morphology.analysis import Analyser
from padam.morphology.marks import as_listed

HEAD = "head"


class Reading(NamedTuple):
    """What a tagger decided of one word."""

    lemma: str
    upos: str
    xpos: str
    feats: str
    token: str  # With its closing space.
    analysis: Analysis


class Tagging(NamedTuple):
    readings: list[Reading]
    groups: list[str]  # B-NG, I-NG, O and so on.
    roles: list[str] | None = None  # Where a group grammar gave them.


class Tagged(NamedTuple):
    """Several sentences' taggings, end to end, before any Python object is made for a word."""

    lengths: list[int]
    readings: Readings
    groups: list[str]
    roles: list[str] | None = None

    def taggings(self) -> list[Tagging]:
        readings, groups, roles = self.readings.made(Reading), self.groups, self.roles
        return [
            Tagging(readings[first:end], groups[first:end], roles and roles[first:end])
            for first, end in pairwise(accumulate(self.lengths, initial=0))
        ]


class Entries:
    def __init__(self, analyser: Analyser) -> None:
        self.analyser, self.grammar = analyser, analyser.grammar
        self.tokens: Cache[Kind, list[tuple[str, float]]] = Cache(self._tokens, size=50_000)
        self._kinds: Cache[Kind, Kind] = Cache(lambda kind: kind, size=50_000)
        self._maker = Maker(analyser.lookup, self._pattern)

    def _tokens(self, kind: Kind) -> list[tuple[str, float]]:
        """A stored lexicon's class that the grammars no longer have counts as a foreign word."""
        tags = kind.upos, kind.feats, kind.word_class
        found = self.grammar["category"].paths("\t".join(tags))
        if not found and (stranger := self.grammar["shape"].best("foreign")):
            found = self.grammar["category"].paths(stranger.rpartition("\t")[0])
        if not found:
            raise PadamError(f"the {self.grammar.code!r} grammars have no category for {tags}")
        return [(intern(f"{token} "), weight) for token, weight in found]

    def _pattern(self, kinds: tuple[Kind, ...], weights: list[float]) -> Pattern:
        shared = looked_up(self._kinds, list(kinds))
        return Pattern(tuple(shared), looked_up(self.tokens, shared), weights)

    def make(self, typed: str, piece: bool = False) -> Entry:
        form = as_listed(typed)
        if not piece and ":" not in form and (entry := self._maker.look_up(typed, form)):
            return entry
        spelled = self.analyser.spell(form)
        found = self.analyser.analyze_spelled(spelled, form, True, piece)
        if ":" in form and ":" not in spelled:  # It stood for a letter: अत: is अतः.
            form = spelled
        return self._maker.of_analyses(typed, form, spelled, found)


def cascade_keys(grammar: Grammar, name: str) -> list[str]:
    """The members of a named cascade; none if the language has no such cascade."""
    return (grammar["cascade"].best(name) or "").split()


def decoder(grammar: Grammar, keys: list[str]) -> Decoder:
    return Decoder([grammar[key] for key in keys])


def best_path(cascade: Decoder, slots: list[Slot]) -> tuple[list[int], list[str], float]:
    """A tagging cascade accepts any sentence, so there is always a path."""
    path = cascade.best(slots)
    if path is None:
        tokens = "".join(slot.texts[0] for slot in slots)
        raise PadamError(f"the tagging grammars reject the tokens {tokens[:200]!r}")
    return path


def best_paths(
    cascade: Decoder, slots: list[Slot], lengths: list[int]
) -> tuple[list[int], list[str]]:
    """The choice and the output for each word of several sentences."""
    paths = cascade.best_of_each(slots, lengths)
    if paths is None:  # One at a time, to say which.
        for first, end in pairwise(accumulate(lengths, initial=0)):
            best_path(cascade, slots[first:end])
    assert paths is not None
    return paths


def _label(output: str) -> tuple[str, str]:
    _, group, role, *_ = *output.rstrip().split("/"), "", ""
    return intern(group or "O"), intern(role)


LABELS: Cache[str, tuple[str, str]] = Cache(_label, size=50_000)
"""The group and the role in what a cascade wrote for a word."""
_GROUPS: Cache[str, str] = Cache(lambda output: _label(output)[0], size=50_000)
_ROLES: Cache[str, str] = Cache(lambda output: _label(output)[1], size=50_000)


def groups_and_roles(outputs: list[str]) -> tuple[list[str], list[str]]:
    return looked_up(_GROUPS, outputs), looked_up(_ROLES, outputs)
