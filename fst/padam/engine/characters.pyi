from collections.abc import Callable
from typing import Generic, TypeVar

Kind = TypeVar("Kind")

class Characters(Generic[Kind]):
    """Asks `kind_of` once for each character, and is then far quicker than a pattern."""

    def __init__(self, kind_of: Callable[[str], Kind]) -> None: ...
    def only(self, text: str) -> Kind | None:
        """The kind of all the text's characters, if they have the same."""

    def runs(self, text: str) -> list[tuple[Kind, str]]:
        """The text in stretches of one kind, each after its kind."""

    def among(self, text: str) -> list[Kind]:
        """The kinds that the text has, each once and in no set order."""
