"""Other views of a finished tagging: larger groups, and other tag sets."""

from padam.base.caching import Cache
from padam.base.errors import PadamError
from padam.engine import Slot
from padam.grammar import Grammar
from padam.tagging.lattice import LABELS, Reading, Tagging, best_path, cascade_keys, decoder

_TAGSET = "tagset_"


class Phrases:
    """Regroups a tagging by the `phrases` cascade."""

    def __init__(self, grammar: Grammar) -> None:
        self._decoder = decoder(grammar, cascade_keys(grammar, "phrases"))
        self._slots: Cache[tuple[str, str], Slot] = Cache(
            lambda word: Slot([(f"{word[0][:-1]}/{word[1]}/ ", 0)]), size=50_000
        )

    def __call__(self, tagging: Tagging) -> Tagging:
        words = zip(tagging.readings, tagging.groups, strict=True)
        slots = [self._slots[reading.token, group] for reading, group in words]
        labels = [LABELS[output] for output in best_path(self._decoder, slots)[1][:-1]]
        return Tagging(tagging.readings, [group for group, _ in labels], [r for _, r in labels])


def tagsets(grammar: Grammar) -> list[str]:
    return [key.removeprefix(_TAGSET) for key in grammar if key.startswith(_TAGSET)]


class Tagset:
    """Puts another tag set's tags in XPOS."""

    def __init__(self, grammar: Grammar, name: str) -> None:
        if name not in tagsets(grammar):
            known = ", ".join(["ud", *tagsets(grammar)])
            raise PadamError(f"{grammar.about['name']} has no tag set {name!r}; it has {known}")
        self._tags: Cache[str, str | None] = Cache(grammar[_TAGSET + name].best, size=50_000)

    def tag_of(self, word: Reading) -> str:
        key = f"{word.upos}\t{word.xpos}\t{word.feats}\t{word.analysis.word_class}"
        return self._tags[key] or "_"

    def __call__(self, tagging: Tagging) -> Tagging:
        readings = [word._replace(xpos=self.tag_of(word)) for word in tagging.readings]
        return tagging._replace(readings=readings)
