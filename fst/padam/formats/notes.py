"""What `--explain` and `--survivors` add to a sentence."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from padam.document import Sentence
from padam.tagging.base import Explanation

_EXPLAINED = re.compile(r"# explain \d+ .*: ")
_INDENT = "    "


class Notes(NamedTuple):
    explanations: list[Explanation] | None = None
    survivors: list[list[str]] | None = None

    def lines(self, sentence: Sentence) -> Iterator[str]:
        for tags in self.survivors or ():
            yield f"survivor = {' '.join(tags)}"
        for number, explanation in enumerate(self.explanations or (), 1):
            word = sentence.words[number - 1]
            yield f"explain {number} {word.text}: {word.upos} {word.xpos}"
            yield from (_INDENT + line for line in _explanation_lines(explanation))

    def without_earlier(self, comments: Iterable[str]) -> Iterator[str]:
        """The comments of CoNLL-U, less the notes of an earlier run that these replace."""
        in_explanation = False
        for comment in comments:
            goes_on = in_explanation and comment.startswith(f"# {_INDENT}")
            in_explanation = goes_on or bool(_EXPLAINED.match(comment))
            is_survivor = comment.startswith("# survivor = ")
            if in_explanation and self.explanations is not None:
                continue
            if not (is_survivor and self.survivors is not None):
                yield comment


NO_NOTES = Notes()


def _explanation_lines(explanation: Explanation) -> Iterator[str]:
    for analysis, chosen, verdict in explanation.rivals:
        described = f"{analysis.lemma} {analysis.upos} {analysis.feats} ({analysis.source})"
        yield f"{'*' if chosen else '-'} {described}{': ' * bool(verdict)}{verdict}"
    yield from explanation.reasons
