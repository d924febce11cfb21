cimport cython
from libc.stdint cimport int16_t, uint16_t, uint32_t, uint64_t
from libcpp.vector cimport vector

cdef enum:
    PLACES = 5

cdef struct Weight:
    uint16_t label
    int16_t value

cdef struct Spill:  # In place of a feature's weights, where it has more than two.
    Weight marker  # Its label is one past the last.
    uint32_t row  # In `rows`, which has a value for every label.

cdef union Payload:
    uint64_t bits
    Weight few[2]
    Spill many

cdef struct Bucket:  # One cache line.
    uint32_t keys[PLACES]  # 0 marks a free place.
    uint32_t overflows  # Whether a feature that belongs here stands in a later bucket.
    Payload payloads[PLACES]


@cython.final
cdef class Weights:
    cdef readonly int labels
    cdef vector[Bucket] storage
    cdef Bucket* buckets  # In `storage`, at the start of a cache line.
    cdef uint64_t bucket_count
    cdef size_t width
    cdef vector[int16_t] rows
    cdef vector[int] transitions
    cdef vector[int] margins

    cdef int read_features(self, bytes keys, bytes weights) except -1
    cdef Payload* place(self, uint32_t key) except NULL
    cdef void add(self, const uint32_t* keys, size_t count, int* scores) noexcept
    cdef int choose(self, const uint32_t* keys, size_t count) except -1
    cdef list viterbi(self, vector[int]& scores)


cdef inline uint32_t short_key(uint64_t hash) noexcept:
    return <uint32_t>hash or 1
