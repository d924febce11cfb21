"""What `--explain` and `--survivors` add to a sentence, as lines."""

from collections.abc import Iterator

from padam.document import Sentence
from padam.tagging.base import Explanation


def notes(sentence: Sentence) -> Iterator[str]:
    for tags in sentence._survivors or ():
        yield f"survivor = {' '.join(tags)}"
    for number, explanation in enumerate(sentence._explanations or (), 1):
        word = sentence.words[number - 1]
        yield f"explain {number} {word.text}: {word.upos} {word.xpos}"
        yield from (f"    {line}" for line in explanation_lines(explanation))


def explanation_lines(explanation: Explanation) -> Iterator[str]:
    for analysis, chosen, verdict in explanation.rivals:
        described = f"{analysis.lemma} {analysis.upos} {analysis.feats} ({analysis.source})"
        yield f"{'*' if chosen else '-'} {described}{': ' * bool(verdict)}{verdict}"
    yield from explanation.reasons
