from collections.abc import Callable
from typing import Any, TypeVar

from padam.base.records import Kind
from padam.engine.edits import Editor, Setting
from padam.engine.entries import Entry

Reading = TypeVar("Reading")

class Verdict:
    """What is printed of a word but its lemma, which without a setting is the analyser's."""

    def __init__(
        self, upos: str, xpos: str, feats: str, token: str, setting: Setting | None = ...
    ) -> None: ...

class Readings:
    """Each list of `decisions` has an item for each word.

    `judge(pattern, *decisions)` gives the place of an analysis and a verdict. Entries and patterns
    remember the answers, so all that use them must have the same judge and editor.
    """

    def __init__(
        self,
        entries: list[Entry],
        decisions: tuple[list[Any], ...],
        judge: Callable[..., tuple[int, Verdict]],
        editor: Editor | None = ...,
    ) -> None: ...
    def made(self, kind: type[Reading]) -> list[Reading]:
        """As named tuples of the lemma, UPOS, XPOS, FEATS, token and analysis."""
    def kinds(self) -> list[Kind]:
        """Of each word's analysis."""
