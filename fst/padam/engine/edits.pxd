cimport cython
from libc.stdint cimport uint32_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.entries cimport Entry, Range
from padam.engine.weights cimport Weights


@cython.final
cdef class Setting:
    cdef string kind, tag, word_class
    cdef bint bare


@cython.final
cdef class Evidence:
    cdef vector[vector[size_t]] templates

    cdef vector[uint32_t] features(self, Entry entry, size_t place, Setting setting) except *


@cython.final
cdef class Editor:
    cdef Evidence evidence
    cdef Weights weights
    cdef list edits

    cdef Range lemma(self, Entry entry, size_t place, Setting setting) except *
