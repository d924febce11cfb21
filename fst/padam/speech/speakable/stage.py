"""A stage that finds its own changes, and the spacing around what it takes out or names."""

from collections.abc import Callable, Iterable, Iterator

import regex

from padam.speech.changes import Change, applied

# What a stretch that is not said leaves behind it, weakest first.
NOTHING, SPACE, PAUSE = GAPS = ("", " ", ",")

_BLANK = regex.compile(r"\p{Zs}*")
_BLANK_BACK = regex.compile(r"(?r)\p{Zs}*")
_EDGES = ("", "\n", "\r", "\t")
_OPENING = "([“‘"
_CLOSING = ".,;:!?।॥…)]”’"
_PAUSING = ".,;:!?।॥…|-–—"
_WORD = regex.compile(r"[\p{L}\p{M}]*")
_WORD_BACK = regex.compile(r"(?r)[\p{L}\p{M}]*")


class Found:
    def __init__(self, changes: Callable[[str], list[Change]]) -> None:
        self._find = changes

    def changes(self, text: str) -> list[Change]:
        return self._find(text)

    def rewrite(self, text: str) -> str:
        return applied(text, self._find(text))


def padded(text: str, start: int, end: int, name: str) -> Change:
    """A sign's name, parted from the words that the sign touches."""
    before, after = text[max(start - 1, 0) : start], text[end : end + 1]
    lead = " " * bool(before.strip() and before not in _OPENING)
    trail = " " * bool(after.strip() and after not in _CLOSING + "-")
    return Change(start, end, lead + name + trail)


def closed_up(text: str, changes: Iterable[Change]) -> list[Change]:
    """Settles each run of gaps as one, so as to leave no doubled space and no needless comma."""
    closed: list[Change] = []
    runs = list(_runs(text, changes))
    for at, run in enumerate(runs):
        low, said = (closed[-1].end, closed[-1].spoken[-1:]) if closed else (0, "")
        if run[0].spoken in GAPS:
            high = runs[at + 1][0].start if at + 1 < len(runs) else len(text)
            closed += _closed(text, run, range(low, high), said)
        elif low == run[0].start and said == " ":
            closed.append(run[0]._replace(spoken=run[0].spoken.lstrip(" ")))
        else:
            closed.append(run[0])
    return closed


def whole_words(text: str, changes: Iterable[Change]) -> list[Change]:
    """Widens each change inside a word to all of it, so that **சென்னை**யில் stays one word."""
    widened: list[Change] = []
    for start, end, spoken, _ in changes:
        ends_in_letter = widened and widened[-1].spoken and _WORD.fullmatch(widened[-1].spoken[-1])
        if ends_in_letter and _WORD.fullmatch(text[widened[-1].end : start] + spoken):
            last = widened.pop()
            start, spoken = last.start, last.spoken + text[last.end : start] + spoken
        widened.append(Change(start, end, spoken))
    joined: list[Change] = []
    for at, (start, end, spoken, _) in enumerate(widened):
        low = joined[-1].end if joined else 0
        high = widened[at + 1].start if at + 1 < len(widened) else len(text)
        before, after = _span(_WORD_BACK, text, low, start), _span(_WORD, text, end, high)
        if _WORD.fullmatch(spoken) and (spoken or (before and after)):
            start, end, spoken = start - len(before), end + len(after), before + spoken + after
        joined.append(Change(start, end, spoken))
    return joined


def _span(pattern: regex.Pattern[str], text: str, start: int, end: int) -> str:
    found = pattern.match(text, start, end)
    return found[0] if found else ""


def _runs(text: str, changes: Iterable[Change]) -> Iterator[list[Change]]:
    """Gaps with only spaces between them together, and any other change alone."""
    run: list[Change] = []
    for change in changes:
        gaps = run and run[0].spoken in GAPS and change.spoken in GAPS
        if run and not (gaps and _BLANK.fullmatch(text, run[-1].end, change.start)):
            yield run
            run = []
        run.append(change)
    if run:
        yield run


def _closed(text: str, run: list[Change], free: range, said: str) -> list[Change]:
    """Nothing else changes the `free` text around the run, and `said` ends what precedes it."""
    start = run[0].start - len(_span(_BLANK_BACK, text, free.start, run[0].start))
    end = run[-1].end + len(_span(_BLANK, text, run[-1].end, free.stop))
    before, after = text[start - 1] if start > free.start else said, text[end : end + 1]
    if end < free.stop and start > free.start:
        if before + after == "()":
            emptied = Change(start - 1, end + 1, NOTHING)
            return _closed(text, [emptied], free, said)
        if before in _PAUSING and after == ",":
            return [Change(start, end + 1, "")]
    if before in _EDGES or after in _EDGES or before in _OPENING + " " or after in _CLOSING:
        return [Change(start, end, "")]
    strongest = max(gap.spoken for gap in run)
    comma = PAUSE * (strongest == PAUSE and before not in _PAUSING and after not in _PAUSING)
    edges = zip([start, *(gap.end for gap in run)], [*(gap.start for gap in run), end], strict=True)
    space = max((last - 1 for first, last in edges if first < last), default=None)
    if space is None or (comma and space == start):
        return [Change(start, end, comma + SPACE * bool(strongest))]
    around = (Change(start, space, comma), Change(space + 1, end, ""))  # The last space stays.
    return [change for change in around if change.start < change.end]
