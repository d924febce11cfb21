"""Splits the analyser's records into their fields. Every new word pays for this, so it is compiled."""

from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_SET_ITEM
from libc.string cimport memchr, memcmp

from padam.engine.utf8 cimport as_outputs, from_utf8, text_of

from padam.base.errors import PadamError

cdef extern from "Python.h":
    object PyType_GenericAlloc(type kind, Py_ssize_t items)

cdef Py_ssize_t MOST_TAILS = 50_000
cdef dict tails = {}  # What follows the stem is shared by many words, and so are its strings.


def split_records(list records not None, type kind not None):
    cdef Outputs found
    as_outputs(records, found)
    return as_analyses(found, kind)


cdef list as_analyses(const Outputs& found, type kind):
    cdef list analyses = []
    cdef Field fields[FIELDS]
    cdef Field stem = Field(NULL, 0)
    cdef string in_lemma, in_morphemes
    cdef tuple tail, values
    cdef size_t at, i
    if not issubclass(kind, tuple):
        raise TypeError("an analysis is a tuple")
    lemma = morphemes = ""
    for at in range(found.paths.size()):
        split_record(found, found.paths[at], fields)
        if not at or fields[STEM].size != stem.size or memcmp(fields[STEM].data, stem.data,
                                                              stem.size):
            stem = fields[STEM]
            split_stem(stem, in_lemma, in_morphemes)
            lemma = morphemes = from_utf8(in_lemma.data(), in_lemma.size())
            if in_morphemes != in_lemma:
                morphemes = from_utf8(in_morphemes.data(), in_morphemes.size())
        tail = tail_of(fields)
        values = (lemma, tail[0], tail[1], morphemes, tail[3], tail[2], found.paths[at].weight)
        analysis = PyType_GenericAlloc(kind, 7)
        for i in range(7):
            Py_INCREF(values[i])
            PyTuple_SET_ITEM(analysis, i, values[i])
        analyses.append(analysis)
    return analyses


cdef tuple tail_of(const Field* fields):
    cdef size_t size = fields[SOURCE].data + fields[SOURCE].size - fields[UPOS].data
    cdef bytes key = fields[UPOS].data[:size]
    tail = tails.get(key)
    if tail is None:
        if len(tails) >= MOST_TAILS:
            tails.clear()
        tail = tails[key] = tuple(from_utf8(fields[UPOS].data, size).split("\t"))
    return <tuple>tail


cdef int split_record(const Outputs& found, Path path, Field* fields) except -1:
    cdef const char* at = found.text.data() + path.begin
    cdef const char* end = found.text.data() + path.end
    cdef const char* tab
    cdef int i
    for i in range(FIELDS):
        tab = <const char*>memchr(at, ord("\t"), end - at)
        if (tab == NULL) != (i == SOURCE):
            raise PadamError(f"a damaged lexicon gave the analysis {text_of(found, path)[:80]!r}")
        fields[i] = Field(at, (tab if tab else end) - at)
        at += fields[i].size + 1
    return 0


cdef int split_stem(Field stem, string& lemma, string& morphemes) except -1:
    """लड़क{ा}(+ों) has the lemma लड़का and the morphemes लड़क+ों."""
    cdef char byte, closing = 0
    cdef size_t at, begin = 0
    lemma.clear()
    morphemes.clear()
    for at in range(stem.size + 1):
        byte = stem.data[at] if at < stem.size else b"{"
        if byte == b"{" or byte == b"(" or (closing and byte == closing):
            if closing != b")":
                lemma.append(stem.data + begin, at - begin)
            if closing != b"}":
                morphemes.append(stem.data + begin, at - begin)
            closing = ord("}") if byte == b"{" else ord(")") if byte == b"(" else 0
            begin = at + 1
    return 0
