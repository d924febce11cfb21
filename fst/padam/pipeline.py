"""`padam.load`: everything from text to tagged sentences, behind one object."""

import os
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, partial
from itertools import groupby, islice, repeat
from typing import TYPE_CHECKING, Any, NamedTuple

from padam.base.caching import Cache
from padam.base.errors import PadamError
from padam.base.records import Analysis
from padam.document import Segment, Sentence
from padam.files.reading import Source
from padam.grammar import detect, grammar, languages
from padam.morphology.analysis import Analyser
from padam.morphology.lexicons import open_lexicons
from padam.tagging.base import Explanation, Tagger
from padam.tagging.lattice import Entry, Tagging
from padam.tagging.rules import RuleTagger, read_qualifiers
from padam.tagging.views import Phrases, Tagset, tagsets
from padam.text.sentences import Span, find_sentences
from padam.text.tokens import Tokenizer

if TYPE_CHECKING:
    from padam.morphology.generation import Form, Generator
    from padam.speech.phrases import Phrase
    from padam.transliteration.romanized import Script

GROUPINGS = ("chunks", "phrases")
_SENTENCES_AT_ONCE = 200


class Settings(NamedTuple):
    lang: str | None
    model: str
    grouping: str
    tagset: str
    lexicons: tuple[str, ...]
    script: str | None
    qualifiers: str | None


def load(
    lang: str | None = None,
    model: Source = "default",
    *,
    grouping: str = "chunks",
    tagset: str = "ud",
    lexicon: Source | Sequence[Source] = (),
    script: str | None = None,
    qualifiers: Source | None = None,
) -> "Pipeline":
    """A pipeline for one language, or for each sentence's own. docs/python.md has the options."""
    folders = [lexicon] if isinstance(lexicon, (str, os.PathLike)) else lexicon
    return Pipeline(
        Settings(
            lang,
            str(model) if model in ("rules", "default") else os.path.abspath(model),
            grouping,
            tagset,
            tuple(map(os.path.abspath, folders)),
            script,
            os.path.abspath(qualifiers) if qualifiers else None,
        )
    )


_shared: dict[Settings, "Pipeline"] = {}


def _unpickle(settings: Settings) -> "Pipeline":
    """A worker that is sent the same pipeline with every task loads it once."""
    if settings not in _shared:
        _shared.clear()
        _shared[settings] = Pipeline(settings)
    return _shared.get(settings) or Pipeline(settings)


