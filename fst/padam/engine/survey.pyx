"""Facts about a loaded transducer: its size, its arcs, and how each side uses its labels."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libc.string cimport memcpy
from libcpp.algorithm cimport find
from libcpp.unordered_set cimport unordered_set
from libcpp.vector cimport vector

from padam.engine.arrays cimport Arrays
from padam.engine.machine cimport Arc, Label, pack

cdef size_t MOST_LENT = 512, MOST_HOLDERS = 16  # They keep the survey's time linear.


def counts(Arrays arrays not None):
    cdef size_t finals = 0, unread = 0, unwritten = 0, changes = 0, i
    cdef bint weighted = False
    cdef const Arc* arc
    for i in range(arrays.states.size()):
        if arrays.states[i].final < INFINITY:
            finals += 1
            weighted |= arrays.states[i].final != 0
    for i in range(arrays.arcs.size()):
        arc = &arrays.arcs[i]
        unread += not arc.input
        unwritten += not arc.output
        changes += arc.input != arc.output
        weighted |= arc.weight != 0
    return {"states": arrays.place.size(), "arcs": arrays.arcs.size(), "final_states": finals,
            "input_epsilons": unread, "output_epsilons": unwritten, "acceptor": changes == 0,
            "weighted": weighted, "start": arrays.machine.start}


def states_of(Arrays arrays not None):
    cdef size_t state, i
    cdef Arc arc
    found = []
    for state in range(arrays.place.size()):
        arcs = []
        for i in range(arrays.states[state].first_arc, arrays.states[state + 1].first_arc):
            arc = arrays.arcs[i]
            arcs.append((arc.input, arc.output, arc.weight, arc.target))
        found.append((arrays.states[state].final, arcs))
    return found


cdef class Usage:
    cdef readonly frozenset labels, copied
    cdef readonly list treatment, treatment_between, treatment_last
    cdef readonly bint spells_utf8, breaks_utf8

    def __cinit__(self, Arrays arrays not None, bint output):
        cdef vector[uint8_t] owed = vector[uint8_t](arrays.place.size())
        cdef vector[uint64_t] anywhere = vector[uint64_t](256), between = vector[uint64_t](256)
        cdef vector[uint64_t] last = vector[uint64_t](256)
        cdef vector[char] copied = vector[char](256)
        cdef unordered_set[Label] wide
        cdef const Arc* arc
        cdef Label label, other
        cdef uint64_t mark
        cdef size_t state, holder, i
        cdef vector[char] used = vector[char](256), lends
        cdef vector[size_t] holders
        for i in range(arrays.arcs.size()):
            label = arrays.arcs[i].output if output else arrays.arcs[i].input
            if label > 255:
                wide.insert(label)
            elif label:
                used[label] = True
                copied[label] |= arrays.arcs[i].input == arrays.arcs[i].output
        self.read_as_utf8(arrays, output, owed)
        find_lenders(arrays, lends)
        for state in range(owed.size()):
            find_holders(arrays, state, lends, holders)
            for holder in holders:
                for i in range(arrays.states[holder].first_arc, arrays.states[holder + 1].first_arc):
                    arc = &arrays.arcs[i]
                    label = arc.output if output else arc.input
                    other = arc.input if output else arc.output
                    if 0 < label <= 255:
                        mark = fingerprint(state, arc, -1 if other == label else other)
                        anywhere[label] += mark
                        between[label] += mark if owed[state] & 1 else 0
                        last[label] += mark if owed[state] & 2 else 0
        self.treatment, self.treatment_between, self.treatment_last = anywhere, between, last
        self.labels = frozenset([i for i in range(256) if used[i]] + [label for label in wide])
        self.copied = frozenset([i for i in range(256) if copied[i]])

    cdef int read_as_utf8(self, Arrays arrays, bint output, vector[uint8_t]& owed) except -1:
        """Sets bit n of a state's `owed` if a path arrives there n bytes short of a character."""
        cdef vector[uint64_t] waiting
        cdef const Arc* arc
        cdef int32_t state
        cdef int before, after
        cdef size_t i
        if arrays.machine.start >= 0:
            owed[arrays.machine.start] = 1
            waiting.push_back(pack(arrays.machine.start, 0))
        while not waiting.empty():
            state, before = waiting.back() >> 32, waiting.back() & 3
            waiting.pop_back()
            self.breaks_utf8 |= before > 0 and arrays.states[state].final < INFINITY
            for i in range(arrays.states[state].first_arc, arrays.states[state + 1].first_arc):
                arc = &arrays.arcs[i]
                after = owed_after(before, arc.output if output else arc.input)
                if after < 0:
                    self.breaks_utf8 = True
                    continue
                self.spells_utf8 |= before == 1 and after == 0
                if not owed[arc.target] & (1 << after):
                    owed[arc.target] |= 1 << after
                    waiting.push_back(pack(arc.target, after))
        return 0


cdef int find_lenders(Arrays arrays, vector[char]& lends) except -1:
    """Marks the states that only hold arcs for several others, which reach them for nothing.

    Such arcs count as each borrower's own. Otherwise sharing them would set some labels apart.
    """
    cdef vector[uint32_t] borrowers = vector[uint32_t](arrays.place.size())
    cdef const Arc* arc
    cdef size_t state, i
    lends.assign(borrowers.size(), True)
    for i in range(arrays.arcs.size()):
        arc = &arrays.arcs[i]
        borrowers[arc.target] += 1
        lends[arc.target] &= not (arc.input or arc.output) and arc.weight == 0
    for state in range(borrowers.size()):
        lends[state] &= (
            borrowers[state] > 1 and <int32_t>state != arrays.machine.start
            and arrays.states[state + 1].first_arc - arrays.states[state].first_arc <= MOST_LENT)
    return 0


cdef int find_holders(Arrays arrays, size_t state, const vector[char]& lends,
                      vector[size_t]& holders) except -1:
    """The states whose arcs count as this one's: itself and its lenders, or none for a lender."""
    cdef size_t done = 0, target, i
    holders.assign(not lends[state], state)
    while done < holders.size():
        state, done = holders[done], done + 1
        for i in range(arrays.states[state].first_arc, arrays.states[state + 1].first_arc):
            target = arrays.arcs[i].target
            if lends[target] and holders.size() < MOST_HOLDERS:
                if find(holders.begin(), holders.end(), target) == holders.end():
                    holders.push_back(target)
    return 0


cdef inline int owed_after(int owed, Label label) noexcept:
    """The bytes that a character still lacks after one more label; -1 if UTF-8 forbids it."""
    if not label:
        return owed
    if 0x80 <= label < 0xC0:
        return owed - 1
    if owed or label == 0xC0 or label == 0xC1 or 0xF5 <= label <= 0xFF:
        return -1
    return 0 if label < 0x80 or label > 0xFF else 1 if label < 0xE0 else 2 if label < 0xF0 else 3


cdef inline uint64_t fingerprint(size_t state, const Arc* arc, Label other) noexcept:
    """Positive, and so small that no sum over an archive's arcs comes back to 0."""
    cdef uint32_t weight
    memcpy(&weight, &arc.weight, 4)
    cdef uint64_t mark = pack(state, arc.target) * 0x9E3779B97F4A7C15ULL
    mark = (mark ^ (mark >> 29) ^ pack(other, weight)) * 0xBF58476D1CE4E5B9ULL
    mark = (mark ^ (mark >> 32)) * 0x94D049BB133111EBULL
    return (mark >> 28) + 1
