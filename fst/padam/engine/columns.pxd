cimport cython
from libc.stdint cimport int16_t, uint32_t, uint64_t
from libcpp.vector cimport vector


@cython.final
cdef class Values:
    cdef vector[uint64_t] hashes
    cdef vector[uint32_t] marks


@cython.final
@cython.no_gc
cdef class Row:
    cdef vector[uint64_t] own  # Its own columns, then the last column of each choice.
    cdef size_t columns
    cdef public uint32_t barred
    cdef Values shared
    cdef Values choices
    cdef vector[int16_t] scores  # From the templates that see this word alone,
    cdef object scored_by  # for one set of weights.
