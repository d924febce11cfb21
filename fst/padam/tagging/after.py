"""Singh's noun groups after the CRF: the grammar retags a word that would break a group."""

from collections.abc import Iterator, Mapping

from padam.base.caching import Cache
from padam.engine import Slot
from padam.engine.entries import Entry, Pattern
from padam.grammar import Grammar
from padam.tagging.columns import distance
from padam.tagging.lattice import best_paths, decoder
from padam.tagging.stages import Tags

NOUN_GROUP = "noun_group"
# What a grammar pays to overrule the CRF: more than between analyses, less than for a broken group.
_OVERRULING = 2.0


def favouring(key: tuple[Pattern, str]) -> tuple[Slot, list[str | None]]:
    """A slot in which a tag's analyses are cheapest, and the UPOS of each other choice."""
    pattern, tagged = key
    names = [pattern.kinds[place].upos for place in pattern.places]
    nearest = min(distance(tagged, name) for name in names)
    others = [None if distance(tagged, name) == nearest else name for name in names]
    pairs = zip(pattern.weights, others, strict=True)
    weights = (weight / 10 + _OVERRULING * bool(other) for weight, other in pairs)
    return Slot(zip(pattern.slot.texts, weights, strict=True)), others


class After:
    """An objection is a tag and the UPOS that the grammar wants instead, parted by a tab."""

    def __init__(self, grammar: Grammar, tags: Tags) -> None:
        self._decoder, self._tags = decoder(grammar, [NOUN_GROUP]), tags
        self._slots = Cache(favouring, size=50_000)

    def objections(
        self, entries: list[Entry], tags: list[int], lengths: list[int]
    ) -> Iterator[tuple[int, str]]:
        """Each objection in sentences of these lengths, after its word's place."""
        words = zip(entries, tags, strict=True)
        slots = [self._slots[entry.pattern, self._tags.upos[tag]] for entry, tag in words]
        choices, _ = best_paths(self._decoder, [slot for slot, _ in slots], lengths)
        for at, (choice, (_, others)) in enumerate(zip(choices, slots, strict=True)):
            if wanted := others[choice]:
                yield at, f"{self._tags.names[tags[at]]}\t{wanted}"

    def correct(
        self, entries: list[Entry], tags: list[int], lengths: list[int], upheld: Mapping[str, int]
    ) -> None:
        """Changes the tags against which an objection is upheld."""
        for at, objection in list(self.objections(entries, tags, lengths)):
            tags[at] = upheld.get(objection, tags[at])
