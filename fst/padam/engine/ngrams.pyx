"""Runs a back-off n-gram model exactly: an empty arc is taken only for what a state lacks.

A state is a history. An arc reads a code point and writes the number of a symbol, which stands for
some letters or for none. The one empty arc of a state leads to its next shorter history.
"""

cimport cython
from cython.operator cimport dereference
from libc.math cimport INFINITY
from libcpp.algorithm cimport sort

from padam.engine.machine cimport Arc, Arcs, arcs_reading, pack

from padam.base.errors import PadamError

cdef enum:
    LONGEST_HISTORY = 32
    PAIR_BITS = 128  # Labels share so many places. A script's letters each have their own.

cdef struct Way:  # The best way to a state, with so much of the output written.
    int32_t state
    size_t written
    double weight


@cython.final
cdef class Ngrams:
    def __cinit__(self, Transducer transducer not None, symbols=()):
        cdef size_t i
        cdef uint32_t node
        cdef uint64_t key
        transducer.need_arcs()
        self.transducer, self.machine = transducer, &transducer.machine
        self.begins.assign(2, 0)
        self.symbol_at.push_back(0)
        for symbol in symbols:
            node = 0
            for letter in symbol:
                self.letters.push_back(ord(letter))
                key = pack(node, ord(letter))
                if not self.tree.count(key):
                    self.tree[key] = self.symbol_at.size()
                    self.symbol_at.push_back(0)
                node = self.tree[key]
            self.symbol_at[node] = self.begins.size() - 1
            self.begins.push_back(self.letters.size())
        self.pairs.resize((self.begins.size() - 1) * PAIR_BITS)
        if self.machine.start < 0:
            raise PadamError("the n-gram model is empty")
        for i in range(transducer.arcs.size()):
            if <size_t>transducer.arcs[i].output >= self.begins.size() - 1:
                raise PadamError("the n-gram model writes a symbol that it does not list")
            self.pairs[<size_t>transducer.arcs[i].output * PAIR_BITS
                       + <uint32_t>transducer.arcs[i].input % PAIR_BITS] = True
        likeliest_first(&transducer.machine, transducer.states.size() - 1)
        check_back_offs(self.machine, transducer.states.size() - 1)

    cdef Option follow(self, int32_t state, Label label) noexcept:
        """For a model with one symbol to a label. An unknown label weighs infinity."""
        cdef double weight = 0
        cdef Arcs arcs
        cdef const Arc* arc
        while label:
            arcs = arcs_reading(self.machine, state, label)
            if arcs.begin < arcs.end:
                return Option(arcs.begin.output, arcs.begin.target, weight + arcs.begin.weight)
            arc = back_off(self.machine, state)
            if not arc:
                break
            state, weight = arc.target, weight + arc.weight
        return Option(0, state, INFINITY)

    cdef double ending(self, int32_t state) noexcept:
        cdef double weight = 0
        cdef const Arc* arc
        while self.machine.states[state].final == INFINITY:
            arc = back_off(self.machine, state)
            if not arc:
                break
            state, weight = arc.target, weight + arc.weight
        return weight + self.machine.states[state].final

    @property
    def start(self):
        return self.machine.start

    def step(self, size_t state, Label label):
        if state >= self.transducer.states.size() - 1:
            raise PadamError(f"the n-gram model has no state {state}")
        cdef Option option = self.follow(state, label) if label else Option(
            0, self.machine.start, self.ending(state))
        return option.target, option.weight

    def weigh(self, str text not None):
        return self.text_weight(text)

    def weigh_pair(self, str text not None, str output not None, double margin):
        return self.pair_weight(text, output, margin)

    cdef double text_weight(self, str text) noexcept:
        cdef Option option = Option(0, self.machine.start, 0)
        cdef double weight = 0
        cdef Py_UCS4 letter
        for letter in text:
            option = self.follow(option.target, <Label>letter)
            weight += option.weight
        return weight + self.ending(option.target)

    cdef double pair_weight(self, str text, str output, double margin) except? -1:
        cdef vector[Way] ways, following
        cdef vector[Piece] pieces  # The symbols that the output has, by where they begin.
        cdef vector[size_t] firsts
        cdef Option option
        cdef Py_UCS4 letter
        cdef size_t i, j, length = len(output)
        cdef double least = INFINITY, bar = INFINITY, next_bar
        ways.reserve(16)
        following.reserve(16)
        pieces.reserve(4 * length + 1)
        firsts.reserve(length + 2)
        self.find_pieces(output, pieces, firsts)
        ways.push_back(Way(self.machine.start, 0, 0))
        for letter in text:
            following.clear()
            next_bar = INFINITY
            for i in range(ways.size()):
                if ways[i].weight > bar:
                    continue
                for j in range(firsts[ways[i].written], firsts[ways[i].written + 1]):
                    if not self.pairs[pieces[j].symbol * PAIR_BITS + <uint32_t>letter % PAIR_BITS]:
                        continue
                    option = self.follow_pair(ways[i].state, <Label>letter, pieces[j].symbol)
                    option.weight += ways[i].weight
                    if option.weight < next_bar:
                        next_bar = min(next_bar, option.weight + margin)
                        keep(following, Way(option.target, pieces[j].end, option.weight))
            ways.swap(following)
            bar = next_bar
        for i in range(ways.size()):
            if ways[i].written == length:
                least = min(least, ways[i].weight + self.ending(ways[i].state))
        return least

    cdef int find_pieces(self, str output, vector[Piece]& pieces,
                         vector[size_t]& firsts) except -1:
        cdef size_t start, end, length = len(output)
        cdef uint32_t node
        for start in range(length + 1):
            firsts.push_back(pieces.size())
            pieces.push_back(Piece(0, start))
            node = 0
            for end in range(start, length):
                found = self.tree.find(pack(node, <Py_UCS4>output[end]))
                if found == self.tree.end():
                    break
                node = dereference(found).second
                if self.symbol_at[node]:
                    pieces.push_back(Piece(self.symbol_at[node], end + 1))
        firsts.push_back(pieces.size())
        return 0

    cdef Option follow_pair(self, int32_t state, Label label, Label symbol) noexcept:
        cdef double weight = 0
        cdef Arcs arcs
        cdef const Arc* arc
        while label:
            arcs = arcs_reading(self.machine, state, label)
            arc = arcs.begin
            while arc < arcs.end:
                if arc.output == symbol:
                    return Option(symbol, arc.target, weight + arc.weight)
                arc += 1
            arc = back_off(self.machine, state)
            if not arc:
                break
            state, weight = arc.target, weight + arc.weight
        return Option(0, state, INFINITY)


