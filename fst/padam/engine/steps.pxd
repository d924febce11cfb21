cimport cython
from libc.stdint cimport int32_t, uint64_t
from libcpp.vector cimport vector

from padam.engine.hashing cimport Cell, Cells
from padam.engine.machine cimport Label, Labels, Machine
from padam.engine.search cimport Trellis
from padam.engine.transducer cimport Cascade

cdef enum:
    THE_END = 0  # Stands in for a text's hash in the step that ends a path.

cdef struct Step:  # What reading one text does.
    int32_t target
    int32_t output  # The number of a text.
    double weight


@cython.final
cdef class Steps:
    cdef Cascade cascade
    cdef Trellis trellis

    cdef vector[Labels] texts
    cdef Cells text_numbers  # By the hash of their labels, and of the strings that they came from.
    cdef list decoded
    cdef Cells own_memo  # Of single machines.
    cdef vector[Step] own_steps

    cdef vector[int32_t] states  # For each state of the cascade, that of every machine.
    cdef Cells state_numbers
    cdef vector[int32_t] moving  # The same for the state that a step is about to reach.
    cdef Cells memo
    cdef vector[Step] steps

    cdef bint start(self) except -1
    cdef Cell explore(self, int32_t state, uint64_t hash, str text) except *
    cdef str output(self, int32_t number)
    cdef int feed(self, size_t machine, int32_t text, bint ends, double weight,
                  size_t first) except -1
    cdef int feed_together(self, size_t machine, int32_t text, bint ends, double weight,
                           size_t first) except -1
    cdef vector[int32_t] reached(self, size_t machine, size_t count, int32_t text,
                                 bint ends) except *
    cdef Cell own_steps_from(self, size_t machine, int32_t text, bint ends) except *
    cdef bint keep_own_steps(self, size_t machine, int32_t node, int32_t target) except -1
    cdef int32_t state_number(self) except -1
    cdef int32_t text_number(self, const Label* labels, size_t size) except -1


cdef inline uint64_t step_key(int32_t state, uint64_t hash) noexcept:
    hash = (hash + <uint64_t>state) * 0x9E3779B97F4A7C15ULL
    return (hash ^ hash >> 32) | 1ULL << 63
