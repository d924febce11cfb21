from libc.stdint cimport int16_t, uint16_t, uint32_t, uint64_t
from libcpp.vector cimport vector


cdef struct Feature:
    uint32_t key  # 0 marks a free place.
    uint32_t begin  # Its weights stand from here to the one marked as the last.

cdef struct Weight:
    uint16_t label  # The top bit marks a feature's last weight.
    int16_t value


cdef class Weights:
    cdef readonly int labels
    cdef vector[Feature] table
    cdef vector[Weight] weights
    cdef vector[int] transitions
    cdef vector[int] margins

    cdef void add(self, const uint32_t* keys, size_t count, int* scores) noexcept
    cdef int choose(self, const uint32_t* keys, size_t count) except -1
    cdef list viterbi(self, vector[int]& scores)


cdef inline uint32_t short_key(uint64_t hash) noexcept:
    return <uint32_t>hash or 1
