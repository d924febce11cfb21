"""`padam.load`: everything from text to tags and to speech, behind one object.

Each method imports what it needs, so that a command starts quickly.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from padam.base.errors import PadamError, check_choice, check_count, check_text
from padam.base.features import format_features
from padam.files.reading import File, Files, Source
from padam.grammar import grammar
from padam.processing.lines import write_all
from padam.processing.settings import Notation, Settings, cut_at
from padam.tagging.names import folders, model_name
from padam.text import inputs

if TYPE_CHECKING:
    from padam.base.records import Analysis
    from padam.document import Sentence
    from padam.morphology.generation import Form
    from padam.processing.annotator import Annotator
    from padam.processing.speaking import FrontEnd
    from padam.speech.phrases import Phrase
    from padam.tagging.base import Explanation

Features = str | Mapping[str, object]


def load(
    lang: str | None = None,
    model: Source = "default",
    *,
    grouping: str = "chunks",
    tagset: str = "ud",
    lexicon: Source | Sequence[Source] = (),
    script: str | None = None,
    qualifiers: Source | None = None,
    say: Source | Sequence[Source] | None = None,
    rules: Source | Sequence[Source] | None = None,
    split_words: bool = False,
) -> Pipeline:
    """A pipeline for one language, or for each sentence's own. docs/python.md has the options."""
    table = os.path.abspath(qualifiers) if qualifiers else None
    own = folders(say or ()), folders(rules or ())
    chosen = lang, model_name(model), grouping, tagset, folders(lexicon), script, table
    return Pipeline(Settings(*chosen, *own, split_words=split_words))


_shared: dict[Settings, Pipeline] = {}


def _unpickle(settings: Settings) -> Pipeline:
    """A worker that is sent the same pipeline with every task loads it once."""
    if settings not in _shared:
        _shared.clear()
        _shared[settings] = Pipeline(settings)
    return _shared.get(settings) or Pipeline(settings)


