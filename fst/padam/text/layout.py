"""What a text's lines say beyond its sentences: blank lines, and where paragraphs begin."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator

from padam.files.lines import whole_lines
from padam.grammar import language_of
from padam.text.sentences import Span

LONGEST_KEPT_LINE = 50_000  # Characters, in a line that must stay one sentence.
NEW_PARAGRAPH = "# newpar"

_BLANK_LINE = re.compile(r"\n[^\S\n]*\n")
_OPEN_LINE = re.compile(r"\n[^\S\n]*\Z")


def every_line(name: str, blocks: Iterable[str]) -> Iterator[list[Span]]:
    """One sentence for each line, which for a blank one has no text."""
    offset, lang = 0, None
    for batch in whole_lines(name, blocks, longest=LONGEST_KEPT_LINE):
        spans = []
        for line in batch.lines:
            text = line.strip()
            lang = language_of(text) or lang
            spans.append(Span(text, offset + line.find(text), True, lang))
            offset += len(line) + 1
        yield spans


def with_paragraphs(
    find: Callable[[Iterable[str]], Iterator[list[Span]]], blocks: Iterable[str]
) -> Iterator[list[Span]]:
    """The sentences that `find` gives. The first, and each after a blank line, says so."""
    blanks = deque([0])  # The offsets of those that no sentence has followed yet.

    def watched() -> Iterator[str]:
        offset, before, is_blank = 0, "", True
        for block in blocks:
            text = before + block
            if not (is_blank and block.isspace()):  # Endless blank lines take no memory.
                found = [offset - len(before) + one.end() for one in _BLANK_LINE.finditer(text)]
                blanks.extend(found)
                is_blank = bool(found) and not block[found[-1] - offset :].strip()
            before = "\n" if _OPEN_LINE.search(text, max(text.rfind("\n"), 0)) else ""
            offset += len(block)
            yield block

    for spans in find(watched()):
        for i, span in enumerate(spans):
            while span.text and blanks and blanks[0] <= span.start:
                blanks.popleft()
                spans[i] = span._replace(comments=(NEW_PARAGRAPH,))
        yield spans