cdef int keep(vector[Way]& ways, Way way) except -1:
    cdef size_t i
    for i in range(ways.size()):
        if ways[i].state == way.state and ways[i].written == way.written:
            ways[i].weight = min(ways[i].weight, way.weight)
            return 0
    ways.push_back(way)
    return 0


cdef bint is_before(const Arc& one, const Arc& other) noexcept:
    if one.input != other.input:
        return one.input < other.input
    return one.weight < other.weight or one.weight == other.weight and one.output < other.output


cdef int likeliest_first(Machine* machine, size_t states) except -1:
    """Orders the arcs that read one label by weight, so that a search can stop early."""
    cdef size_t state, at
    for at in range(machine.states[states].first_arc):
        if machine.arcs[at].weight != machine.arcs[at].weight:
            raise PadamError("the n-gram model has a weight that is no number")
    for state in range(states):
        sort(machine.arcs + machine.states[state].first_arc,
             machine.arcs + machine.states[state + 1].first_arc, is_before)
    return 0


cdef int check_back_offs(const Machine* machine, size_t states) except -1:
    """Backing off must come to an end."""
    cdef const Arc* arc
    cdef size_t state
    for state in range(states):
        arc = back_off(machine, state)
        for _ in range(LONGEST_HISTORY):
            if not arc:
                break
            arc = back_off(machine, arc.target)
        else:
            raise PadamError("the n-gram model backs off without end")
    return 0
