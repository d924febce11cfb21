"""Loads a transducer's states and arcs from OpenFst's layouts, and checks their bounds once."""

from libc.math cimport INFINITY
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcpy
from libcpp.algorithm cimport stable_sort

from padam.engine.machine cimport Label, label_bit

from padam.base.errors import PadamError


cdef struct ConstState:  # Laid out as in OpenFst's files.
    float final
    uint32_t first_arc
    uint32_t arcs
    uint32_t epsilons[2]


cdef class Arrays:
    def __cinit__(self):
        self.machine.start = -1

    def read_vector(self, view, long long start, long long states):
        cdef const unsigned char* data = start_of(view)
        cdef size_t size = view.nbytes, at = 0, first, i
        cdef int64_t count
        cdef State state = State(0, 0, 0)
        if not 0 <= states <= <long long>(size // 12):
            raise PadamError("it is cut short")
        self.states.reserve(states + 1)
        for _ in range(states):
            if size - at < 12:
                raise PadamError("it is cut short")
            memcpy(&state.final, &data[at], 4)
            memcpy(&count, &data[at + 4], 8)
            at += 12
            if not 0 <= count <= <int64_t>((size - at) // sizeof(Arc)):
                raise PadamError("it is cut short")
            self.states.push_back(state)
            self.place.push_back(count)
            at += count * sizeof(Arc)
        self.arcs.resize((at - 12 * states) // sizeof(Arc))
        at = first = 0
        for i in range(self.states.size()):
            count = self.place[i]
            self.states[i].first_arc = first
            if count:
                memcpy(&self.arcs[first], &data[at + 12], count * sizeof(Arc))
            first += count
            at += 12 + count * sizeof(Arc)
        self.check(start)
        return at

    def read_const(self, states, arcs, long long start):
        cdef const unsigned char* data = start_of(states)
        cdef ConstState state
        cdef uint64_t expected = 0
        cdef size_t i
        for i in range(<size_t>states.nbytes // sizeof(ConstState)):
            memcpy(&state, data + i * sizeof(ConstState), sizeof(ConstState))
            if state.first_arc != expected:
                raise PadamError("its arcs are out of order")
            self.states.push_back(State(state.first_arc, state.final, 0))
            expected += state.arcs
        if expected * sizeof(Arc) != <uint64_t>arcs.nbytes:
            raise PadamError("its arcs do not add up")
        self.arcs.resize(expected)
        if expected:
            memcpy(self.arcs.data(), start_of(arcs), expected * sizeof(Arc))
        self.check(start)

    cdef int check(self, long long start) except -1:
        """Checks every bound that the searches rely on, and sorts the arcs."""
        cdef int64_t count = self.states.size()
        cdef Arc* arc
        cdef size_t state, i
        cdef bint in_order
        if not -1 <= start < count:
            raise PadamError("its start state does not exist")
        self.states.push_back(State(self.arcs.size(), INFINITY, 0))
        for state in range(<size_t>count):
            if not self.states[state].final > -INFINITY:
                raise PadamError("a weight is not a number")
            in_order = True
            for i in range(self.states[state].first_arc, self.states[state + 1].first_arc):
                arc = &self.arcs[i]
                if not 0 <= arc.target < count:
                    raise PadamError("an arc leads to a state that does not exist")
                if arc.input < 0 or arc.output < 0:
                    raise PadamError("a label is negative")
                if not arc.weight > -INFINITY:
                    raise PadamError("a weight is not a number")
                self.code_points |= is_character(arc.input) or is_character(arc.output)
                in_order &= i == self.states[state].first_arc or (arc - 1).input <= arc.input
            if not in_order:
                stable_sort(self.arcs.begin() + self.states[state].first_arc,
                            self.arcs.begin() + self.states[state + 1].first_arc, by_input)
        self.place.resize(count)
        self.machine = Machine(self.states.data(), self.arcs.data(), start)
        return self.look_ahead()

    cdef int look_ahead(self) except -1:
        """Fills each state's `ahead`, so that no search follows epsilons that lead nowhere."""
        cdef State* states = self.states.data()
        cdef vector[char] progress = vector[char](self.states.size())  # 1: begun, 2: done.
        cdef vector[uint32_t] stack
        cdef uint32_t root, state, i
        cdef const Arc* arc
        for root in range(self.states.size() - 1):
            stack.push_back(root)
            while not stack.empty():
                state = stack.back()
                if not progress[state]:
                    progress[state] = 1
                    for i in range(states[state].first_arc, states[state + 1].first_arc):
                        arc = &self.arcs[i]
                        if not arc.input and not progress[arc.target]:
                            stack.push_back(arc.target)
                    continue
                stack.pop_back()
                if progress[state] == 2:
                    continue
                states[state].ahead = label_bit(0) if states[state].final < INFINITY else 0
                for i in range(states[state].first_arc, states[state + 1].first_arc):
                    arc = &self.arcs[i]
                    if arc.input:
                        states[state].ahead |= label_bit(arc.input)
                    elif progress[arc.target] == 2:
                        states[state].ahead |= states[arc.target].ahead
                    else:  # A cycle: anything may follow.
                        states[state].ahead = ~0ULL
                progress[state] = 2
        return 0


cdef inline bint is_character(Label label) noexcept:
    """Above the bytes, and below the private planes where Pynini and Thrax put their symbols."""
    return 255 < label < 0xF0000


cdef bint by_input(const Arc& one, const Arc& other) noexcept:
    return one.input < other.input
