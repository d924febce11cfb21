cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.arrays cimport Arrays
from padam.engine.hashing cimport Cell
from padam.engine.machine cimport Labels, Machine, Outputs, Path
from padam.engine.packed.table cimport Table


cdef struct Run:  # A chain of states that read nothing and leave no choice.
    int32_t target
    uint32_t begin  # Where its output stands in `run_labels`.
    uint32_t end
    double weight


@cython.final
cdef class Transducer(Arrays):
    cdef Table table  # None unless it was packed with one.
    cdef object unpack  # Fills the arrays; None once they are filled.
    cdef vector[Cell] run_at  # The runs that walks have met, by their first state.
    cdef vector[Run] runs
    cdef Labels run_labels
    cdef vector[uint64_t] thirds  # `third_ahead` for each state, or 0 until a walk needs it.

    cdef int need_arcs(self) except -1
    cdef int utf8_paths(self, const string& text, Py_ssize_t limit, Outputs& found) except -1
    cdef int utf8_best(self, const string& text, Outputs& found) except -1
    cdef list searched_paths(self, str text, Py_ssize_t limit)
    cdef str searched_best(self, str text)
    cdef const Run* run_from(self, int32_t state) except NULL
    cdef inline uint64_t third_ahead(self, int32_t state) noexcept
    cdef bint walk(self, const Labels& text, vector[Path]& paths, Labels& outputs) except -1
    cdef bint viterbi(self, const Labels& text, Labels& output) except -1


cdef class Cascade:
    cdef tuple transducers  # Keeps the machines' arrays alive.
    cdef vector[Machine] machines
    cdef bint code_points

    cdef int search(self, const Labels& labels, Py_ssize_t limit, vector[Path]& found,
                    Labels& outputs) except -1
