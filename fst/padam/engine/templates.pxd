cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.vector cimport vector

cdef enum:
    MARGIN = 6  # Empty rows around a sentence: the reach of an offset from an anchor.
    MOST_ANCHORS = 32

cdef struct Anchor:
    int32_t origin
    int32_t step
    uint32_t marks

cdef struct Part:
    int32_t anchor
    int32_t cell  # From the first of the anchor's row.

cdef struct Plan:  # Templates in order of their lengths, so that no loop ends unforeseen.
    vector[uint64_t] seeds
    vector[Part] parts
    vector[uint32_t] ends  # Where those with no parts end, those with one, and so on.


@cython.final
cdef class Layout:
    cdef int columns, fixed, choice_columns
    cdef vector[Anchor] anchors


@cython.final
cdef class Templates:
    cdef Layout layout
    cdef Plan local  # Those that see only the word's own fixed columns.
    cdef Plan others
    cdef vector[uint32_t] order  # For each of the two plans' templates, its place as given.
    cdef bint anchored

    cdef int plan(self, Plan* plan, list templates) except -1


cdef void make_keys(const Plan* plan, const uint64_t** origins, uint32_t* keys) noexcept
