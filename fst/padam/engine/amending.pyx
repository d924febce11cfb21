"""Amends a tagger's verdicts before they are printed.

Python amends a verdict once for each trait, and a word remembers the outcome.
"""

cimport cython
from cpython.ref cimport PyObject
from libcpp.string cimport string

from padam.engine.entries cimport Entry, Ruling
from padam.engine.hashing cimport mix
from padam.engine.machine cimport Outputs
from padam.engine.readings cimport Readings, Verdict
from padam.engine.spans cimport Span, as_text, whole
from padam.engine.transducer cimport Transducer


@cython.final
cdef class Amender:
    cdef Transducer traits
    cdef object amend

    def __cinit__(self, Transducer traits not None, amend):
        self.traits, self.amend = traits, amend

    def words(self, Readings readings not None, list lengths not None):
        cdef string cues = b"\n"
        cdef size_t word = 0, end
        cdef Ruling* ruling
        if sum(lengths) != len(readings.entries) or min(lengths, default=0) < 0:
            raise ValueError("the lengths do not fit the words")
        for length in lengths:
            end = word + <size_t>length
            while word < end:
                ruling = &readings.outcomes[word].ruling
                if not (<Verdict>ruling.verdict).cue:
                    self.by_own_trait(<Entry>readings.entries[word], ruling)
                # An entry keeps its readings by this, and they now depend on the verdict too.
                ruling.decisions = mix(ruling.decisions, <size_t>ruling.verdict)
                cues.push_back((<Verdict>ruling.verdict).cue)
                word += 1
            cues.push_back(b"\n")
        return as_text(whole(cues))

    def word(self, Readings readings not None, size_t word, str trait not None):
        if word >= readings.outcomes.size():
            raise IndexError("no such word")
        cdef Ruling* ruling = &readings.outcomes[word].ruling
        self.by_trait(<Entry>readings.entries[word], ruling, trait)
        ruling.decisions = mix(ruling.decisions, <size_t>ruling.verdict)

    cdef int by_own_trait(self, Entry entry, Ruling* ruling) except -1:
        cdef size_t at = 0
        while entry.outcomes.at(at).ruling.decisions != ruling.decisions:
            at += 1
        if (<Verdict>entry.outcomes[at].ruling.verdict).cue:
            ruling.verdict = entry.outcomes[at].ruling.verdict
        else:
            self.by_trait(entry, ruling, self.trait(entry.lemma(ruling.place), entry.spelling()))
            entry.outcomes[at].ruling.verdict = ruling.verdict
        return 0

    cdef str trait(self, Span lemma, Span spelled):
        cdef string word = string(lemma.data, lemma.size)
        cdef Outputs found
        word.push_back(b"\t")
        word.append(spelled.data, spelled.size)
        self.traits.utf8_best(word, found)
        if found.paths.empty():
            return "_"
        return as_text(Span(found.text.data() + found.paths[0].begin,
                            found.paths[0].end - found.paths[0].begin))

    cdef int by_trait(self, Entry entry, Ruling* ruling, str trait) except -1:
        cdef Verdict old = <Verdict>ruling.verdict, new
        if old.amended is None:
            old.amended = {}
        kind = entry.pattern.kinds[ruling.place]
        key = kind.word_class, trait
        new = old.amended.get(key)
        if new is None:
            xpos, feats, token, cue = self.amend(old.upos, old.xpos, old.feats, old.token, *key)
            if not 32 < ord(cue) < 127:
                raise ValueError("a cue is a visible ASCII character")
            new = Verdict(old.upos, xpos, feats, token)
            new.cue = ord(cue)
            new = old.amended.setdefault(key, new)
        ruling.verdict = <PyObject*>new
        return 0
