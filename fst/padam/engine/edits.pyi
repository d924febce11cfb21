from collections.abc import Callable, Iterable

from padam.base.records import Kind
from padam.engine.entries import Entry
from padam.engine.weights import Weights

class Setting:
    """What the choice of an edit sees beside the word. A `bare` word got no features."""

    def __init__(self, tag: str, kind: Kind, bare: bool) -> None: ...

class Evidence:
    """Each template names some of what is known of a word, and gives one feature."""

    def __init__(self, templates: Iterable[str]) -> None: ...
    def keys(self, entry: Entry, place: int, setting: Setting) -> list[int]: ...

class Editor:
    """For each label, `edit(form, lemma)`, or None if it leaves the analyser's lemma."""

    def __init__(
        self,
        evidence: Evidence,
        weights: Weights,
        edits: Iterable[Callable[[str, str], str] | None],
    ) -> None: ...
