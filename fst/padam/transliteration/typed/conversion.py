"""`--from readable`: to the language's own script, and from there to any scheme."""

from collections.abc import Callable

from padam.grammar import grammar
from padam.transliteration.typed.reader import PART, reader, typed_language


class FromTyped:
    def __init__(
        self, code: str | None, keep_english: bool, onward: Callable[[str], Callable[[str], str]]
    ) -> None:
        """`onward` gives a language's conversion from its script. A line may choose it."""
        if code:
            grammar(code).require(PART)
        self._code, self._keeps_english, self._onward = code, keep_english, onward

    def __call__(self, line: str) -> str:
        code = self._code or typed_language(line)
        return self._onward(code)(reader(code, self._keeps_english).rewrite(line))

    def candidates(self, text: str, limit: int) -> list[tuple[str, float]]:
        """Spellings that the target scheme writes alike count once."""
        code, found = self._code or typed_language(text), dict[str, float]()
        for native, weight in reader(code, self._keeps_english).candidates(text, limit):
            found.setdefault(self._onward(code)(native), weight)
        return list(found.items())[:limit]
