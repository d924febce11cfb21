"""All that the learner keeps of a text: how often each word occurs, and beside what."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

import regex

from padam.base.caching import Cache
from padam.base.features import parse_features
from padam.files import numbers
from padam.files.lines import read_lines, whole_words
from padam.files.rows import Row
from padam.morphology.analysis import Analyser, shape
from padam.text.tokens import Tokenizer

COLUMNS = ("word", "count", "before", "after")
LONGEST_WORD = 50
OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "ADV", "VERB")

_EDGE = "."  # The neighbour at either end of a line, as at any punctuation.
_WORD = regex.compile(r"\p{L}[\p{L}\p{M}]*")

Neighbours = dict[str, int]


class Evidence:
    """Counts that add up, so that two runs learn what one run on both texts would."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.sides: tuple[Counter[tuple[str, str]], ...] = (Counter(), Counter())

    def add_text(self, blocks: Iterator[str], analyser: Analyser) -> None:
        tokenizer = Tokenizer(lambda _: analyser, analyser.grammar.code)
        chunks: Cache[str, list[tuple[str, str]]] = Cache(
            lambda chunk: [_token(token, analyser) for token in tokenizer.split_alone(chunk)],
            size=500_000,
        )
        last = ("", _EDGE)
        for text in chain(whole_words(blocks), [_EDGE]):
            pieces = text.replace("\n", f" {_EDGE} ").split()
            tokens = [last, *chain.from_iterable(map(chunks.__getitem__, pieces))]
            words, kinds = zip(*tokens, strict=True)
            self.counts.update(words[1:])
            self.sides[0].update(zip(words[1:], kinds, strict=False))
            self.sides[1].update(zip(words, kinds[1:], strict=False))
            last = tokens[-1]
        del self.counts[""]

    def add(self, other: "Evidence") -> None:
        self.counts.update(other.counts)
        for own, others in zip(self.sides, other.sides, strict=True):
            own.update(others)

    def neighbours(self) -> dict[str, tuple[Neighbours, Neighbours]]:
        """What stood before each word, and what after, in an order that no text affects."""
        before, after = map(_by_word, self.sides)
        return {word: (before.get(word, {}), after.get(word, {})) for word in self.counts}

    def rows(self) -> Iterable[tuple[object, ...]]:
        neighbours = self.neighbours()
        for word, count in sorted(self.counts.items(), key=lambda item: (-item[1], item[0])):
            sides = (" ".join(f"{k}:{n}" for k, n in side.items()) for side in neighbours[word])
            yield word, count, *sides

    def add_table(self, path: Path, analyser: Analyser) -> None:
        """Adds the counts that `rows` gave in an earlier run, whose spelling may have differed."""
        for number, line in enumerate(read_lines(path), 1):
            row = Row(str(path), number, tuple(line.split("\t")))
            if line.strip() and row.cells != COLUMNS:
                self._add_row(row, analyser)

    def _add_row(self, row: Row, analyser: Analyser) -> None:
        if len(row.cells) != len(COLUMNS) or not _WORD.fullmatch(row.cells[0]):
            raise row.error(f"damaged: expected {', '.join(COLUMNS)}")
        typed, count, *sides = row.cells
        word = analyser.spell(typed)
        self.counts[word] += _count(row, count)
        for pairs, side in zip(self.sides, sides, strict=True):
            for neighbour, _, count in (item.rpartition(":") for item in side.split()):
                pairs[word, neighbour] += _count(row, count)


def _by_word(pairs: Counter[tuple[str, str]]) -> dict[str, Neighbours]:
    found = defaultdict(list)
    for (word, neighbour), count in pairs.items():
        found[word].append((neighbour, count))
    return {word: dict(sorted(these)) for word, these in found.items()}


def _count(row: Row, text: str) -> int:
    if not (count := int(text) if text.isdecimal() and len(text) < 19 else numbers.whole(text)):
        raise row.error(f"damaged: {text!r} is not a count")
    return count


def _token(token: str, analyser: Analyser) -> tuple[str, str]:
    """The token spelled, if it is a word of the language, and what it is as a neighbour.

    A function word tells the most as itself, and another word by its class and gender.
    """
    word = analyser.spell(token)
    is_word = len(word) <= LONGEST_WORD and _WORD.fullmatch(word)
    if not (is_word and analyser.grammar.letters.fullmatch(word)):
        return "", "NUM" if shape(token) == "number" else _EDGE
    for best in analyser.analyze_spelled(word, word, guess=False, piece=False):
        if best.upos not in OPEN_CLASSES:
            return word, best.upos if best.upos == "NUM" else word
        return word, best.upos + parse_features(best.feats).get("Gender", "")
    return word, "?"
