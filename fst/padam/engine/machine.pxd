"""A transducer as flat arrays. Its bounds are checked once, on loading."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.string cimport string
from libcpp.vector cimport vector


ctypedef int32_t Label
ctypedef vector[Label] Labels

cdef struct Arc:  # Laid out as in OpenFst's files.
    Label input
    Label output
    float weight
    int32_t target

cdef struct State:
    uint32_t first_arc  # Its arcs are sorted by input, and end where the next state's begin.
    float final
    uint64_t ahead  # The `label_bit` of all that it can read next, through any epsilons.

cdef struct Machine:
    State* states
    Arc* arcs
    int32_t start  # -1 if the machine accepts nothing.

cdef struct Arcs:
    const Arc* begin
    const Arc* end

cdef struct Path:
    double weight
    size_t begin  # Where its output stands in a shared buffer of labels.
    size_t end

cdef struct Outputs:  # Paths whose outputs stand in one buffer of UTF-8.
    vector[Path] paths
    string text


cdef inline Arcs arcs_reading(const Machine* machine, int32_t state, Label label) noexcept:
    """The arcs that leave a state on one input label; 0 is epsilon."""
    cdef const Arc* low = machine.arcs + machine.states[state].first_arc
    cdef const Arc* end = machine.arcs + machine.states[state + 1].first_arc
    cdef const Arc* high = end
    cdef const Arc* middle
    if label:
        while high - low > 6:
            middle = low + (high - low) // 2
            if middle.input < label:
                low = middle + 1
            else:
                high = middle
        while low < high and low.input < label:
            low += 1
    high = low
    while high < end and high.input == label:
        high += 1
    return Arcs(low, high)


cdef inline bint only_writes(const Machine* machine, int32_t state) noexcept:
    cdef const State* own = machine.states + state
    return (own[1].first_arc - own.first_arc == 1 and own.final == INFINITY
            and not machine.arcs[own.first_arc].input)


cdef inline uint64_t label_bit(Label label) noexcept:
    """Labels share these bits. The label 0 stands for the end of the text, and has its own."""
    return 1ULL << (1 + <uint32_t>label % 63) if label else 1


cdef inline uint64_t pack(uint32_t high, uint32_t low) noexcept:
    return (<uint64_t>high << 32) | low
