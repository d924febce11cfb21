from libc.stdint cimport int32_t, int64_t
from libcpp.string cimport string
from libcpp.vector cimport vector

from padam.engine.machine cimport Label, Labels, Machine, Path


cdef struct Node:
    double distance
    int32_t best_edge  # The last edge of the best way here; -1 at the start.
    int32_t last_edge  # The head of the list of all edges that lead here.

cdef struct Edge:
    int32_t source
    int32_t target
    int32_t earlier  # The next edge with the same target, or -1.
    Label output
    double weight


cdef class Trellis:
    cdef vector[Machine] machines
    cdef vector[Node] nodes
    cdef vector[Edge] edges
    cdef vector[int32_t] states  # For each node, the state of every machine.
    cdef vector[int32_t] moving  # The same for the node that a move is about to reach.
    cdef int32_t layer  # The nodes from this one on have read all the text so far.
    cdef vector[int32_t] table  # Finds those nodes by their states. Earlier ones count as free.
    cdef int64_t budget

    cdef int begin(self, const vector[Machine]& machines, const string& states) except -1
    cdef int read(self, const Labels& text) except -1
    cdef int32_t finish(self) except -2
    cdef int best_output(self, int32_t node, Labels& output) except -1
    cdef int best_paths(self, int32_t node, Py_ssize_t limit, vector[Path]& paths,
                        Labels& outputs) except -1
    cdef int close(self, Label following) except -1
    cdef string states_of(self, int32_t node) except *
    cdef void leave(self, int32_t node) noexcept
    cdef int move(self, int32_t source, size_t first, Label label, double weight) except -1
    cdef int32_t* place_of(self, const int32_t* states) noexcept
    cdef int32_t reach(self) except -1
    cdef int add_edge(self, int32_t source, int32_t target, Label output, double weight) except -1
    cdef bint relax(self, size_t edge) noexcept
    cdef int spend(self, int64_t steps) except -1


cdef string start_states(const vector[Machine]& machines) except *
cdef int64_t search_budget(size_t length) noexcept
cdef int give_up() except -1
cdef int encode(str text, bint code_points, Labels& labels) except -1
cdef str decode(const Label* labels, size_t size, bint code_points)
