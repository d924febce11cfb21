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
    """Makes each run of gaps one change, which leaves no doubled space and no needless comma."""
    closed: list[Change] = []
    runs = list(_runs(text, changes))
    for at, change in enumerate(runs):
        if change.spoken in GAPS:
            low = closed[-1].end if closed else 0
            high = runs[at + 1].start if at + 1 < len(runs) else len(text)
            said = closed[-1].spoken[-1:] if closed else ""
            change = _gap(text, change, low, high, said)
        elif closed and closed[-1].end == change.start and closed[-1].spoken.endswith(" "):
            change = change._replace(spoken=change.spoken.lstrip(" "))
        closed.append(change)
    return closed


def whole_words(text: str, changes: Iterable[Change]) -> list[Change]:
    """Widens each change inside a word to all of it, so that **சென்னை**யில் stays one word."""
    widened: list[Change] = []
    for start, end, spoken, _ in changes:
        inside = not spoken or spoken.isalpha()
        if inside and widened and _WORD.fullmatch(text, widened[-1].end, start):
            if widened[-1].spoken and _WORD.fullmatch(widened[-1].spoken[-1]):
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


def _runs(text: str, changes: Iterable[Change]) -> Iterator[Change]:
    run: Change | None = None
    for change in changes:
        gaps = run and run.spoken in GAPS and change.spoken in GAPS
        if run and gaps and _BLANK.fullmatch(text, run.end, change.start):
            between = SPACE if change.start > run.end else NOTHING
            run = Change(run.start, change.end, max(run.spoken, between, change.spoken))
            continue
        if run:
            yield run
        run = change
    if run:
        yield run


def _gap(text: str, gap: Change, low: int, high: int, said: str) -> Change:
    """`low` and `high` bound the unchanged text around it, and `said` ends what comes before."""
    lead, trail = _span(_BLANK_BACK, text, low, gap.start), _span(_BLANK, text, gap.end, high)
    start, end = gap.start - len(lead), gap.end + len(trail)
    before, after = text[start - 1] if start > low else said, text[end : end + 1]
    if before in _EDGES or after in _EDGES or before in _OPENING + " " or after in _CLOSING:
        return Change(start, end, "")
    comma = PAUSE * (gap.spoken == PAUSE and before not in _PAUSING and after not in _PAUSING)
    if trail:
        return Change(start, end - 1, comma)
    if lead and not comma:
        return Change(start + 1, end, "")
    return Change(start, end, comma + SPACE * bool(gap.spoken))
