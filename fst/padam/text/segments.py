"""A sentence's words as they were written, from text or from CoNLL-U."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from padam.files.conllu import Annotated, Multiword


class Segment(NamedTuple):
    """A sentence that is split into words and not yet tagged."""

    text: str
    start: int
    forms: list[str]
    unspaced: Collection[int]  # The places of the words that no space follows.
    comments: Sequence[str] = ()
    multiwords: Sequence[Multiword] = ()
    pieces: Collection[int] = ()
    lang: str | None = None
    given: Annotated | None = None  # As CoNLL-U had it.
    native: Sequence[str] = ()  # The spelling of each form, if they are typed in Latin letters.

    @classmethod
    def of(cls, sentence: Annotated) -> "Segment":
        """The words of a CoNLL-U sentence. Its offsets count from its own start."""
        pieces = sentence.pieces
        written = {i: (t.form, t.misc) for i, t in enumerate(sentence.tokens) if i not in pieces}
        written |= {word.last: (word.form, word.misc) for word in sentence.multiwords}
        unspaced = {i for i, (_, misc) in written.items() if "SpaceAfter=No" in misc.split("|")}
        text = "".join(written[i][0] + " " * (i not in unspaced) for i in sorted(written))
        forms = [token.form for token in sentence.tokens]
        return cls(
            text.removesuffix(" "),
            0,
            forms,
            unspaced,
            sentence.comments,
            sentence.multiwords,
            pieces,
            given=sentence,
        )

    def respelled(self) -> Iterator[tuple[int, str]]:
        """The place and the native spelling of each form that was typed otherwise."""
        return ((i, native) for i, native in enumerate(self.native) if native != self.forms[i])

    def spans(self) -> Iterator[tuple[int, int]]:
        """Where each word stands. The pieces of a written word share its span."""
        multiwords = {word.first: word.form for word in self.multiwords}
        start = end = 0
        for i, form in enumerate(self.forms):
            if i in multiwords or i not in self.pieces:
                written = multiwords.get(i, form)
                start = self.text.find(written, end)
                end = start + len(written)
            yield self.start + start, self.start + end
