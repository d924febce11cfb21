"""The analyses of a word as a slot of tokens, which is what the tagging grammars read."""

from typing import Any, NamedTuple

from padam.base.caching import Cache
from padam.base.errors import PadamError
from padam.base.records import Analysis
from padam.engine import Decoder, Slot
from padam.engine.records import signature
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


class Pattern:
    """All that words share whose analyses differ only in their stems."""

    __slots__ = ("model", "places", "slot", "weights")

    slot: Slot
    places: list[int]  # Of the best analysis for each token of the slot.
    weights: list[float]
    model: Any


class Entry:
    """All that depends on one word alone. A tagger keeps its own part in `model`."""

    __slots__ = ("analyses", "choices", "form", "model", "pattern", "slot", "spelled")

    form: str
    spelled: str
    analyses: list[Analysis]
    pattern: Pattern
    slot: Slot
    choices: list[Analysis]  # The best analysis for each token of the slot.
    model: Any


class Entries:
    def __init__(self, analyser: Analyser) -> None:
        self.analyser, self.grammar = analyser, analyser.grammar
        self.tokens: Cache[tuple[str, str, str], list[tuple[str, float]]]
        self.tokens = Cache(self._tokens, size=50_000)
        self._patterns: Cache[tuple[Any, ...], Pattern] = Cache(self._pattern, size=20_000)

    def _tokens(self, tags: tuple[str, str, str]) -> list[tuple[str, float]]:
        """A stored lexicon's class that the grammars no longer have counts as a foreign word."""
        found = self.grammar["category"].paths("\t".join(tags))
        if not found and (stranger := self.grammar["shape"].best("foreign")):
            found = self.grammar["category"].paths(stranger.rpartition("\t")[0])
        if not found:
            raise PadamError(f"the {self.grammar.code!r} grammars have no category for {tags}")
        return [(f"{token} ", weight) for token, weight in found]

    def _pattern(self, fields: tuple[Any, ...]) -> Pattern:
        best: dict[str, tuple[float, int]] = {}
        for place in range(len(fields) // 5):
            upos, feats, word_class, _, own = fields[5 * place : 5 * place + 5]
            for token, weight in self.tokens[upos, feats, word_class]:
                if token not in best or weight + own < best[token][0]:
                    best[token] = (weight + own, place)
        pattern = Pattern()
        pattern.weights = [weight for weight, _ in best.values()]
        pattern.places = [place for _, place in best.values()]
        pattern.slot, pattern.model = Slot(zip(best, pattern.weights, strict=True)), None
        return pattern

    def make(self, form: str, piece: bool = False) -> Entry:
        entry, form = Entry(), as_listed(form)
        entry.form, entry.spelled = form, self.analyser.spell(form)
        if ":" in form and ":" not in entry.spelled:  # It stood for a letter: अत: is अतः.
            entry.form = entry.spelled
        entry.analyses = found = self.analyser.analyze_spelled(entry.spelled, form, True, piece)
        entry.pattern = pattern = self._patterns[signature(found)]
        entry.slot, entry.choices = pattern.slot, list(map(found.__getitem__, pattern.places))
        return entry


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


def _label(output: str) -> tuple[str, str]:
    _, group, role, *_ = *output.rstrip().split("/"), "", ""
    return group or "O", role


LABELS: Cache[str, tuple[str, str]] = Cache(_label, size=50_000)
"""The group and the role in what a cascade wrote for a word."""
