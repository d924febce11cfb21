"""Splits the analyser's records into their fields. Every new word pays for this, so it is compiled."""

from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_SET_ITEM
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData
from libc.math cimport round
from libcpp.vector cimport vector

from padam.base.errors import PadamError

cdef extern from "Python.h":
    object PyType_GenericAlloc(type kind, Py_ssize_t items)

cdef Py_ssize_t MOST_TAILS = 50_000
cdef dict tails = {}  # What follows the stem is shared by many words, and so are its strings.


def split_records(list records not None, type kind not None):
    cdef list found = []
    cdef str record, stem = None
    cdef tuple tail, fields
    cdef Py_ssize_t at, i
    if not issubclass(kind, tuple):
        raise TypeError("an analysis is a tuple")
    lemma = morphemes = ""
    for record, weight in records:
        at = record.find("\t")
        if stem is None or at != len(stem) or not record.startswith(stem):
            stem = record[:at]
            lemma, morphemes = split_stem(stem)
        text = record[at + 1 :]
        tail = tails.get(text)
        if tail is None:
            tail = tuple(text.split("\t"))
            if len(tail) != 4:
                raise PadamError(f"a damaged lexicon gave the analysis {record[:80]!r}")
            if len(tails) >= MOST_TAILS:
                tails.clear()
            tails[text] = tail
        fields = (lemma, tail[0], tail[1], morphemes, tail[3], tail[2], weight)
        analysis = PyType_GenericAlloc(kind, 7)
        for i in range(7):
            Py_INCREF(fields[i])
            PyTuple_SET_ITEM(analysis, i, fields[i])
        found.append(analysis)
    return found


def signature(list analyses not None):
    cdef list fields = []
    cdef double least = analyses[0][6] if analyses else 0
    for analysis in analyses:
        fields += (analysis[1], analysis[2], analysis[5], analysis[4],
                   round((<double>analysis[6] - least) * 1000) / 1000)
    return tuple(fields)


cdef tuple split_stem(str stem):
    cdef vector[Py_UCS4] lemma, morphemes
    cdef Py_UCS4 letter, closing = 0
    lemma.reserve(len(stem) + 1)
    morphemes.reserve(len(stem) + 1)
    for letter in stem:
        if letter == "{" or letter == "(":
            closing = "}" if letter == "{" else ")"
        elif closing and letter == closing:
            closing = 0
        else:
            if closing != ")":
                lemma.push_back(letter)
            if closing != "}":
                morphemes.push_back(letter)
    if lemma.size() == morphemes.size() == <size_t>len(stem):
        return stem, stem
    return (PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, lemma.data(), lemma.size()),
            PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, morphemes.data(), morphemes.size()))
