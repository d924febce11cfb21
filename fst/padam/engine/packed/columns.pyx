"""A transducer's states and arcs as five columns of small numbers, which zlib shrinks well.

Nothing is lost: `as_vector` gives back the very bytes that OpenFst wrote.
"""

from libc.math cimport INFINITY
from libc.stdint cimport int64_t, uint32_t, uint64_t
from libc.string cimport memcmp, memcpy
from libcpp.string cimport string

from padam.engine.arrays cimport Arrays
from padam.engine.machine cimport Arc, State
from padam.engine.utf8 cimport as_bytes

from padam.base.errors import PadamError

cdef enum:
    STATES, INPUTS, OUTPUTS, TARGETS, WEIGHTS, COLUMNS

cdef enum:  # How a target is written, if not as its number plus NUMBERED.
    FRESH, NEXT, NUMBERED

cdef enum:
    LONGEST_RANGE = 255

cdef float NO_WEIGHT = 0


cdef struct Column:
    const unsigned char* at
    const unsigned char* end


def to_columns(Arrays arrays not None):
    cdef string columns[COLUMNS]
    cdef const Arc* arc
    cdef const Arc* end
    cdef int64_t state, fresh = 0, before, more
    cdef bint is_final, weighted
    for state in range(<int64_t>arrays.place.size()):
        arc = arrays.machine.arcs + arrays.states[state].first_arc
        end = arrays.machine.arcs + arrays.states[state + 1].first_arc
        is_final = arrays.states[state].final < INFINITY
        put(columns[STATES], 2 * (end - arc) + is_final)
        if is_final:
            columns[WEIGHTS].append(<const char*>&arrays.states[state].final, 4)
        before = 0
        while arc < end:
            more = 0
            while more < LONGEST_RANGE and arc + more + 1 < end and continues(arc + more):
                more += 1
            put(columns[INPUTS], 2 * (arc.input - before) + (more > 0))
            if more:
                put(columns[INPUTS], more)
            weighted = memcmp(&arc.weight, &NO_WEIGHT, 4) != 0
            put(columns[OUTPUTS],
                2 * (0 if arc.output == arc.input else <int64_t>arc.output + 1) + weighted)
            if weighted:
                columns[WEIGHTS].append(<const char*>&arc.weight, 4)
            put(columns[TARGETS], FRESH if arc.target == fresh else NEXT
                if arc.target == state + 1 else <int64_t>arc.target + NUMBERED)
            fresh = max(fresh, <int64_t>arc.target + 1)
            before = arc.input + more
            arc += more + 1
    return [as_bytes(columns[i]) for i in range(<int>COLUMNS)], arrays.arcs.size()


def from_columns(Arrays arrays not None, list given not None, long long start, size_t states,
                 size_t arcs):
    cdef Column columns[COLUMNS]
    cdef Arc arc
    cdef size_t state, filled = 0, end
    cdef uint32_t code, more, label, fresh = 0
    cdef bint copies
    cdef bytes data
    for state in range(<size_t>COLUMNS):
        data = given[state]
        columns[state].at = data
        columns[state].end = columns[state].at + len(data)
    if (states > <size_t>len(given[STATES])
            or arcs > (LONGEST_RANGE + 1) * <size_t>len(given[TARGETS])):
        raise PadamError("it is cut short")
    arrays.states.clear()
    arrays.states.reserve(states + 1)
    arrays.arcs.resize(arcs)
    for state in range(states):
        code = take(&columns[STATES])
        arrays.states.push_back(
            State(filled, take_weight(&columns[WEIGHTS]) if code & 1 else INFINITY, 0))
        end, label = filled + code // 2, 0
        while filled < end:
            code = take(&columns[INPUTS])
            label += code // 2
            more = take(&columns[INPUTS]) if code & 1 else 0
            if end > arcs or more >= end - filled:
                raise PadamError("its arcs do not add up")
            code = take(&columns[OUTPUTS])
            copies, arc.output = code < 2, code // 2 - 1
            arc.weight = take_weight(&columns[WEIGHTS]) if code & 1 else 0
            code = take(&columns[TARGETS])
            code = fresh if code == FRESH else state + 1 if code == NEXT else code - NUMBERED
            arc.target, fresh = code, max(fresh, code + 1)
            for code in range(more + 1):
                arc.input = label + code
                if copies:
                    arc.output = arc.input
                arrays.arcs[filled] = arc
                filled += 1
            label += more
    if filled != arcs:
        raise PadamError("its arcs do not add up")
    arrays.check(start)


def as_vector(Arrays arrays not None, bytes header not None):
    cdef string out = header
    cdef int64_t count
    cdef size_t state
    out.reserve(out.size() + 12 * arrays.place.size() + sizeof(Arc) * arrays.arcs.size())
    for state in range(arrays.place.size()):
        count = arrays.states[state + 1].first_arc - arrays.states[state].first_arc
        out.append(<const char*>&arrays.states[state].final, 4)
        out.append(<const char*>&count, 8)
        out.append(<const char*>(arrays.machine.arcs + arrays.states[state].first_arc),
                   count * sizeof(Arc))
    return as_bytes(out)


cdef inline bint continues(const Arc* arc) noexcept:
    """Whether the next arc does the same to the next label, as in a rule that copies any byte."""
    cdef const Arc* after = arc + 1
    if after.input - 1 != arc.input or after.target != arc.target:
        return False
    if memcmp(&after.weight, &arc.weight, 4):
        return False
    if arc.output == arc.input:
        return after.output == after.input
    return after.output == arc.output and after.output != after.input


cdef int put(string& column, uint64_t number) except -1:
    """Seven bits to a byte, the lowest first. The top bit says that more follow."""
    if number >> 32:
        raise PadamError("a label or a state's number is too large to pack")
    while number >= 128:
        column.push_back(<char>(number | 128))
        number >>= 7
    column.push_back(<char>number)
    return 0


cdef inline int64_t take(Column* column) except -1:
    cdef uint32_t number = 0, shift = 0
    cdef unsigned char byte
    while column.at < column.end and shift < 32:
        byte = column.at[0]
        column.at += 1
        number |= <uint32_t>(byte & 127) << shift
        if byte < 128:
            return number
        shift += 7
    raise PadamError("it is cut short")


cdef inline float take_weight(Column* column) except? -1:
    cdef float weight
    if column.end - column.at < 4:
        raise PadamError("it is cut short")
    memcpy(&weight, column.at, 4)
    column.at += 4
    return weight
