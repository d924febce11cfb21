"""Loops over every token of a text: gathering tokens, looking them up, and writing rows."""

from cpython.bytes cimport PyBytes_FromStringAndSize
from cpython.dict cimport PyDict_GetItemWithError
from cpython.ref cimport PyObject
from libcpp.string cimport string

cdef extern from "Python.h":
    const char* PyUnicode_AsUTF8AndSize(object text, Py_ssize_t* size) except NULL


def looked_up(cache, list keys not None):
    cdef list values = []
    cdef PyObject* value
    if not isinstance(cache, dict):
        raise TypeError("a cache is a dict")
    for key in keys:
        value = PyDict_GetItemWithError(cache, key)
        values.append(<object>value if value else cache[key])
    return values


def flattened(list chunks not None):
    cdef list tokens = []
    cdef set joined = set()
    cdef tuple chunk
    cdef Py_ssize_t i
    for item in chunks:
        chunk = <tuple?>item
        for i in range(len(chunk)):
            if i:
                joined.add(len(tokens) - 1)
            tokens.append(chunk[i])
    return tokens, joined


def numbered_rows(list firsts not None, list middles not None, Py_ssize_t width,
                  list lasts not None):
    cdef string out
    cdef tuple middle
    cdef Py_ssize_t row, i
    if not len(firsts) == len(middles) == len(lasts):
        raise ValueError("the columns differ in length")
    out.reserve(128 * len(firsts))
    for row in range(len(firsts)):
        if not isinstance(middles[row], tuple) or len(<tuple>middles[row]) < width:
            raise ValueError("a row is too short")
        middle = <tuple>middles[row]
        append_number(out, row + 1)
        append_cell(out, firsts[row])
        for i in range(width):
            append_cell(out, middle[i])
        append_cell(out, lasts[row])
        out.push_back(b"\n")
    return PyBytes_FromStringAndSize(out.data(), out.size())


cdef int append_number(string& out, Py_ssize_t number) except -1:
    if number >= 10:
        append_number(out, number // 10)
    out.push_back(48 + number % 10)
    return 0


cdef inline int append_cell(string& out, text) except -1:
    cdef Py_ssize_t size
    cdef const char* data = PyUnicode_AsUTF8AndSize(text, &size)
    out.push_back(b"\t")
    out.append(data, size)
    return 0
