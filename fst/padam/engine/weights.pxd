cimport cython
from libc.stdint cimport int16_t, uint32_t, uint64_t
from libcpp.vector cimport vector

from padam.engine.lanes cimport prefetch

cdef enum:
    PLACES = 7

cdef struct Bucket:  # One cache line. Its last place answers for every key that is in no other.
    uint32_t keys[PLACES + 1]  # 0 marks a free place.
    uint32_t rows[PLACES + 1]  # Where each feature's row starts in the pool.


@cython.final
cdef class Weights:
    cdef readonly int labels
    cdef size_t width  # Of a row of scores: the labels, then padding up to whole lanes.
    cdef vector[Bucket] storage
    cdef Bucket* buckets  # In `storage`, at the start of a cache line.
    cdef uint64_t bucket_count
    cdef vector[int16_t] pool
    cdef vector[int16_t] ceiling  # For the last lanes of a row: it keeps the padding least.
    cdef vector[int16_t] leaving  # The transitions, in a row for each label that they leave,
    cdef vector[int16_t] entering  # and for each that they enter.
    cdef vector[int16_t] margins

    cdef int read_transitions(self, const char* stored) except -1
    cdef int read_features(self, const char* keys, size_t count, const char* weights,
                           size_t stored) except -1
    cdef int place(self, uint32_t key, uint32_t row) except -1
    cdef void add(self, const uint32_t* keys, size_t count, int16_t* scores) noexcept
    cdef int choose(self, const uint32_t* keys, size_t count) noexcept
    cdef void viterbi(self, int16_t* scores, Py_ssize_t count, int* path) noexcept

    cdef inline void expect(self, const uint32_t* keys, size_t count) noexcept:
        """Has the processor fetch what `add` will need."""
        cdef size_t i
        for i in range(count):
            prefetch(self.buckets + (keys[i] * self.bucket_count >> 32))


cdef inline uint32_t short_key(uint64_t hash) noexcept:
    return <uint32_t>hash + (<uint32_t>hash == 0)