class Pipeline:
    """Picklable, and safe to share between threads. `padam.load` makes one."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._code = settings.lang and grammar(settings.lang).code
        if settings.grouping not in GROUPINGS:
            raise PadamError(
                f"unknown grouping {settings.grouping!r}; use {' or '.join(GROUPINGS)}"
            )
        if settings.qualifiers and settings.model != "rules":
            raise PadamError("a table of qualifiers applies only to the model 'rules'")
        if settings.model not in ("rules", "default"):
            from padam.tagging.model import language_of_model

            self._code = language_of_model(settings.model, self._code)
        if settings.tagset != "ud" and not self._code:
            owners = [code for code in languages() if settings.tagset in tagsets(grammar(code))]
            if not owners:
                known = ", ".join(name for code in languages() for name in tagsets(grammar(code)))
                raise PadamError(f"unknown tag set {settings.tagset!r}; padam has ud, {known}")
        elif settings.tagset != "ud" and self._code:
            Tagset(grammar(self._code), settings.tagset)
        self._lexicons = open_lexicons(settings.lexicons)
        if self._code and set(self._lexicons) - {self._code}:
            raise PadamError(f"a lexicon is for another language than {self._code!r}")
        self._script: Script | None = None
        if settings.script:
            from padam.transliteration import romanized

            self._code = self._code or next(iter(self._lexicons), languages()[0])
            self._script = romanized.Script(settings.script, self._code)
        self._analysers: Cache[str, Analyser] = Cache(self._analyser, size=100)
        self._generators: Cache[str, Generator] = Cache(self._generator, size=100)
        self._taggers: Cache[str, Tagger] = Cache(self._tagger, size=100)
        self._views: Cache[str, list[Callable[[Tagging], Tagging]]] = Cache(self._view, size=100)
        if self._code and settings.model not in ("rules", "default"):
            self._taggers[self._code]  # A user's model may be damaged: say so now.

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self._settings,)

    def __call__(self, text: str, *, lines: bool = False) -> list[Sentence]:
        """The tagged sentences of a text. With `lines`, each line is one sentence."""
        batches = find_sentences([text], self._tokenizer, lines)
        return self._tag_all([self._segment(span) for spans in batches for span in spans])

    def tag(self, words: Iterable[str]) -> Sentence:
        """One sentence that is already split. Offsets count in the words joined by spaces."""
        if isinstance(words, str):
            raise TypeError("tag takes a list of words; call the pipeline itself on text")
        forms = list(words)
        if not all(form.strip() for form in forms):
            raise PadamError("a word is empty")
        return self._tag(Segment(" ".join(forms), 0, forms, ()))

    def analyze(self, word: str, *, guess: bool = True) -> list[Analysis]:
        """Every analysis of one word, best first."""
        if self._script:
            found = self._analysers[self._language(word)].analyze(
                self._script.read(word), guess=guess
            )
            return [self._script.analysis(analysis, word) for analysis in found]
        return self._analysers[self._language(word)].analyze(word, guess=guess) if word else []

    def generate(self, lemma: str, features: str) -> list[str]:
        """The forms of a lemma that have these UD or UniMorph features, best first."""
        read, write = self._spelling()
        forms = self._generators[self._language(lemma)].generate(read(lemma), features)
        return [write(form) for form in forms]

    def paradigm(self, lemma: str, features: str = "") -> list["Form"]:
        """Every form of a lemma with all its features; or every form that has these."""
        read, write = self._spelling()
        forms = self._generators[self._language(lemma)].paradigm(read(lemma), features)
        return [form._replace(text=write(form.text)) for form in forms]

    def normalize(self, text: str) -> str:
        """The text in one spelling."""
        from padam.text.normalization import normalize

        return normalize(text, self._code)

    def verbalize(self, text: str) -> str:
        """The text with its numbers and symbols as words."""
        from padam.speech.verbalization import verbalize

        return verbalize(text, self._code)

    def phonemize(
        self, text: str, *, syllables: bool = False, stress: bool = False, symbols: str = "ipa"
    ) -> str:
        """The text, numbers included, as phonemes. `symbols` is `ipa` or `espeak`."""
        from padam.speech.sounds import pronounce

        native = " ".join(map(self._spelling()[0], text.split(" ")))
        return pronounce(native, self._code, syllables=syllables, stress=stress, symbols=symbols)

    def speak(
        self, text: str, *, syllables: bool = False, stress: bool = False, symbols: str = "ipa"
    ) -> list["Phrase"]:
        """The phrases of a text, with their spoken words, phonemes, breaks and offsets."""
        from padam.speech.phrases import speak

        return speak(self, text, syllables=syllables, stress=stress, symbols=symbols)

    def survivors(self, sentence: Sentence, limit: int = 100) -> list[list[str]]:
        """Every sequence of UPOS tags that the grammar's constraints leave, up to `limit`."""
        tagger = self._taggers[sentence.lang]
        rules = tagger if isinstance(tagger, RuleTagger) else RuleTagger(tagger.lattice.analyser)
        return rules.survivors(self._entries(sentence.lang, sentence._segment), limit)

    def _explain(self, sentence: Sentence) -> list[Explanation]:
        return self._taggers[sentence.lang].explain(self._entries(sentence.lang, sentence._segment))

    def _language(self, text: str) -> str:
        return self._code or detect(text)

    def _language_of(self, segment: Segment) -> str:
        return self._code or segment.lang or detect(segment.text)

    def _analyser(self, code: str) -> Analyser:
        return Analyser(grammar(code), self._lexicons.get(code, ()))

    def _generator(self, code: str) -> "Generator":
        from padam.morphology.generation import Generator

        return Generator(grammar(code), self._lexicons.get(code, ()))

    def _spelling(self) -> tuple[Callable[[str], str], Callable[[str], str]]:
        return (self._script.read, self._script.write) if self._script else (str, str)

    def _tagger(self, code: str) -> Tagger:
        settings, analyser = self._settings, self._analysers[code]
        if settings.model == "rules":
            pairs = read_qualifiers(settings.qualifiers, analyser) if settings.qualifiers else None
            return RuleTagger(analyser, settings.tagset, pairs)
        from padam.tagging.model import model_folder, open_model
        from padam.tagging.trained import TrainedTagger

        return TrainedTagger(analyser, open_model(model_folder(settings.model, code)))

    def _view(self, code: str) -> list[Callable[[Tagging], Tagging]]:
        """In text that mixes languages, a tag set applies to the language that has it."""
        views: list[Callable[[Tagging], Tagging]] = []
        if self._settings.grouping == "phrases":
            views.append(Phrases(grammar(code)))
        if self._settings.tagset in tagsets(grammar(code)):
            views.append(Tagset(grammar(code), self._settings.tagset))
        return views

    def _new_tokenizer(self, join_hyphens: bool = False) -> Tokenizer:
        make = partial(
            Tokenizer, self._analysers.__getitem__, self._code, join_hyphens=join_hyphens
        )
        return make(self._script.word_pattern, self._script.read) if self._script else make()

    @cached_property
    def _tokenizer(self) -> Tokenizer:
        return self._new_tokenizer()

    def _segment(self, span: Span) -> Segment:
        forms, unspaced = self._tokenizer.split(span.text)
        if not span.space_after:
            unspaced.add(len(forms) - 1)
        return Segment(span.text, span.start, forms, unspaced, (), (), (), span.lang)

    def _entries(self, code: str, segment: Segment) -> list[Entry]:
        forms = list(map(self._script.read, segment.forms)) if self._script else segment.forms
        return self._taggers[code].entries(forms, segment.pieces)

    def _tag(self, segment: Segment) -> Sentence:
        return self._tag_all([segment])[0]

    def _tag_all(self, segments: list[Segment]) -> list[Sentence]:
        sentences = []
        for code, same in groupby(segments, self._language_of):
            while run := list(islice(same, _SENTENCES_AT_ONCE)):
                sentences += self._tag_run(code, run)
        return sentences

    def _tag_run(self, code: str, segments: list[Segment]) -> list[Sentence]:
        taggings = self._taggers[code].tag_all([self._entries(code, one) for one in segments])
        for view in self._views[code]:
            taggings = list(map(view, taggings))
        if self._script:
            taggings = list(map(self._script.tagging, taggings, (one.forms for one in segments)))
        return list(map(Sentence, repeat(code), segments, taggings))
