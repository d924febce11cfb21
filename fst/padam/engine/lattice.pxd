from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from padam.engine.hashing cimport Cell
from padam.engine.search cimport Trellis
from padam.engine.transducer cimport Cascade


cdef struct Choice:
    uint64_t hash
    double weight

cdef struct Step:  # What reading one choice does to the cascade.
    int32_t target
    int32_t output
    double weight

cdef struct Way:  # The best way to a state of the cascade, after some slots.
    int32_t state
    int32_t earlier
    int32_t choice
    int32_t output
    double weight


cdef class Slot:
    cdef readonly tuple texts
    cdef vector[Choice] choices


cdef class Decoder:
    cdef Cascade cascade
    cdef Trellis trellis
    cdef vector[string] states
    cdef unordered_map[string, int32_t] state_of
    cdef vector[uint32_t] place
    cdef vector[Cell] memo
    cdef size_t remembered
    cdef vector[Step] steps
    cdef unordered_map[string, int32_t] output_of
    cdef list decoded
    cdef vector[Way] ways

    cdef int forget(self) except -1
    cdef int32_t state_id(self, const string& states) except -1
    cdef int32_t output_id(self, int32_t node) except -1
    cdef Cell steps_from(self, int32_t state, uint64_t hash, str text) except *
    cdef Cell explore(self, int32_t state, uint64_t key, str text) except *
    cdef int32_t search(self, list slots) except -2
