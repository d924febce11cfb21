cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.vector cimport vector

from padam.engine.hashing cimport Cell
from padam.engine.steps cimport Steps


cdef struct Choice:
    uint64_t hash
    double weight

cdef struct Way:  # The best way to a state of the cascade, after some slots.
    int32_t state
    int32_t earlier
    int32_t choice
    int32_t output
    double weight


@cython.final
cdef class Slot:
    cdef readonly tuple texts
    cdef vector[Choice] choices


@cython.final
cdef class Decoder:
    cdef Steps steps
    cdef vector[Way] ways
    cdef size_t used  # Of `ways`, which always has room for one more.
    cdef vector[Cell] moves  # The steps that each way can take with each choice.
    cdef size_t layer  # The ways from this one on have read all the slots so far.
    cdef vector[uint32_t] place  # For each state, where its latest way stands.

    cdef int32_t search(self, list slots, Py_ssize_t first, Py_ssize_t last) except -2
    cdef int advance(self, Slot slot) except -1
    cdef int32_t trace(self, list slots, Py_ssize_t first, Py_ssize_t last, list choices,
                       list outputs) except -2
