from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

from padam.engine.machine cimport Arc, Machine, State


cdef class Arrays:
    cdef vector[State] states
    cdef vector[Arc] arcs
    cdef Machine machine
    cdef readonly bint code_points
    cdef vector[uint32_t] place  # Scratch: where each state stands among the live ones.

    cdef int check(self, long long start) except -1
    cdef int look_ahead(self) except -1
