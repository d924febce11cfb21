"""`--split-words`: written words cut into the pieces that a language's treebank counts as words."""

from collections.abc import Callable, Iterator

from padam.base.caching import Cache
from padam.base.records import Analysis
from padam.files.conllu import NO_SPACE, Multiword
from padam.morphology.analysis import LONGEST_WORD, Analyser
from padam.tagging.rules import RuleTagger
from padam.text.segments import Segment

_MOST_JOINED = 3  # As in 21-13.


class Splitter:
    """The rules choose the analysis that is cut, so that every model gets the same pieces.

    `read` and `write` lead from the caller's script to the language's own, and back.
    """

    def __init__(
        self, analyser: Analyser, read: Callable[[str], str], write: Callable[[str], str]
    ) -> None:
        self._analyser, self._grammar = analyser, analyser.grammar
        self._tagger = RuleTagger(analyser)
        self._read, self._write = read, write
        self._pieces: Cache[tuple[str, Analysis], list[str]] = Cache(self._cut)

    def __call__(self, segments: list[Segment]) -> list[Segment]:
        segments = list(map(self._joined, segments))
        entries = [self._tagger.entries(list(map(self._read, one.forms))) for one in segments]
        return [
            self._split(segment, [reading.analysis for reading in tagging.readings])
            for segment, tagging in zip(segments, self._tagger.tag_all(entries), strict=True)
        ]

    def _joined(self, segment: Segment) -> Segment:
        if "split_joins" not in self._grammar:
            return segment
        runs = list(self._runs(segment))
        return segment._replace(
            forms=["".join(segment.forms[first:end]) for first, end in runs],
            unspaced={i for i, (_, end) in enumerate(runs) if end - 1 in segment.unspaced},
        )

    def _runs(self, segment: Segment) -> Iterator[tuple[int, int]]:
        """The first place and the end of the tokens of each written word."""
        forms, joins, first = segment.forms, self._grammar["split_joins"], 0
        while first < len(forms):
            end = first + 1
            for last in range(first + 1, min(first + _MOST_JOINED, len(forms))):
                if last - 1 not in segment.unspaced:
                    break
                if joins.best(" ".join(map(self._read, forms[first : last + 1]))) is not None:
                    end = last + 1
            yield first, end
            first = end

    def _split(self, segment: Segment, analyses: list[Analysis]) -> Segment:
        forms: list[str] = []
        unspaced, multiwords = set(), []
        for i, (form, analysis) in enumerate(zip(segment.forms, analyses, strict=True)):
            first = len(forms)
            forms += self._pieces[form, analysis]
            if i in segment.unspaced:
                unspaced.add(len(forms) - 1)
            if len(forms) > first + 1:
                misc = NO_SPACE if i in segment.unspaced else "_"
                multiwords.append(Multiword(first, len(forms) - 1, form, misc))
        pieces = {i for word in multiwords for i in range(word.first, word.last + 1)}
        return segment._replace(
            forms=forms, unspaced=unspaced, multiwords=multiwords, pieces=pieces
        )

    def _cut(self, word: tuple[str, Analysis]) -> list[str]:
        form, found = word
        native = self._read(form)
        if len(native) > LONGEST_WORD:
            return [form]
        key = "\t".join([found.upos, found.feats, found.word_class, found.morphemes])
        pieces = [self._analyser.spell(native)]
        for onset in reversed((self._grammar["split_points"].best(key) or "").split()):
            if cut := self._grammar["split_piece"].best(f"{onset}\t{pieces[0]}"):
                pieces[:1] = cut.split(" ")
        if len(pieces) == 1:
            return [form]
        return pieces if native == form else list(map(self._write, pieces))
