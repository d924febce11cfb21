"""Chooses the edit that makes a lemma of an analysis. Stored models depend on its evidence."""

cimport cython
from libc.stdint cimport uint64_t

from padam.engine.hashing cimport EMPTY, hash_bytes, mix
from padam.engine.spans cimport (
    Span, append_text, as_text, equal, hash_more, last_letters, truth, whole,
)
from padam.engine.weights cimport short_key

# `same` says that the form is the analyser's lemma, `bare` that the word got no features, as in a
# fixed phrase, and `word2` is its last two letters.
cdef tuple NAMES = (
    *("kind", "tag", "same", "same_spelled", "bare", "word_class", "form", "lemma"),
    *("word1", "word2", "word3", "lemma1", "lemma2"),
)


@cython.final
cdef class Setting:
    def __cinit__(self, str tag not None, kind, bint bare):
        append_text(self.tag, tag)
        append_text(self.kind, f"{tag} {kind.upos} {kind.source == 'guess'} ")
        append_text(self.word_class, kind.word_class)
        self.bare = bare


@cython.final
cdef class Evidence:
    def __cinit__(self, templates):
        self.templates = [[NAMES.index(name) for name in one.split()] for one in templates]

    cdef vector[uint32_t] features(self, Entry entry, size_t place, Setting setting) except *:
        cdef Span form = entry.written(), word = entry.spelling(), lemma = entry.lemma(place)
        cdef Span same = truth(equal(form, lemma)), bare = truth(setting.bare)
        cdef string kind = setting.kind
        kind.append(same.data, same.size).append(b" ").append(bare.data, bare.size)
        cdef Span* texts = [
            whole(kind), whole(setting.tag), same, truth(equal(word, lemma)), bare,
            whole(setting.word_class), form, lemma,
            last_letters(word, 1), last_letters(word, 2), last_letters(word, 3),
            last_letters(lemma, 1), last_letters(lemma, 2),
        ]
        cdef vector[uint32_t] keys = vector[uint32_t](self.templates.size())
        cdef uint64_t value
        cdef size_t t, part
        for t in range(keys.size()):
            value = EMPTY
            for part in range(self.templates[t].size()):
                value = hash_more(hash_bytes(value, " ", part > 0), texts[self.templates[t][part]])
            keys[t] = short_key(mix(t + 1, value))
        return keys

    def keys(self, Entry entry not None, size_t place, Setting setting not None):
        if place >= entry.stems.size():
            raise IndexError("no such analysis")
        return self.features(entry, place, setting)


@cython.final
cdef class Editor:
    def __cinit__(self, Evidence evidence not None, Weights weights not None, edits):
        self.evidence, self.weights, self.edits = evidence, weights, list(edits)
        if len(self.edits) != weights.labels:
            raise ValueError("the edits do not match their weights")

    cdef Range lemma(self, Entry entry, size_t place, Setting setting) except *:
        cdef vector[uint32_t] keys = self.evidence.features(entry, place, setting)
        edit = self.edits[self.weights.choose(keys.data(), keys.size())]
        if edit is None:
            return entry.stems[place].lemma
        cdef string edited
        append_text(edited, edit(as_text(entry.written()), as_text(entry.lemma(place))))
        if equal(whole(edited), entry.written()):
            return entry.form_at
        entry.texts.append(edited)
        return Range(entry.texts.size() - edited.size(), entry.texts.size())
