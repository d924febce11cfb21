cimport cython
from libcpp.string cimport string

from padam.engine.machine cimport Outputs
from padam.engine.transducer cimport Transducer


@cython.final
cdef class Lookup:
    cdef Transducer speller, guesser
    cdef tuple parsers
    cdef type kind
    cdef size_t longest
    cdef Py_ssize_t most

    cdef int respell(self, string& word, Outputs& scratch) except -1
    cdef int find(self, const string& spelled, bint guess, Outputs& found) except -1
    cdef int merge(self, const string& spelled, Outputs& found) except -1
