"""An example for each member: the grammar's `samples`, taken as far as that member's input."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from padam import document
from padam.base.contract import Lacking
from padam.document import Sentence, group_spans
from padam.engine import Archive, Transducer
from padam.exporting.keys import HEARD_STEP, LEARNED, STEP, cascade_of, parts
from padam.grammar import Grammar
from padam.morphology.analysis import Analyser
from padam.pipeline import load
from padam.speech import phrasing
from padam.tagging.lattice import Tagging
from padam.transliteration import transliterate
from padam.transliteration.schemes import find


class Examples:
    """Each method with the name of a kind of sample gives inputs for the key that it is asked."""

    def __init__(self, members: Grammar, tagger: Archive | None) -> None:
        self._members, self._tagger = members, tagger

    def example(self, key: str, kind: str) -> dict[str, str] | None:
        """An input that the member changes, or else one that it accepts, and its best output."""
        member, unchanged = self._member(key), None
        try:
            texts = list(getattr(self, kind)(key.removeprefix(LEARNED)))
        except Lacking:  # The samples, or a member on the way from them.
            return None
        for text in texts:
            output = member.best(text)
            if output is not None and output != text:
                return {"input": text, "output": output}
            if output is not None:
                unchanged = unchanged or {"input": text, "output": output}
        return unchanged

    def _member(self, key: str) -> Transducer:
        if self._tagger is not None and key in self._tagger:
            return self._tagger[key]
        return self._members[key]

    def _samples(self, kind: str) -> list[str]:
        return sorted(text for text, _ in self._members["samples"].paths(kind))

    def _through(self, texts: Iterable[str], *keys: str) -> list[str]:
        for key in keys:
            texts = [out for out in map(self._member(key).best, texts) if out is not None]
        return list(texts)

    @cached_property
    def _sentence(self) -> Sentence:
        for text in self._samples("sentence"):
            return load(self._members.code, "rules")(text)[0]
        raise Lacking(f"{self._members} has no sample of a sentence")

    @property
    def _tagging(self) -> Tagging:
        return document.parts(self._sentence)[1]

    def own(self, key: str) -> list[str]:
        """For a member that is a finite table."""
        return [text for text, _ in self._member(key).pairs()]

    def words(self, key: str) -> list[str]:
        return [*self._samples("word"), *self._samples("compound")]

    def compounds(self, key: str) -> list[str]:
        return self._samples("compound")

    def spellings(self, key: str) -> list[str]:
        return self._samples("spelling")

    def pieces(self, key: str) -> list[str]:
        return self._through(self._samples("piece"), "spell")

    def unlisted(self, key: str) -> list[str]:
        return self._through(self._samples("unlisted"), "spell")

    def spelled(self, key: str) -> list[str]:
        return self._through(self.words(key), "spell")

    def records(self, key: str) -> list[str]:
        return self._through(self.spelled(key), "parse")

    def analyses(self, key: str) -> list[str]:
        return self._through(self.words(key), "analyze")

    def lemmas(self, key: str) -> list[str]:
        words = self._samples("unlisted" if key.endswith("guess") else "word")
        return [Analyser(self._members).analyze(word)[0].lemma for word in words]

    def shapes(self, key: str) -> list[str]:
        return ["number"]

    def strangers(self, key: str) -> list[str]:
        return ["meeting", "%"]

    def categories(self, key: str) -> list[str]:
        return ["\t".join(record.split("\t")[1:4]) for record in self.records(key)]

    def roles(self, key: str) -> list[str]:
        return [f"{category}\thead" for category in self.categories(key)]

    def tagged(self, key: str) -> list[str]:
        readings = self._tagging.readings
        return [f"{r.upos}\t{r.xpos}\t{r.feats}\t{r.analysis.word_class}" for r in readings]

    def lemmas_and_words(self, key: str) -> list[str]:
        return [f"{word}\t{word}" for word in (*self.spelled(key), "meeting")]

    def traits(self, key: str) -> list[str]:
        words = (
            f"{r.upos}\t{r.xpos}\t_\t{r.analysis.word_class}\t{r.token[:-1]}\t_"
            for r in self._tagging.readings
        )
        return [*words, "X\t_\t_\tforeign\tx\t_"]

    def cued(self, key: str) -> list[str]:
        return [f"{reading.upos}\t{reading.token[:-1]}\t_" for reading in self._tagging.readings]

    def cues(self, key: str) -> list[str]:
        cues = (self._member("word_cue").best(word) or "-" for word in self.cued(key))
        return [f"\n{''.join(cues)}\n"]

    def tokens(self, key: str) -> list[str]:
        return ["".join(reading.token for reading in self._tagging.readings)]

    def groups(self, key: str) -> Iterator[str]:
        tagging = self._tagging
        for kind, first, end in reversed(list(group_spans(tagging.groups))):
            yield f"{kind} {''.join(reading.token for reading in tagging.readings[first:end])}"

    def staged(self, key: str) -> list[str]:
        name, stages = cascade_of(key, self._members)
        words = zip(self._tagging.readings, self._tagging.groups, strict=True)
        labelled = "".join(f"{reading.token[:-1]}/{group}/ " for reading, group in words)
        first = [labelled] if name == "phrases" else self.tokens(key)
        return self._through(first, *stages[: stages.index(key)])

    def phrased_words(self, key: str) -> list[str]:
        """Those that a fixed phrase has, if there are any."""
        words = [word.text for word in self._sentence.words]
        listed = [text for text in words if self._member(key).best(text)]
        return listed or words

    def phrased_tags(self, key: str) -> list[str]:
        words = zip(self._sentence.words, self._tagging.readings, strict=True)
        return [f"{word.text}\t{reading.upos}\t{reading.feats}" for word, reading in words]

    def phrased(self, key: str) -> list[str]:
        tokens, _ = phrasing.tokens(self._sentence, [])
        return self._through([tokens], *phrasing.STAGES[: phrasing.STAGES.index(key)])

    def lines(self, key: str) -> list[str]:
        return self._samples("line")

    def signs(self, key: str) -> list[str]:
        return self._samples("signs")

    def written(self, key: str) -> list[str]:
        script = self._members.about["script"]
        return [transliterate(line, script, parts(key)[0]) for line in self.lines(key)]

    def faulty(self, key: str) -> list[str]:
        """A mark such as the anusvara is stray after a space."""
        scheme = find(parts(key)[0])
        strays = sorted(scheme.facts("mark")) + sorted(scheme.facts("virama"))
        return [f"{line} {stray}" for line in self.written(key) for stray in strays]

    def letters(self, key: str) -> list[str]:
        return self._through(self.lines(key), f"{self._members.about['script']}_to_letters")

    def phones(self, key: str) -> list[str]:
        return self._through(self.words(key), "sound_phones")

    def prosody(self, key: str) -> list[str]:
        return self._through(self.phones(key), "sound_prosody")

    def spoken(self, key: str) -> list[str]:
        earlier = sorted(step for step in self._members if step.startswith(STEP) and step < key)
        return self._through(self._samples("spoken"), *earlier)

    def heard(self, key: str) -> list[str]:
        steps = sorted(step for step in self._members if step.startswith(HEARD_STEP) and step < key)
        texts = sorted(text for _, text in self._members["asr_samples"].pairs())
        return self._through(texts, *steps)

    def seen(self, key: str) -> list[str]:
        return self._through((word.text for word in self._sentence.words), "spell")

    def keys(self, key: str) -> Iterator[str]:
        for record in self.records(key):
            yield from (text for text, _ in self._member("analysis_keys").paths(record))

    def parts(self, key: str) -> list[str]:
        return self._through(self.records(key), "morpheme_parts")

    def numbers(self, key: str) -> list[str]:
        return self._through(self.parts(key), "morpheme_numbers")

    def _tags(self) -> list[str]:
        return self._through(self.keys(""), "analysis_weights")[:1]

    def classes(self, key: str) -> list[str]:
        return [f"{tag}\t{tag}\t" for tag in self._tags()]

    def contexts(self, key: str) -> list[str]:
        return [f"{tag}\t{word}\t{tag}" for tag in self._tags() for word in self.spelled(key)]

    def others(self, key: str) -> list[str]:
        return [f"{tag}\t{known}" for tag in self._tags() for known in self.keys(key)]
