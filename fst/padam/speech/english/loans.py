"""The stage that marks the sounds of loans which are already in the language's script: பஸ்."""

from padam.base.caching import Cache
from padam.grammar import grammar
from padam.speech.changes import Change, applied


class Loans:
    def __init__(self, code: str) -> None:
        members = grammar(code)
        self._words = members.letters
        self._marked: Cache[str, str | None] = Cache(members["english_loans"].best)

    def rewrite(self, text: str) -> str:
        return applied(text, self.changes(text))

    def changes(self, text: str) -> list[Change]:
        return [
            Change(*word.span(), marked)
            for word in self._words.finditer(text)
            if (marked := self._marked[word[0]])
        ]