class Pipeline:
    """Picklable, and safe to share between threads. `padam.load` makes one."""

    def __init__(self, settings: Settings) -> None:
        self._settings, lang = settings, settings.lang
        self._code = (lang and grammar(lang).code) if settings.are_plain else self._annotator.code
        if settings.say or settings.rules:
            _ = self._front_end  # A bad row is reported before any text is read.

    @cached_property
    def _annotator(self) -> Annotator:
        from padam.processing.annotator import Annotator

        return Annotator(self._settings)

    @cached_property
    def _front_end(self) -> FrontEnd:
        from padam.processing.speaking import FrontEnd

        if self._settings.split_words:  # Words are spoken whole.
            return FrontEnd(self._settings._replace(split_words=False), self._code)
        return FrontEnd(self._settings, self._code, lambda: self._annotator)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self._settings,)

    def __repr__(self) -> str:
        return f"<Pipeline {self._code or 'any language'}, model {self._settings.model}>"

    def __call__(
        self, text: str, *, lines: bool = False, keep_blank: bool = False
    ) -> list[Sentence]:
        """The tagged sentences of a text. With `lines`, each line is one sentence.

        Blank lines give none, unless `keep_blank` asks for one with no words.
        """
        check_text(text)
        return self._annotator.tag_text(text, cut_at(lines, keep_blank))

    def pipe(
        self, texts: Iterable[str], *, jobs: int = 1, lines: bool = False, keep_blank: bool = False
    ) -> Iterator[list[Sentence]]:
        """The sentences of each text in turn, lazily. An error names the text's place."""
        from padam.processing.tags import piped

        if isinstance(texts, (str, bytes)):
            raise TypeError("pipe takes several texts; call the pipeline itself on one")
        check_count("jobs", jobs)
        return piped(self._annotator, texts, cut_at(lines, keep_blank), jobs)

    def read(
        self,
        files: Files,
        *,
        input: str = "text",
        keep_blank: bool = False,
        encoding: str | None = None,
    ) -> Iterator[Sentence]:
        """The tagged sentences of files of any size. `input` is `text`, `lines` or `conllu`."""
        from padam.processing.tags import sentences, untagged

        batches = untagged(self._annotator, inputs.texts(files, encoding), input, keep_blank)
        return sentences(self._annotator, batches)

    def tag(self, words: Iterable[str]) -> Sentence:
        """One sentence that is already split. Offsets count in the words joined by spaces."""
        from padam.text.segments import Segment

        if isinstance(words, (str, bytes)):
            raise TypeError("tag takes a list of words; call the pipeline itself on text")
        forms = list(words)
        for form in forms:
            check_text(form, "a word")
        if not all(form.strip() for form in forms):
            raise PadamError("a word is empty")
        return self._annotator.tag([Segment(" ".join(forms), 0, forms, ())])[0]

    def tag_conllu(self, text: str) -> list[Sentence]:
        """The sentences of a CoNLL-U text, with their own words and new labels."""
        import io

        check_text(text)
        return list(self.read(io.StringIO(text), input="conllu"))

    def explain(self, sentence: Sentence) -> list[Explanation]:
        """For each word, the analyses that competed and what decided."""
        return self._annotator.explain(sentence)

    def survivors(self, sentence: Sentence, limit: int = 100) -> list[list[str]]:
        """Every sequence of UPOS tags that the grammar's constraints leave, up to `limit`."""
        return self._annotator.survivors(sentence, limit)

    def analyze(self, word: str, *, guess: bool = True) -> list[Analysis]:
        """Every analysis of one word, best first."""
        check_text(word, "word")
        return self._annotator.analyze(word, guess)

    def generate(self, lemma: str, features: Features) -> list[str]:
        """The forms of a lemma that have these UD or UniMorph features, best first."""
        check_text(lemma, "lemma")
        return self._annotator.generate(lemma, _as_text(features))

    def paradigm(self, lemma: str, features: Features = "") -> list[Form]:
        """Every form of a lemma with all its features; or every form that has these."""
        check_text(lemma, "lemma")
        return self._annotator.paradigm(lemma, _as_text(features))

    def normalize(self, text: str) -> str:
        """The text in one spelling."""
        from padam.text.normalization import normalize

        check_text(text)
        return normalize(text, self._code)

    def verbalize(self, text: str, *, speakable: bool = False) -> str:
        """The text with its numbers and symbols as words.

        `speakable`, here and below, also gives Latin words in the language's script, and leaves out
        markup and emoji.
        """
        check_text(text)
        return self._front_end.verbalize(text, speakable)

    def deverbalize(self, text: str, *, all: bool = False, native_digits: bool = False) -> str:
        """A recogniser's text with its numbers, dates, times and sums as an editor writes them.

        With `all`, small numbers and round large ones are wholly in digits too.
        """
        from padam.speech.deverbalization import deverbalize

        check_text(text)
        options = ["all"] * bool(all) + ["native_digits"] * bool(native_digits)
        return deverbalize(text, self._code, frozenset(options))

    def phonemize(
        self,
        text: str,
        *,
        syllables: bool = False,
        stress: bool = False,
        symbols: str = "ipa",
        speakable: bool = False,
        voice: str | None = None,
    ) -> str:
        """The text, numbers included, as phonemes. `symbols` is `ipa` or `espeak`.

        With a `voice`, each line becomes its `utterances`, joined by a space.
        """
        check_text(text)
        if voice is None:
            return self._front_end.phonemize(text, speakable, Notation(syllables, stress, symbols))
        check_choice("set of symbols", symbols, ("ipa", "espeak"))
        if syllables:
            raise PadamError("a voice takes no marks between syllables")
        return "\n".join(" ".join(self.utterances(line, voice)) for line in text.split("\n"))

    def utterances(self, text: str, voice: str = "piper") -> list[str]:
        """A string of symbols for each utterance, as a `piper` or a `kokoro` voice takes them."""
        check_text(text)
        check_text(voice, "voice")
        return self._front_end.utterances(text, voice)

    def speak(
        self,
        text: str,
        *,
        syllables: bool = False,
        stress: bool = False,
        symbols: str = "ipa",
        speakable: bool = False,
    ) -> list[Phrase]:
        """The phrases of a text, with their spoken words, phonemes, breaks and offsets."""
        check_text(text)
        return self._front_end.speak(text, speakable, Notation(syllables, stress, symbols))

    def ssml(self, text: str, *, lines: bool = False, speakable: bool = False) -> str:
        """The spoken text with its breaks, as an SSML document."""
        check_text(text)
        texts = [inputs.Text("the text", iter([text]))]
        return "".join(self._front_end.ssml(texts, cut_at(lines, False), speakable, 1))

    def write_tags(
        self,
        files: Files,
        out: File,
        *,
        input: str = "text",
        format: str = "conllu",
        keep_blank: bool = False,
        boundaries: bool = False,
        explain: bool = False,
        survivors: int = 0,
        encoding: str | None = None,
        jobs: int = 1,
        progress: bool = False,
    ) -> None:
        """`padam tag`, from files to a file."""
        from padam.processing.tags import untagged, written

        if boundaries and format != "conllu":
            raise PadamError(f"only conllu marks files and paragraphs, and not {format}")
        texts = inputs.texts(files, encoding, progress)
        batches = untagged(self._annotator, texts, input, keep_blank, boundaries)
        write_all(written(self._annotator, batches, format, explain, survivors, jobs), out)

    def write_analyses(
        self,
        files: Files,
        out: File,
        *,
        guess: bool = True,
        encoding: str | None = None,
        jobs: int = 1,
        progress: bool = False,
    ) -> None:
        """`padam analyze`, from files to a file."""
        from padam.processing.analyses import written

        texts = inputs.texts(files, encoding, progress)
        write_all(written(self._annotator, texts, guess, jobs), out)

    def write_forms(
        self,
        files: Files,
        out: File,
        *,
        paradigm: bool = False,
        encoding: str | None = None,
        jobs: int = 1,
        progress: bool = False,
    ) -> None:
        """`padam generate`, from tables of lemmas and features to a file."""
        from padam.processing.forms import written

        texts = inputs.texts(files, encoding, progress)
        write_all(written(self._annotator, texts, paradigm, jobs), out)

    def write_ssml(
        self,
        files: Files,
        out: File,
        *,
        lines: bool = False,
        keep_blank: bool = False,
        speakable: bool = False,
        encoding: str | None = None,
        jobs: int = 1,
        progress: bool = False,
    ) -> None:
        """`padam ssml`, from files to one document."""
        texts, cut = inputs.texts(files, encoding, progress), cut_at(lines, keep_blank)
        write_all(map(str.encode, self._front_end.ssml(texts, cut, speakable, jobs)), out)


def _as_text(features: Features) -> str:
    if isinstance(features, Mapping):
        return format_features(features) if features else ""
    if not isinstance(features, str):
        raise TypeError(f"features must be a str or a dict, not {type(features).__name__}")
    return features
