"""What `--explain` and `--survivors` add to a sentence."""

from collections.abc import Iterator
from typing import NamedTuple

from padam.document import Sentence
from padam.tagging.base import Explanation


class Notes(NamedTuple):
    explanations: list[Explanation] | None = None
    survivors: list[list[str]] | None = None

    def lines(self, sentence: Sentence) -> Iterator[str]:
        for tags in self.survivors or ():
            yield f"survivor = {' '.join(tags)}"
        for number, explanation in enumerate(self.explanations or (), 1):
            word = sentence.words[number - 1]
            yield f"explain {number} {word.text}: {word.upos} {word.xpos}"
            yield from (f"    {line}" for line in _explanation_lines(explanation))


NO_NOTES = Notes()


def _explanation_lines(explanation: Explanation) -> Iterator[str]:
    for analysis, chosen, verdict in explanation.rivals:
        described = f"{analysis.lemma} {analysis.upos} {analysis.feats} ({analysis.source})"
        yield f"{'*' if chosen else '-'} {described}{': ' * bool(verdict)}{verdict}"
    yield from explanation.reasons
