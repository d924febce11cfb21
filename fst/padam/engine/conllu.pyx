"""Writes tagged sentences as CoNLL-U, straight from what the tagger remembers of their words."""

cimport cython
from cpython.bytes cimport PyBytes_FromStringAndSize
from cpython.dict cimport PyDict_GetItemWithError
from cpython.ref cimport PyObject
from libc.string cimport memcpy
from libcpp.string cimport string

from padam.engine.entries cimport Entry
from padam.engine.readings cimport Readings, Verdict
from padam.engine.spans cimport Span, whole

cdef extern from "Python.h":
    const char* PyUnicode_AsUTF8AndSize(object text, Py_ssize_t* size) except NULL


@cython.final
cdef class Page:
    cdef string buffer
    cdef size_t used

    cdef inline int put(self, Span text) except -1:
        if self.used + text.size > self.buffer.size():
            self.buffer.resize(2 * (self.used + text.size))
        memcpy(<char*>self.buffer.data() + self.used, text.data, text.size)
        self.used += text.size
        return 0

    cdef inline int put_text(self, text) except -1:
        cdef Py_ssize_t size
        cdef const char* data = PyUnicode_AsUTF8AndSize(text, &size)
        return self.put(Span(data, size))

    cdef int put_number(self, size_t number) except -1:
        cdef char digit = 48 + number % 10
        if number >= 10:
            self.put_number(number // 10)
        return self.put(Span(&digit, 1))


def written(size_t number, list comments not None, list lengths not None,
            bytearray joined not None, Readings readings not None, list groups not None,
            tuple endings not None):
    cdef Page page = Page()
    cdef size_t first = 0, end, word
    cdef string unspaced = joined
    cdef PyObject* ending
    cdef Entry entry
    if not (sum(lengths) == len(joined) == len(groups) == len(readings.entries)
            and len(endings) == 2):
        raise ValueError("the columns differ in length")
    page.buffer.resize(160 * len(groups))
    for own, length in zip(comments, lengths, strict=True):
        end = first + <size_t>length
        for comment in own:
            page.put_text(comment)
            page.put(Span("\n", 1))
        page.put(Span("# sent_id = ", 12))
        page.put_number(number)
        page.put(Span("\n# text =", 9))
        for word in range(first, end):
            if word == first or not unspaced[word - 1]:
                page.put(Span(" ", 1))
            page.put((<Entry>readings.entries[word]).typed())
        for word in range(first, end):
            entry, by_group = <Entry>readings.entries[word], endings[unspaced[word] != 0]
            page.put(Span("\n", 1))
            page.put_number(word - first + 1)
            page.put(Span("\t", 1))
            page.put(entry.typed())
            page.put(Span("\t", 1))
            page.put(entry.span(readings.outcomes[word].lemma))
            page.put(whole((<Verdict>readings.outcomes[word].ruling.verdict).cells))
            page.put(Span("\t", 1))
            ending = PyDict_GetItemWithError(by_group, groups[word])
            page.put_text(<object>ending if ending else by_group[groups[word]])
        page.put(Span("\n\n", 2))
        first, number = end, number + 1
    return PyBytes_FromStringAndSize(page.buffer.data(), page.used)
