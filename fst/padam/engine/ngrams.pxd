cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from padam.engine.machine cimport Arc, Label, Labels, Machine
from padam.engine.transducer cimport Transducer


cdef struct Option:  # One thing that may follow a history.
    Label symbol
    int32_t target
    double weight

cdef struct Piece:  # A symbol, and where it ends in some text.
    Label symbol
    size_t end


@cython.final
cdef class Ngrams:
    cdef Transducer transducer  # Keeps the machine's arrays alive.
    cdef const Machine* machine
    cdef Labels letters  # Those of every symbol, end to end.
    cdef vector[uint32_t] begins  # Where each symbol's letters begin, and where the last one's end.
    cdef unordered_map[uint64_t, uint32_t] tree  # The symbols' letters: node and letter to node.
    cdef Labels symbol_at  # For each node, the symbol that ends there, or 0.
    cdef vector[char] pairs  # For each symbol, the labels that may stand for it.

    cdef Option follow(self, int32_t state, Label label) noexcept
    cdef double ending(self, int32_t state) noexcept
    cdef double text_weight(self, str text) noexcept
    cdef double pair_weight(self, str text, str output, double margin) except? -1
    cdef Option follow_pair(self, int32_t state, Label label, Label symbol) noexcept
    cdef int find_pieces(self, str output, vector[Piece]& pieces, vector[size_t]& firsts) except -1


cdef inline const Arc* back_off(const Machine* machine, int32_t state) noexcept:
    cdef uint32_t first = machine.states[state].first_arc
    if first == machine.states[state + 1].first_arc or machine.arcs[first].input:
        return NULL
    return machine.arcs + first
