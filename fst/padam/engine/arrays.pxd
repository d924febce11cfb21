from cpython.memoryview cimport PyMemoryView_GET_BUFFER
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


cdef inline const unsigned char* start_of(view) except? NULL:
    """Of a `memoryview` of bytes. Cython's typed ones would double a module's time to compile."""
    if type(view) is not memoryview or not view.c_contiguous:
        raise TypeError("the data must be a contiguous memoryview")
    return <const unsigned char*>PyMemoryView_GET_BUFFER(view).buf
