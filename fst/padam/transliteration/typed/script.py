"""`--script readable`: typed words go to the grammars in the language's own script."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from padam.base.caching import Cache
from padam.files.conllu import with_native
from padam.grammar import grammar
from padam.speech.changes import applied
from padam.text.segments import Segment
from padam.transliteration.typed.reader import PART, Reader, reader, typed_language


class TypedScript:
    """Without a language, each sentence's words show theirs."""

    def __init__(self, code: str | None) -> None:
        if code:
            grammar(code).require(PART)
        self._code = code
        self._words: Cache[str, str] = Cache(lambda word: reader(self.language(word)).rewrite(word))
        self.read = self._words.__getitem__
        """One word, without its context."""

    def language(self, text: str, otherwise: str | None = None) -> str:
        return self._code or typed_language(text, otherwise)

    def stage(self, code: str) -> Reader:
        return reader(code)

    def spelled(self, segment: Segment) -> Segment:
        """The sentence with its language, and the native spelling of each form."""
        code = self.language(segment.text, segment.lang)
        forms = enumerate(segment.forms)
        spaced = [form if i in segment.unspaced else f"{form} " for i, form in forms]
        return segment._replace(lang=code, native=list(_native(reader(code), spaced)))

    @staticmethod
    def split(
        splitter: Callable[[list[Segment]], list[Segment]], segments: list[Segment]
    ) -> list[Segment]:
        """Words are cut as they are natively spelled. A piece was not typed, so it stays native."""
        cut = splitter([one._replace(forms=list(one.native)) for one in segments])
        return list(map(_retyped, segments, cut))


def _retyped(typed: Segment, cut: Segment) -> Segment:
    """The whole words as they were typed again. One may be several of the earlier tokens."""
    tokens = zip(typed.forms, typed.native, strict=True)

    def as_typed(native: str) -> str:
        form, spelled = next(tokens)
        while spelled != native:
            more = next(tokens)
            form, spelled = form + more[0], spelled + more[1]
        return form

    forms, multiwords, waiting = list(cut.forms), [], {one.first: one for one in cut.multiwords}
    for i, native in enumerate(cut.forms):
        if word := waiting.get(i):
            form = as_typed(word.form)
            misc = word.misc if form == word.form else with_native(word.misc, word.form)
            multiwords.append(word._replace(form=form, misc=misc))
        elif i not in cut.pieces:
            forms[i] = as_typed(native)
    return cut._replace(forms=forms, native=cut.forms, multiwords=multiwords)


def _native(typed: Reader, spaced: Sequence[str]) -> Iterator[str]:
    """If the tokens cut a word, its first one gets the spelling."""
    waiting = typed.changes("".join(spaced))[::-1]
    for form, end in zip(spaced, accumulate(map(len, spaced)), strict=True):
        own = []
        while waiting and waiting[-1].start < end:
            own.append(waiting.pop().moved(len(form) - end))
        yield applied(form, own).removesuffix(" ")
