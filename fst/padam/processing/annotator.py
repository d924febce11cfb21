"""Joins the tokenizer, the analysers and the taggers that a pipeline's settings choose."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from itertools import accumulate, count, groupby, islice, repeat
from typing import TYPE_CHECKING, Any

from padam.base.caching import Cache, default_size
from padam.base.errors import PadamError, check_choice
from padam.base.records import Analysis
from padam.document import Sentence, parts
from padam.engine.entries import Entry
from padam.engine.words import Words
from padam.files.conllu import Annotated
from padam.grammar import defaults, detect, grammar
from padam.morphology.analysis import Analyser
from padam.morphology.marks import unmarked
from padam.processing.settings import Cut, Settings
from padam.tagging.base import Explanation
from padam.tagging.lattice import Tagged, Tagging
from padam.tagging.taggers import SENTENCES_AT_ONCE, Taggers
from padam.tagging.views import Phrases, Tagset, tagsets
from padam.text.segments import Segment
from padam.text.sentences import Span, find_sentences
from padam.text.tokens import Tokenizer

if TYPE_CHECKING:
    from padam.morphology.generation import Form, Generator
    from padam.processing.splitting import Splitter
    from padam.transliteration.romanized import Script
    from padam.transliteration.typed.script import TypedScript

GROUPINGS = ("chunks", "phrases")
_CHUNKS_PER_WORD = 2  # A word stands alone, or with some mark.

Untagged = Span | Annotated | Segment


class Annotator:
    """`read` and `write` lead from the caller's script to the language's own, and back."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        check_choice("grouping", settings.grouping, GROUPINGS)
        self._taggers = Taggers(
            settings.lang, settings.model, settings.lexicons, settings.tagset, settings.qualifiers
        )
        self.code = self._taggers.code
        _check_tagset(settings.tagset, self.code)
        self._script: Script | None = None
        self.read: Callable[[str], str] = str
        self.write: Callable[[str], str] = str
        self.typed: TypedScript | None = None
        if settings.is_typed:
            from padam.transliteration.typed import script

            self.code = self.code or next(iter(self._taggers.lexicons), None)
            self.typed = script.TypedScript(self.code)
            self.read = self.typed.read
        elif settings.script:
            from padam.transliteration import romanized

            self.code = self.code or next(iter(self._taggers.lexicons), detect(""))
            self._script = romanized.Script(settings.script, self.code)
            self.read, self.write = self._script.read, self._script.write
        self._generators: Cache[str, Generator] = Cache(self._generator, size=100)
        self._splitters: Cache[str, Splitter] = Cache(self._splitter, size=100)
        self._words: Cache[str, Words] = Cache(self._new_words, size=100)
        self._views: Cache[str, list[Callable[[Tagging], Tagging]]] = Cache(self._view, size=100)

    def __reduce__(self) -> tuple[Any, ...]:
        return Annotator, (self._settings,)

    def language(self, text: str) -> str:
        return self.code or (self.typed.language if self.typed else detect)(text)

    def analyser(self, word: str) -> Analyser:
        return self._taggers.analysers[self.language(word)]

    def analyser_of(self, sentence: Segment) -> Analyser:
        return self._taggers.analysers[self._language_of(sentence)]

    def analyze(self, word: str, guess: bool) -> list[Analysis]:
        analyser = self.analyser(word)
        found = analyser.analyze(self.read(word), guess=guess) if word else []
        return [self._script.analysis(one, word) for one in found] if self._script else found

    def generate(self, lemma: str, features: str) -> list[str]:
        lemma, features = unmarked(lemma), unmarked(features)
        forms = self._generators[self.language(lemma)].generate(self.read(lemma), features)
        return list(map(self.write, forms))

    def paradigm(self, lemma: str, features: str) -> list["Form"]:
        lemma, features = unmarked(lemma), unmarked(features)
        forms = self._generators[self.language(lemma)].paradigm(self.read(lemma), features)
        return [form._replace(text=self.write(form.text)) for form in forms]

    def _generator(self, code: str) -> "Generator":
        from padam.morphology.generation import Generator

        return Generator(grammar(code), self._taggers.lexicons.get(code, ()))

    def new_tokenizer(self, join_hyphens: bool = False) -> Tokenizer:
        analysers = self._taggers.analysers.__getitem__
        make = partial(Tokenizer, analysers, self.code, join_hyphens=join_hyphens)
        return make(self._script.word_pattern if self._script else None, self.read)

    @cached_property
    def _tokenizer(self) -> Tokenizer:
        return self.new_tokenizer()

    def spans(
        self, blocks: Iterable[str], cut: Cut = "text", name: str = "the text"
    ) -> Iterator[list[Span]]:
        """The sentences that each block completes."""
        if cut == "every line":
            from padam.text.layout import every_line

            return every_line(name, blocks)
        return find_sentences(blocks, self._tokenizer, cut == "lines")

    def tag_text(self, text: str, cut: Cut = "text") -> list[Sentence]:
        return self.tag([span for spans in self.spans([text], cut) for span in spans])

    def tag(self, untagged: Iterable[Untagged], first: int = 1) -> list[Sentence]:
        """The sentences are numbered from `first`."""
        sentences: list[Sentence] = []
        segments = self._split(untagged) if self.splits_words else map(self.segment, untagged)
        for code, same in groupby(segments, self._language_of):
            while run := list(islice(same, SENTENCES_AT_ONCE)):
                numbers = count(first + len(sentences))
                sentences += map(Sentence, repeat(code), run, self._taggings(code, run), numbers)
        return sentences

    @property
    def splits_words(self) -> bool:
        return self._settings.split_words

    @property
    def has_views(self) -> bool:
        """Whether another script, grouping or tag set changes what the tagger says."""
        settings = self._settings
        return bool(settings.script) or settings.grouping != "chunks" or settings.tagset != "ud"

    def decide(self, spans: Iterable[Span]) -> Iterator[tuple[list[Span], bytearray, Tagged]]:
        """`tag` without views or objects: some sentences, the words with no space after, tags."""
        for code, same in groupby(spans, self._language_of):
            while run := list(islice(same, SENTENCES_AT_ONCE)):
                entries, lengths, joined = self._words[code].split([span.text for span in run])
                for span, end in zip(run, accumulate(lengths), strict=True):
                    if not span.space_after:
                        joined[end - 1] = True
                yield run, joined, self._taggers[code].tagged(entries, lengths)

    def _new_words(self, code: str) -> Words:
        entries, tokenizer = self._taggers[code].entries, self._tokenizer
        known, is_plain = self._taggers[code].words, tokenizer.is_plain

        def of_sentence(text: str) -> tuple[list[Entry], set[int]]:
            forms, unspaced = tokenizer.split(text)
            return entries(forms), unspaced

        def of_chunk(chunk: str) -> list[Entry]:
            if is_plain(chunk):
                return [known[chunk]]
            return entries(tokenizer.chunks.get(chunk) or tokenizer.split_chunk(chunk))

        words = Words(of_chunk, of_sentence, _CHUNKS_PER_WORD * default_size())
        known.dependants.append(words.forget)
        return words

    def explain(self, sentence: Sentence) -> list[Explanation]:
        entries = self._entries(sentence.lang, parts(sentence)[0])
        return self._taggers[sentence.lang].explain(entries)

    def survivors(self, sentence: Sentence, limit: int) -> list[list[str]]:
        from padam.tagging.rules import RuleTagger

        tagger = self._taggers[sentence.lang]
        rules = tagger if isinstance(tagger, RuleTagger) else RuleTagger(tagger.lattice.analyser)
        return rules.survivors(self._entries(sentence.lang, parts(sentence)[0]), limit)

    def segment(self, one: Untagged) -> Segment:
        return self.typed.spelled(self._segment(one)) if self.typed else self._segment(one)

    def _segment(self, one: Untagged) -> Segment:
        if not isinstance(one, Span):
            return one if isinstance(one, Segment) else Segment.of(one)
        forms, unspaced = self._tokenizer.split(one.text)
        if not one.space_after:
            unspaced.add(len(forms) - 1)
        return Segment(one.text, one.start, forms, unspaced, one.comments, (), (), one.lang)

    def _split(self, untagged: Iterable[Untagged]) -> Iterator[Segment]:
        """Only text is cut. Words that the caller gave stay as they are."""
        for code, same in groupby(untagged, lambda s: isinstance(s, Span) and self._language_of(s)):
            while run := list(map(self.segment, islice(same, SENTENCES_AT_ONCE))):
                if code and "split_points" in grammar(code):
                    split = self._splitters[code]
                    run = self.typed.split(split, run) if self.typed else split(run)
                yield from run

    def _splitter(self, code: str) -> "Splitter":
        from padam.processing.splitting import Splitter

        return Splitter(self._taggers.analysers[code], self.read, self.write)

    def _language_of(self, sentence: Segment | Span) -> str:
        if self.typed:
            return self.typed.language(sentence.text, sentence.lang)
        return self.code or sentence.lang or detect(sentence.text)

    def _entries(self, code: str, segment: Segment) -> list[Entry]:
        forms = list(map(self.read, segment.forms)) if self._script else segment.forms
        forms = list(segment.native) or forms
        return self._taggers[code].entries(forms, segment.pieces)

    def _taggings(self, code: str, segments: list[Segment]) -> list[Tagging]:
        taggings = self._taggers[code].tag_all([self._entries(code, one) for one in segments])
        for view in self._views[code]:
            taggings = list(map(view, taggings))
        if self._script:
            taggings = list(map(self._script.tagging, taggings, (one.forms for one in segments)))
        return taggings

    def _view(self, code: str) -> list[Callable[[Tagging], Tagging]]:
        """In text that mixes languages, a tag set applies to the language that has it."""
        views: list[Callable[[Tagging], Tagging]] = []
        if self._settings.grouping == "phrases":
            views.append(Phrases(grammar(code)))
        if self._settings.tagset in tagsets(grammar(code)):
            views.append(Tagset(grammar(code), self._settings.tagset))
        return views


def _check_tagset(name: str, code: str | None) -> None:
    if name != "ud" and code:
        Tagset(grammar(code), name)
    elif name != "ud":
        known = [tagset for each in defaults() for tagset in tagsets(grammar(each))]
        if name not in known:
            raise PadamError(f"unknown tag set {name!r}; padam has ud, {', '.join(known)}")
